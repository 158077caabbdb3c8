import { EventEmitter } from 'node:events';
import type { EventMessage } from '../../../preload/contract/calls.ts';
import { logFailure } from '../../log.ts';
import { WorkerClient } from '../../workers/client.ts';
import type { BackendOwner, BackendService, ServiceOptions } from './backend-service.ts';
import { SYSTEM_SERVICES } from './system-services.ts';

/** Starts the backend at once, so that it opens the library while Electron is still starting. */
export class BackendThread extends EventEmitter<{ event: [EventMessage]; ready: []; quit: []; restarted: [] }> {
  readonly service: WorkerClient<BackendService, BackendOwner>;
  readonly opened: Promise<void>;
  #lastPlace: unknown;
  #isUp = false;

  constructor(options: ServiceOptions) {
    super();
    const owner: BackendOwner = {
      ...SYSTEM_SERVICES,
      onEvent: (event) => this.emit('event', event),
      onReady: () => this.emit('ready'),
      onQuit: () => this.emit('quit'),
    };
    this.service = new WorkerClient('backend-worker.cjs', options, { owner, onCrash: () => void this.#restart() });
    this.opened = this.service.call('open');
    // The failure is also shown, once there is a window to tell it in.
    this.opened.catch(logFailure('The home folder cannot be opened.'));
  }

  call(name: unknown, input: unknown): Promise<string> {
    if (name === 'rememberPlace') this.#lastPlace = input;
    if (name === 'ready') this.#isUp = true;
    return this.service.call('call', { name, input });
  }

  /** Only a backend that has once come up is started again, or one that cannot would loop. */
  async #restart(): Promise<void> {
    if (!this.#isUp) return;
    this.#isUp = false;
    if (this.#lastPlace) await this.call('rememberPlace', this.#lastPlace).catch(logFailure('The place was lost.'));
    this.emit('restarted');
  }

  async close(): Promise<void> {
    await this.service.call('close');
    await this.service.stop();
  }
}
