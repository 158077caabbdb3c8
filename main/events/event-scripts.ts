import { join, posix } from 'node:path';
import type { EventDetails, ScriptEvent } from '../../preload/contract/script-events.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { withoutExtension } from '../files/paths.ts';
import { errorCode, isFile, namesIn, withDeadline } from '../files/probe.ts';
import { frontendOf } from '../frontends/all.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import { titleOf } from '../index/titles.ts';
import type { SpawnCommand } from '../launch/command/pieces.ts';
import { log, logFailure } from '../log.ts';
import type { Stores } from '../stores/stores.ts';
import type { Setup } from '../systems/model.ts';
import { BATOCERA, type Call, type Dialect, ES_DE, type EventContext, RETROPIE } from './dialects.ts';
import { runScript, scriptCommand } from './run-script.ts';

const DEFAULT_WAIT_SECONDS = 10;
const DIALECTS = { 'es-de': ES_DE, retropie: RETROPIE, batocera: BATOCERA };
/** They come with every move of the cursor. */
const BROWSING_EVENTS: ScriptEvent[] = ['game-select', 'system-select', 'screensaver-game-select'];
const EXIT_EVENTS: ScriptEvent[] = ['quit', 'reboot', 'poweroff'];

interface Root {
  folder: string;
  dialect: Dialect;
}

/** With `game`, the scripts get the game as it was, even if it has left the index since. */
type Details = EventDetails & { game?: IndexedEntry };

const filesIn = (folder: string) =>
  namesIn(folder)
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(folder, name))
    .filter(isFile);

function rootsOfFrontend(setup: Setup): Root[] {
  const { scripts } = frontendOf(setup);
  return scripts?.folders(setup).map((folder) => ({ folder, dialect: DIALECTS[scripts.dialect] })) ?? [];
}

/** Runs the user's scripts. Whatever one of them does, nothing here throws, and nothing waits for ever. */
export class EventScripts {
  readonly #stores: () => Stores;
  readonly #settings: () => Settings;
  readonly #running = new Set<Promise<void>>();
  /** For each browsing event whose scripts are running, the latest details that came meanwhile. */
  readonly #queued = new Map<ScriptEvent, Details | undefined>();
  readonly #overdue = new Set<string>();
  #hasExited = false;
  #isClosed = false;

  constructor(stores: () => Stores, settings: () => Settings) {
    this.#stores = stores;
    this.#settings = settings;
  }

  /** Resolves when the event's scripts have ended, or have been waited for long enough. */
  fire(event: ScriptEvent, details: Details = {}): Promise<void> {
    if (this.#isClosed) return Promise.resolve();
    const run = this.#fire(event, details)
      .catch(logFailure(`The scripts for ${event} could not be run:`))
      .finally(() => this.#running.delete(run));
    this.#running.add(run);
    return run;
  }

  /** Resolves when no event is under way. */
  async settled(): Promise<void> {
    await Promise.all(this.#running);
  }

  /** Lets the events under way finish, and ignores later ones. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.settled();
  }

  /** For scripts that belong to no event folder, such as runcommand's. */
  async runAll(commands: SpawnCommand[]): Promise<void> {
    if (this.#settings().eventScripts === false) return;
    for (const command of commands) await this.#run(command.args[0] ?? command.program, command);
  }

  async #fire(event: ScriptEvent, details: Details): Promise<void> {
    // A reboot already runs the scripts for quitting.
    if (event === 'quit' && this.#hasExited) return;
    this.#hasExited = EXIT_EVENTS.includes(event);
    const roots = this.#rootsFor(event);
    if (roots.length === 0) return;
    if (!BROWSING_EVENTS.includes(event)) await this.#runEvent(event, details, roots);
    else if (this.#queued.has(event)) this.#queued.set(event, details);
    else await this.#runUntilCaughtUp(event, details, roots);
  }

  async #runUntilCaughtUp(event: ScriptEvent, details: Details, roots: Root[]): Promise<void> {
    try {
      for (let next: Details | undefined = details; next; next = this.#queued.get(event)) {
        this.#queued.set(event, undefined);
        await this.#runEvent(event, next, roots);
      }
    } finally {
      this.#queued.delete(event);
    }
  }

  #rootsFor(event: ScriptEvent): Root[] {
    const { eventScripts } = this.#settings();
    if (eventScripts === false) return [];
    const { reader, options } = this.#stores();
    const setup = reader.setupFacts()?.setup;
    const isSwitchedOff = setup?.skipsScripts || (setup?.skipsBrowsingScripts && BROWSING_EVENTS.includes(event));
    const runsFrontendScripts = eventScripts || !isSwitchedOff;
    const roots = setup && runsFrontendScripts ? rootsOfFrontend(setup) : [];
    roots.push({ folder: join(options.folders.config, 'scripts'), dialect: ES_DE });
    return roots.filter(({ folder }) => namesIn(folder).length > 0);
  }

  #contextOf({ game, gameId, system: id, ...rest }: Details): EventContext {
    const { reader } = this.#stores();
    const entry = game ?? reader.entries(gameId === undefined ? [] : [gameId])[0];
    const system = reader.system(entry?.system ?? id ?? '');
    return {
      ...rest,
      path: entry && system ? join(system.romFolder, entry.path) : '',
      stem: entry ? withoutExtension(posix.basename(entry.path)) : '',
      title: entry ? titleOf(entry) : '',
      system: system?.name ?? id ?? '',
      fullName: system?.fullName ?? id ?? '',
      romFolder: system && !system.editsFolder ? system.romFolder : '',
    };
  }

  async #runEvent(event: ScriptEvent, details: Details, roots: Root[]): Promise<void> {
    const context = this.#contextOf(details);
    for (const root of roots) {
      const calls = root.dialect.calls[event]?.(context) ?? [[event]];
      for (const call of calls) await this.#runFolder(root, call, BROWSING_EVENTS.includes(event));
    }
  }

  async #runFolder({ folder, dialect }: Root, [name, ...args]: Call, isFrequent: boolean): Promise<void> {
    const forEveryEvent = dialect.isBatocera
      ? filesIn(folder).filter((file) => /\.(sh|py|exe|cmd|bat|ps1)$/i.test(file))
      : [];
    const scripts = [
      ...filesIn(join(folder, name)).map((script) => ({ script, args })),
      ...forEveryEvent.map((script) => ({ script, args: [name, ...args] })),
    ];
    for (const { script, args: values } of scripts) {
      // Otherwise one that hangs would be left behind at every step through a list.
      if (isFrequent && this.#overdue.has(script)) continue;
      const running = this.#run(script, scriptCommand(script, values));
      const isAwaited = !dialect.isBatocera || isFrequent || name === 'quit' || /-wait\.\w+$/.test(script);
      if (!isAwaited) continue;
      const succeeded = await running;
      if (!succeeded && dialect.stopsAtFailure) return;
    }
  }

  /** Gives false if it failed. One that runs past the timeout is left to finish: it may be in the middle of copying saves. */
  async #run(script: string, command: SpawnCommand): Promise<boolean> {
    const outputFile = join(this.#stores().options.folders.data, 'scripts.log');
    const seconds = this.#settings().scriptWaitSeconds ?? DEFAULT_WAIT_SECONDS;
    const running = runScript(command, outputFile).then((failure) => {
      this.#overdue.delete(script);
      if (failure) log.warn(`The script ${script} ${failure}. Its output is in ${outputFile}.`);
      return !failure;
    });
    return withDeadline(running, seconds * 1000).catch((error) => {
      if (errorCode(error) !== 'ETIMEDOUT') {
        log.error(`The script ${script} cannot be followed.`, error);
        return false;
      }
      this.#overdue.add(script);
      log.warn(`The script ${script} is still running after ${seconds} s, so Divan goes on without it.`);
      return true;
    });
  }
}
