import type { HostFacts } from '../../../preload/contract/appearance.ts';
import type { EventMessage } from '../../../preload/contract/calls.ts';
import { Backend } from '../../app/backend.ts';
import { autostartEntry, type LoginItem } from '../../app/services/login-item.ts';
import type { FindAsset } from '../../app/http/responses.ts';
import type { SessionOptions } from '../../app/session.ts';
import { removeScratchFolders } from '../../files/scratch.ts';
import type { Errand } from './errands.ts';
import { prepareToPose } from './pose.ts';

export interface ServiceOptions {
  session: SessionOptions;
  /** For a screenshot. Its system is a name, and empty for the first. */
  pose?: HostFacts['pose'];
}

/** The contract's events, and the page's wishes for its window. */
export type ServiceEvent =
  EventMessage | { name: 'ready' | 'quit' } | { name: 'errand'; id: number; errand: Errand; text: string };

/** The backend as a worker thread offers it, which leaves Electron's own thread free for the window. */
export class BackendService {
  readonly #backend: Promise<Backend>;
  readonly #pose: HostFacts['pose'];
  readonly #errands = new Map<number, (answer: string | undefined) => void>();
  #nextErrand = 0;
  #displays: string[] = [];

  constructor({ session, pose }: ServiceOptions, emit: (event: ServiceEvent) => void) {
    this.#pose = pose;
    const send = (errand: Errand) => (text: string) =>
      new Promise<string | undefined>((resolve) => {
        this.#errands.set(this.#nextErrand, resolve);
        emit({ name: 'errand', id: this.#nextErrand++, errand, text });
      });
    const systemLoginItem: LoginItem = {
      isOn: async () => (await send('loginItem')('')) === 'on',
      set: async (isOn) => void (await send('loginItem')(isOn ? 'on' : 'off')),
    };
    this.#backend = Backend.open(
      { ...session, vault: { seal: send('seal'), unseal: send('unseal') } },
      {
        pose,
        displays: () => this.#displays,
        loginItem: process.platform === 'linux' ? autostartEntry(session.folders) : systemLoginItem,
        onReady: () => emit({ name: 'ready' }),
        quit: () => emit({ name: 'quit' }),
      },
    );
    this.#backend.then(
      (backend) => backend.listen(emit),
      () => {},
    );
  }

  /** Fails if the home folder cannot be opened. */
  async open(): Promise<void> {
    const backend = await this.#backend;
    if (this.#pose) await prepareToPose(backend.session, this.#pose);
    else backend.warmUp();
  }

  async call({ name, input }: { name: unknown; input: unknown }) {
    return JSON.stringify(await (await this.#backend).call(name, input));
  }

  finishErrand({ id, answer }: { id: number; answer: string | undefined }): void {
    this.#errands.get(id)?.(answer);
    this.#errands.delete(id);
  }

  /** Takes the displays' descriptions, and gives the number of the one that the user chose. */
  async tellDisplays(displays: string[]): Promise<number> {
    this.#displays = displays;
    return (await this.#backend).session.preferences.display;
  }

  async findAsset(address: Parameters<FindAsset>[0]) {
    return (await this.#backend).findAsset(address);
  }

  async tokenFor(path: string): Promise<string> {
    return (await this.#backend).browser.tokenFor(path);
  }

  async log(message: string): Promise<void> {
    (await this.#backend).session.log.info(message);
  }

  async close(): Promise<void> {
    await this.#backend.then(
      (backend) => backend.close(),
      () => {},
    );
    removeScratchFolders();
  }
}
