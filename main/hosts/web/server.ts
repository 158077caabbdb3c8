import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CHANNELS } from '../../../preload/contract/channels.ts';
import type { Backend } from '../../app/backend.ts';
import type { ContractRoutes } from '../../app/http/contract-routes.ts';
import { startContractServer } from '../../app/http/contract-server.ts';
import { checkSize, type Exchange, send, sendJson, tokensIn } from '../../app/http/exchange.ts';
import { digest } from '../../files/digest.ts';
import { scratchFolder } from '../../files/scratch.ts';

const MAX_UPLOAD_BYTES = 2_000_000_000;

export interface WebServer {
  /** It includes the token. */
  address: string;
  close(): void;
}

async function receiveUpload(backend: Backend, name: string, exchange: Exchange): Promise<void> {
  if (!checkSize(MAX_UPLOAD_BYTES, exchange)) return;
  const givenName = basename(decodeURIComponent(name).replaceAll('\\', '/'));
  const file = join(scratchFolder('upload'), givenName.replace(/^\.*$/, 'theme.zip'));
  await pipeline(exchange.request, createWriteStream(file));
  sendJson(exchange.response, { value: backend.browser.tokenFor(file) });
}

/** Serves the same renderer and contract over HTTP, on loopback, for whoever has the token. */
export async function startWebServer(backend: Backend, requestedPort: number): Promise<WebServer> {
  const token = randomBytes(24).toString('base64url');
  const isToken = (given: string | null) =>
    timingSafeEqual(Buffer.from(digest(given ?? '')), Buffer.from(digest(token)));
  const answer = async (exchange: Exchange, routes: ContractRoutes, port: number) => {
    const { url, request, response } = exchange;
    // Cookies are shared between ports, so each server has its own.
    const cookieName = `divan-${port}`;
    if (isToken(url.searchParams.get('token')))
      response.setHeader('Set-Cookie', `${cookieName}=${token}; HttpOnly; SameSite=Strict; Path=/`);
    else if (!tokensIn(request, cookieName).some(isToken))
      return send(response, 401, 'Open the address that Divan printed, token included.');
    const [, channel, name = ''] = url.pathname.split('/');
    const isUpload = request.method === 'POST' && channel === CHANNELS.adopt;
    return isUpload ? receiveUpload(backend, name, exchange) : routes.answer(exchange);
  };
  const { port, close } = await startContractServer({
    api: backend,
    address: '127.0.0.1',
    port: requestedPort,
    hostNames: () => ['127.0.0.1', 'localhost'],
    answer,
  });
  return { address: `http://127.0.0.1:${port}/?token=${token}`, close };
}
