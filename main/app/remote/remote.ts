import type { ServerResponse } from 'node:http';
import { hostname, networkInterfaces } from 'node:os';
import { text } from 'node:stream/consumers';
import { toProblem } from '../../../preload/common/problems.ts';
import type { Translation } from '../../../preload/contract/languages.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import type { RemoteState } from '../../../preload/contract/remote.ts';
import {
  type ContractApi,
  ContractRoutes,
  type Exchange,
  isWithin,
  type Listening,
  listenOn,
  send,
  tokensIn,
} from '../http/contract-routes.ts';
import { Devices } from './devices.ts';
import { PairingCode } from './pairing.ts';
import { PAIRING_HEADERS, pairingPage } from './pairing-page.ts';
import { phoneApiOf } from './phone-api.ts';

const USUAL_PORT = 34_826;
const EVERYWHERE = '0.0.0.0';
const COOKIE = 'divan-remote';
/** The longest that browsers keep one. Each visit renews it. */
const COOKIE_SECONDS = 400 * 86_400;
const MAX_FORM_BYTES = 1000;

export interface RemoteOptions {
  api: ContractApi;
  /** Asked each time, since the demo has its own. */
  dataFolder(): string;
  address: string | undefined;
  port: number | undefined;
  translation(): Translation;
  onChange(): void;
}

/** This computer's, the one that a phone is likeliest to reach first. */
function ownAddresses(): string[] {
  const all = Object.entries(networkInterfaces()).flatMap(([name, infos = []]) =>
    infos.flatMap(({ family, address, internal }) => {
      const rank = internal
        ? 3
        : /^(docker|br-|veth|virbr|tun|vmnet|vEthernet)/.test(name)
          ? 2
          : Number(!address.startsWith('192.168.'));
      return family === 'IPv4' ? { address, rank } : [];
    }),
  );
  return all.sort((a, b) => a.rank - b.rank).map(({ address }) => address);
}

/** The server for phones. It is apart from the web host's, whose token would allow everything. */
export class Remote {
  readonly #options: RemoteOptions;
  readonly #code = new PairingCode();
  readonly #open = new Map<ServerResponse, string>();
  #server: Listening | undefined;
  #problem: Problem | undefined;
  #switching: Promise<void> = Promise.resolve();

  constructor(options: RemoteOptions) {
    this.#options = options;
  }

  get #devices(): Devices {
    return new Devices(this.#options.dataFolder());
  }

  state(): RemoteState {
    const { address: chosen = EVERYWHERE } = this.#options;
    const address = this.#server && `http://${chosen === EVERYWHERE ? ownAddresses()[0] : chosen}:${this.#server.port}`;
    const { current } = this.#code;
    const pairing = address && current ? { ...current, url: `${address}/pair?code=${current.code}` } : undefined;
    return { address, pairing, devices: this.#devices.all(), problem: this.#problem };
  }

  switch(isOn: boolean): Promise<void> {
    this.#switching = this.#switching.then(async () => {
      if (isOn === Boolean(this.#server)) return;
      this.#server?.close();
      this.#code.withdraw();
      [this.#server, this.#problem] = [undefined, undefined];
      if (isOn) await this.#listen();
      this.#options.onChange();
    });
    return this.#switching;
  }

  async offerPairing(isOffered: boolean): Promise<void> {
    await this.#switching;
    if (isOffered) this.#code.renew();
    else this.#code.withdraw();
    this.#options.onChange();
  }

  revoke(id: string): void {
    this.#devices.remove(id);
    for (const [response, device] of this.#open) if (device === id) response.destroy();
    this.#options.onChange();
  }

  async #listen(): Promise<void> {
    const { address = EVERYWHERE, port: chosen, api } = this.#options;
    const routes = new ContractRoutes(phoneApiOf(api));
    const name = hostname().toLowerCase();
    const hostNames = () => [...ownAddresses(), address, 'localhost', name, `${name}.local`];
    const listen = (port: number) =>
      listenOn({ address, port, hostNames }, (exchange) => this.#answer(exchange, routes));
    try {
      const server = await listen(chosen ?? USUAL_PORT).catch((error) =>
        chosen === undefined ? listen(0) : Promise.reject(error),
      );
      this.#server = {
        port: server.port,
        close() {
          routes.close();
          server.close();
        },
      };
    } catch (error) {
      routes.close();
      this.#problem = { ...toProblem(error), remedy: 'Change "remotePort" or "remoteAddress" in settings.json.' };
    }
  }

  async #answer(exchange: Exchange, routes: ContractRoutes): Promise<void> {
    const { url, request, response } = exchange;
    const tokens = tokensIn(request, COOKIE);
    const device = this.#devices.idFor(tokens);
    const cookie = (token: string) => `${COOKIE}=${token}; HttpOnly; SameSite=Lax; Path=/; Max-Age=${COOKIE_SECONDS}`;
    const showForm = (status: number) =>
      send(
        response,
        status,
        pairingPage(this.#options.translation(), url.searchParams.get('code') ?? '', status === 403),
        PAIRING_HEADERS,
      );
    if (url.pathname === '/pair') {
      if (device) return send(response, 303, '', { Location: '/' });
      if (request.method !== 'POST') return showForm(200);
      if (!isWithin(MAX_FORM_BYTES, exchange)) return;
      const isRight = this.#code.redeem(new URLSearchParams(await text(request)).get('code') ?? '');
      const token = isRight && this.#devices.add(request.headers['user-agent'] ?? '');
      this.#options.onChange();
      return token ? send(response, 303, '', { Location: '/', 'Set-Cookie': cookie(token) }) : showForm(403);
    }
    if (!device) return url.pathname === '/' ? showForm(401) : send(response, 401, 'This device is not paired.');
    this.#open.set(
      response.on('close', () => this.#open.delete(response)),
      device,
    );
    if (url.pathname === '/') {
      response.setHeader('Set-Cookie', cookie(tokens[0] ?? ''));
      url.pathname = '/phone.html';
    }
    return routes.answer(exchange);
  }
}
