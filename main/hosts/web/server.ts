import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { CHANNELS } from '../../../preload/contract/channels.ts';
import type { Backend } from '../../app/backend.ts';
import {
  ContractRoutes,
  type Exchange,
  isWithin,
  listenOn,
  send,
  sendJson,
  tokensIn,
} from '../../app/http/contract-routes.ts';
import { digest } from '../../files/digest.ts';
import { scratchFolder } from '../../files/scratch.ts';

const MAX_UPLOAD_BYTES = 2_000_000_000;

export interface WebServer {
  /** With the token. */
  address: string;
  close(): void;
}

async function adopt(backend: Backend, name: string, exchange: Exchange): Promise<void> {
  if (!isWithin(MAX_UPLOAD_BYTES, exchange)) return;
  const file = join(
    scratchFolder('upload'),
    basename(decodeURIComponent(name).replaceAll('\\', '/')).replace(/^\.*$/, 'theme.zip'),
  );
  await pipeline(exchange.request, createWriteStream(file));
  sendJson(exchange.response, { value: backend.browser.tokenFor(file) });
}

/** The same renderer and contract over HTTP, on loopback, for whoever has the token. */
export async function startWebServer(backend: Backend, requestedPort: number): Promise<WebServer> {
  const token = randomBytes(24).toString('base64url');
  const isToken = (given: string | null) =>
    timingSafeEqual(Buffer.from(digest(given ?? '')), Buffer.from(digest(token)));
  const routes = new ContractRoutes(backend);
  const place = { address: '127.0.0.1', port: requestedPort, hostNames: () => ['127.0.0.1', 'localhost'] };
  const server = await listenOn(place, async (exchange, port) => {
    const { url, request, response } = exchange;
    // Cookies are shared between ports, so each server has its own.
    const cookieName = `divan-${port}`;
    if (isToken(url.searchParams.get('token')))
      response.setHeader('Set-Cookie', `${cookieName}=${token}; HttpOnly; SameSite=Strict; Path=/`);
    else if (!tokensIn(request, cookieName).some(isToken))
      return send(response, 401, 'Open the address that Divan printed, token included.');
    const [, channel, name = ''] = url.pathname.split('/');
    return request.method === 'POST' && channel === CHANNELS.adopt
      ? adopt(backend, name, exchange)
      : routes.answer(exchange);
  });
  return {
    address: `http://127.0.0.1:${server.port}/?token=${token}`,
    close() {
      routes.close();
      server.close();
    },
  };
}
