import { join } from 'node:path';
import { isInside } from '../../files/paths.ts';
import { isMissing } from '../../files/probe.ts';
import { log } from '../../log.ts';
import { builtFile } from '../../program.ts';
import { fileResponse, notFound } from './file-response.ts';

const ASSET_KINDS = ['media', 'exhibit', 'music', 'theme', 'picked', 'listed'] as const;
export type AssetKind = (typeof ASSET_KINDS)[number];
export type Asset = { file: string } | { content: string | Uint8Array; mime: string };
export type FindAsset = (address: { kind: AssetKind; steps: string[] }) => Promise<Asset | undefined>;

/** WebAssembly is for pdf.js, which decodes scanned pages with it. */
const PAGE_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/** Files that others wrote get these, so that even opened as a page, they can run nothing and load nothing. */
const INERT_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'private, max-age=86400',
};

/** `npm run dev` sets this, and its server has the pages, with hot reload. */
const DEV_SERVER = process.env.DIVAN_DEV_SERVER;

async function pageResponse({ pathname, search }: URL): Promise<Response> {
  if (DEV_SERVER && !pathname.startsWith('/builtin/')) {
    const reply = await fetch(DEV_SERVER + pathname + search);
    return new Response(await reply.arrayBuffer(), {
      status: reply.status,
      headers: { 'Content-Type': reply.headers.get('content-type') ?? '' },
    });
  }
  const root = builtFile('renderer');
  const file = join(root, pathname === '/' ? 'index.html' : pathname);
  const response = isInside(root, file) ? await fileResponse(file, null) : notFound();
  response.headers.set('Content-Security-Policy', PAGE_POLICY);
  return response;
}

async function assetResponse(asset: Asset | undefined, range: string | null): Promise<Response> {
  if (!asset) return notFound();
  const response =
    'file' in asset
      ? await fileResponse(asset.file, range)
      : new Response(asset.content, { headers: { 'Content-Type': asset.mime } });
  for (const [name, value] of Object.entries(INERT_HEADERS)) response.headers.set(name, value);
  return response;
}

/** Answers the renderer's GET requests, in Electron and in a browser alike. */
export async function respond(url: URL, range: string | null, findAsset: FindAsset): Promise<Response> {
  const [, first, ...steps] = url.pathname.split('/');
  const kind = ASSET_KINDS.find((each) => each === first);
  try {
    if (!kind) return await pageResponse(url);
    return await assetResponse(await findAsset({ kind, steps }), range);
  } catch (error) {
    if (!isMissing(error)) log.warn(`${url.pathname} cannot be served.`, error);
    return notFound();
  }
}
