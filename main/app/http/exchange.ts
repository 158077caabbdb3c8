import type { IncomingMessage, ServerResponse } from 'node:http';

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

/** Gives false, having answered the request, if its body is too large. */
export function checkSize(maxBytes: number, { request, response }: Exchange): boolean {
  const fits = Number(request.headers['content-length']) <= maxBytes;
  if (!fits) send(response, 413, 'The request is too large, or does not say its size.');
  return fits;
}

export function tokensIn({ headers }: IncomingMessage, cookieName: string): string[] {
  const fromCookie = new RegExp(`(?:^|; )${cookieName}=([^;]*)`).exec(headers.cookie ?? '')?.[1];
  const fromHeader = headers.authorization?.replace(/^Bearer /, '');
  return [fromCookie, fromHeader].filter((token) => token !== undefined);
}
