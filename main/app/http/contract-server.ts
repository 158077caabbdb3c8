import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import { errorCode, reasonFor } from '../../files/probe.ts';
import { log } from '../../log.ts';
import { type ContractApi, ContractRoutes } from './contract-routes.ts';
import { type Exchange, send } from './exchange.ts';

/** A browser drops requests all the time, such as those for pictures that were scrolled past. */
const CLIENT_LEFT = ['ERR_STREAM_PREMATURE_CLOSE', 'ERR_STREAM_UNABLE_TO_PIPE', 'ECONNRESET', 'EPIPE'];

export interface ServerOptions {
  api: ContractApi;
  address: string;
  port: number;
  hostNames(): string[];
  /** Decides who is let in, and passes their requests on to the routes. */
  answer(exchange: Exchange, routes: ContractRoutes, port: number): Promise<void>;
}

export interface ContractServer {
  port: number;
  /** Stops listening, to the network and to the contract's events. */
  close(): void;
}

/** Another site can make a browser send requests here, but not under one of our names and with that as its Origin. */
function isFromOwnPage({ headers }: IncomingMessage, hostNames: string[], port: number): boolean {
  const { host = '', origin } = headers;
  const isOwnHost = hostNames.some((name) => host.toLowerCase() === `${name}:${port}`);
  return isOwnHost && (origin === undefined || origin === `http://${host}`);
}

export async function startContractServer(options: ServerOptions): Promise<ContractServer> {
  const server = createServer().listen(options.port, options.address);
  await once(server, 'listening').catch((error) => {
    throw new ProblemError({
      message: msg('Port {port} cannot be used ({reason}).', { port: String(options.port), reason: reasonFor(error) }),
      remedy: msg('Choose another.'),
    });
  });
  const { port } = server.address() as AddressInfo;
  const routes = new ContractRoutes(options.api);
  server.on('request', async (request, response) => {
    try {
      if (!isFromOwnPage(request, options.hostNames(), port))
        return send(response, 403, 'This request comes from another site.');
      const url = new URL(`http://${request.headers.host}${request.url}`);
      await options.answer({ url, request, response }, routes, port);
    } catch (error) {
      // The address is not logged, since it may hold a token or a pairing code.
      if (!CLIENT_LEFT.includes(errorCode(error) ?? '')) log.warn('A request was not answered.', error);
      response.destroy();
    }
  });
  return {
    port,
    close() {
      routes.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
