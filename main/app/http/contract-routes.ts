import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { EventMessage } from '../../../preload/contract/calls.ts';
import { CHANNELS, EVENT_COUNT_HEADER } from '../../../preload/contract/channels.ts';
import type { Outcome } from '../../../preload/contract/problem.ts';
import { failureReason } from '../../files/probe.ts';
import { type FindAsset, respond } from './responses.ts';

const MAX_CALL_BYTES = 20_000_000;

/** The contract, or the part of it that a server offers. */
export interface ContractApi {
  call(name: string, input: unknown): Promise<Outcome<unknown>>;
  listen(listener: (event: EventMessage) => void): () => void;
  /** The events that bring a page up to date after it was cut off. */
  catchUp(): EventMessage[];
  findAsset: FindAsset;
}

export interface Exchange {
  url: URL;
  request: IncomingMessage;
  response: ServerResponse;
}

export function send(
  response: ServerResponse,
  status: number,
  body: string,
  headers: Record<string, string> = {},
): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', ...headers }).end(body);
}

export const sendJson = (response: ServerResponse, value: unknown, headers = {}): void =>
  send(response, 200, JSON.stringify(value), { 'Content-Type': 'application/json', ...headers });

/** If it is not, the request has been answered. */
export function isWithin(maxBytes: number, { request, response }: Exchange): boolean {
  const fits = Number(request.headers['content-length']) <= maxBytes;
  if (!fits) send(response, 413, 'The request is too large, or does not say its size.');
  return fits;
}

export const tokensIn = ({ headers }: IncomingMessage, cookieName: string): string[] =>
  [
    new RegExp(`(?:^|; )${cookieName}=([^;]*)`).exec(headers.cookie ?? '')?.[1] ?? [],
    headers.authorization?.replace(/^Bearer /, '') ?? [],
  ].flat();

/** Calls, events, assets and pages over HTTP, for requests that were let in. */
export class ContractRoutes {
  readonly close: () => void;
  readonly #api: ContractApi;
  readonly #streams = new Set<ServerResponse>();
  #eventCount = 0;

  constructor(api: ContractApi) {
    this.#api = api;
    this.close = api.listen((event) => {
      this.#eventCount++;
      for (const stream of this.#streams) this.#write(stream, event);
    });
  }

  async answer(exchange: Exchange): Promise<void> {
    const { url, request, response } = exchange;
    const [, channel, name = ''] = url.pathname.split('/');
    if (request.method === 'POST') {
      if (!isWithin(MAX_CALL_BYTES, exchange)) return;
      if (channel !== CHANNELS.call) return send(response, 404, 'Not found');
      const outcome = await this.#api.call(name, await json(request).catch(() => undefined));
      return sendJson(response, outcome, { [EVENT_COUNT_HEADER]: this.#eventCount });
    }
    if (request.method !== 'GET') return send(response, 405, 'Method not allowed');
    if (channel === CHANNELS.event) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.write(`retry: 1000\nid: ${this.#eventCount}\nevent: count\ndata:\n\n`);
      if (request.headers['last-event-id']) for (const event of this.#api.catchUp()) this.#write(response, event);
      this.#streams.add(response.on('close', () => this.#streams.delete(response)));
      return;
    }
    const reply = await respond(url, request.headers.range ?? null, this.#api.findAsset);
    response.writeHead(reply.status, { ...Object.fromEntries(reply.headers), 'Referrer-Policy': 'no-referrer' });
    await pipeline(reply.body ? Readable.fromWeb(reply.body) : Readable.from([]), response);
  }

  #write(stream: ServerResponse, event: EventMessage): void {
    stream.write(`id: ${this.#eventCount}\ndata: ${JSON.stringify(event)}\n\n`);
  }
}

export interface Listening {
  port: number;
  close(): void;
}

/** Another site can make a browser send requests here, but not under one of `hostNames` and with that as its Origin. */
export async function listenOn(
  { address, port: wanted, hostNames }: { address: string; port: number; hostNames(): string[] },
  answer: (exchange: Exchange, port: number) => Promise<void>,
): Promise<Listening> {
  const server = createServer().listen(wanted, address);
  await once(server, 'listening').catch((error) => {
    throw new ProblemError({
      message: `Port ${wanted} cannot be used (${failureReason(error)}).`,
      remedy: 'Choose another.',
    });
  });
  const { port } = server.address() as AddressInfo;
  server.on('request', async (request, response) => {
    const { host = '', origin = `http://${host}` } = request.headers;
    try {
      if (!hostNames().some((name) => host.toLowerCase() === `${name}:${port}`) || origin !== `http://${host}`)
        send(response, 403, 'This request comes from another site.');
      else await answer({ url: new URL(`http://${host}${request.url}`), request, response }, port);
    } catch {
      response.destroy();
    }
  });
  return {
    port,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
