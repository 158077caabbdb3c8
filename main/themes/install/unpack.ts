import { createWriteStream } from 'node:fs';
import { mkdir, realpath, rm, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { ThemeProgress } from '../../../preload/contract/appearance.ts';
import { isInside } from '../../files/paths.ts';

export const MAX_THEME_BYTES = 2_000_000_000;
export const MAX_THEME_FILES = 100_000;
const MAX_LINK_BYTES = 4096;

export interface Job {
  /** What is being installed, for messages. */
  source: string;
  signal: AbortSignal;
  report(progress: ThemeProgress): void;
}

/** A file in a folder, an archive or a repository. A link's content is its target. */
export interface PackedFile {
  path: string;
  isLink: boolean;
  /** Where it is known before reading. */
  size?: number;
  open(): Promise<Readable>;
}

export const tooLarge = ({ source }: Job) =>
  new ProblemError({
    file: source,
    message: `It holds more than ${MAX_THEME_BYTES / 1e9} GB or ${MAX_THEME_FILES} files, which no theme needs.`,
    remedy: 'Check that it is the right file.',
  });

const escapes = ({ source }: Job, path: string) =>
  new ProblemError({
    file: source,
    message: `"${path}" points outside the theme's folder, so nothing was installed.`,
    remedy: 'Get the theme from its author.',
  });

const isLitter = (path: string) => /(^|\/)(\.git|__MACOSX|\.DS_Store)(\/|$)/i.test(path);

/** Writes files below `folder`, and nowhere else, within the limits. */
export async function unpack(packed: PackedFile[], folder: string, job: Job): Promise<void> {
  const files = packed
    .map((file) => ({ ...file, path: file.path.replaceAll('\\', '/') }))
    .filter(({ path }) => !isLitter(path));
  const outside = files.find(({ path }) => /^(\/|[a-z]:)|(^|\/)\.\.(\/|$)/i.test(path));
  if (outside) throw escapes(job, outside.path);
  if (files.length > MAX_THEME_FILES || files.reduce((total, { size = 0 }) => total + size, 0) > MAX_THEME_BYTES)
    throw tooLarge(job);

  // Every folder is made before any link, so that nothing can be written through one.
  for (const parent of new Set([folder, ...files.map(({ path }) => dirname(join(folder, path)))]))
    await mkdir(parent, { recursive: true });
  let written = 0;
  async function* counted(chunks: AsyncIterable<Buffer>) {
    for await (const chunk of chunks) {
      written += chunk.length;
      if (written > MAX_THEME_BYTES) throw tooLarge(job);
      yield chunk;
    }
  }
  for (const [done, file] of files.filter(({ isLink }) => !isLink).entries()) {
    job.signal.throwIfAborted();
    await pipeline(await file.open(), counted, createWriteStream(join(folder, file.path)), { signal: job.signal });
    job.report({ step: 'Unpacking', done, total: files.length });
  }
  const links = files.filter(({ isLink }) => isLink);
  for (const link of links) {
    const target = (link.size ?? 0) > MAX_LINK_BYTES ? '/' : await text(await link.open());
    if (/^([\\/]|[a-z]:)/i.test(target) || !isInside(folder, join(folder, dirname(link.path), target)))
      throw escapes(job, link.path);
    await symlink(target, join(folder, link.path));
  }
  for (const { path } of links) {
    const real = await realpath(join(folder, path)).catch(() => undefined);
    if (!real) await rm(join(folder, path));
    else if (!isInside(await realpath(folder), real)) throw escapes(job, path);
  }
}
