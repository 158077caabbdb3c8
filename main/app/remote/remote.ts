import type { ServerResponse } from 'node:http';
import { hostname, type NetworkInterfaceInfo, networkInterfaces } from 'node:os';
import { text } from 'node:stream/consumers';
import { msg } from '../../../preload/common/messages.ts';
import { newProblem, specOf, toProblem } from '../../../preload/common/problems.ts';
import type { Translation } from '../../../preload/contract/languages.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import type { RemoteState } from '../../../preload/contract/remote.ts';
import { log } from '../../log.ts';
import type { ContractApi, ContractRoutes } from '../http/contract-routes.ts';
import { type ContractServer, startContractServer } from '../http/contract-server.ts';
import { checkSize, type Exchange, send, tokensIn } from '../http/exchange.ts';
import { Devices } from './devices.ts';
import { PairingCode } from './pairing.ts';
import { PAIRING_HEADERS, pairingPage } from './pairing-page.ts';
import { phoneApiOf } from './phone-api.ts';

const DEFAULT_PORT = 34_826;
const ALL_ADDRESSES = '0.0.0.0';
const COOKIE = 'divan-remote';
/** Browsers keep a cookie no longer than this. Each visit renews it. */
const COOKIE_SECONDS = 400 * 86_400;
const MAX_FORM_BYTES = 1000;
const VIRTUAL_ADAPTER = /^(docker|br-|veth|virbr|tun|vmnet|vEthernet)/;

export interface RemoteOptions {
  api: ContractApi;
  /** It is asked each time, since the demo has its own. */
  dataFolder(): string;
  address: string | undefined;
  port: number | undefined;
  translation(): Translation;
  onChange(): void;
}

/** A phone is likelier to reach an address of a lower rank. */
function rankOf(adapter: string, { address, internal }: NetworkInterfaceInfo): number {
  if (internal) return 3;
  if (VIRTUAL_ADAPTER.test(adapter)) return 2;
  return address.startsWith('192.168.') ? 0 : 1;
}

/** Gives this computer's addresses, first the one that a phone is likeliest to reach. */
function ownAddresses(): string[] {
  const all = Object.entries(networkInterfaces()).flatMap(([adapter, infos = []]) =>
    infos
      .filter(({ family }) => family === 'IPv4')
      .map((info) => ({ address: info.address, rank: rankOf(adapter, info) })),
  );
  return all.sort((a, b) => a.rank - b.rank).map(({ address }) => address);
}

const cookieFor = (token: string) => `${COOKIE}=${token}; HttpOnly; SameSite=Lax; Path=/; Max-Age=${COOKIE_SECONDS}`;

/** The server for phones. It is apart from the web host's, whose token would allow everything. */
export class Remote {
  readonly #options: RemoteOptions;
  readonly #code = new PairingCode();
  readonly #openResponses = new Map<ServerResponse, string>();
  #server: ContractServer | undefined;
  #problem: Problem | undefined;
  #switching: Promise<void> = Promise.resolve();

  constructor(options: RemoteOptions) {
    this.#options = options;
  }

  get #devices(): Devices {
    return new Devices(this.#options.dataFolder());
  }

  state(): RemoteState {
    const { address: chosen = ALL_ADDRESSES } = this.#options;
    const host = () => (chosen === ALL_ADDRESSES ? ownAddresses()[0] : chosen);
    const address = this.#server && `http://${host()}:${this.#server.port}`;
    const { current } = this.#code;
    const pairing = address && current ? { ...current, url: `${address}/pair?code=${current.code}` } : undefined;
    return { address, pairing, devices: this.#devices.all(), problem: this.#problem };
  }

  switch(isOn: boolean): Promise<void> {
    this.#switching = this.#switching.then(async () => {
      if (isOn === Boolean(this.#server)) return;
      this.#server?.close();
      this.#code.withdraw();
      this.#server = undefined;
      this.#problem = undefined;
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
    for (const [response, device] of this.#openResponses) if (device === id) response.destroy();
    this.#options.onChange();
  }

  async #listen(): Promise<void> {
    const { address = ALL_ADDRESSES, port: chosenPort, api } = this.#options;
    const name = hostname().toLowerCase();
    const start = (port: number) =>
      startContractServer({
        api: phoneApiOf(api),
        address,
        port,
        hostNames: () => [...ownAddresses(), address, 'localhost', name, `${name}.local`],
        answer: (exchange, routes) => this.#answer(exchange, routes),
      });
    try {
      this.#server = await start(chosenPort ?? DEFAULT_PORT).catch((error) => {
        if (chosenPort !== undefined) throw error;
        log.info('The remote takes any free port.', error);
        return start(0);
      });
    } catch (error) {
      log.error('The remote cannot be switched on.', error);
      const remedy = msg('Change "remotePort" or "remoteAddress" in settings.json.');
      this.#problem = newProblem({ ...specOf(toProblem(error)), remedy });
    }
  }

  async #answer(exchange: Exchange, routes: ContractRoutes): Promise<void> {
    const { url, request, response } = exchange;
    const tokens = tokensIn(request, COOKIE);
    const device = this.#devices.idFor(tokens);
    if (!device) return this.#answerUnpaired(exchange);
    if (url.pathname === '/pair') return send(response, 303, '', { Location: '/' });
    this.#openResponses.set(response, device);
    response.on('close', () => this.#openResponses.delete(response));
    if (url.pathname === '/') {
      response.setHeader('Set-Cookie', cookieFor(tokens[0] ?? ''));
      url.pathname = '/phone.html';
    }
    return routes.answer(exchange);
  }

  async #answerUnpaired(exchange: Exchange): Promise<void> {
    const { url, request, response } = exchange;
    if (url.pathname === '/') return this.#showForm(exchange, 401);
    if (url.pathname !== '/pair') return send(response, 401, 'This device is not paired.');
    if (request.method !== 'POST') return this.#showForm(exchange, 200);
    if (!checkSize(MAX_FORM_BYTES, exchange)) return;
    const form = new URLSearchParams(await text(request));
    const isRight = this.#code.redeem(form.get('code') ?? '');
    const token = isRight ? this.#devices.add(request.headers['user-agent'] ?? '') : undefined;
    this.#options.onChange();
    if (token) send(response, 303, '', { Location: '/', 'Set-Cookie': cookieFor(token) });
    else this.#showForm(exchange, 403);
  }

  #showForm({ url, response }: Exchange, status: number): void {
    const page = pairingPage(this.#options.translation(), url.searchParams.get('code') ?? '', status === 403);
    send(response, status, page, PAIRING_HEADERS);
  }
}
