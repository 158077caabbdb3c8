import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { errorMessage } from '../../preload/common/problems.ts';
import type { ScanProgress } from '../../preload/contract/library.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { realTarget } from '../files/atomic-write.ts';
import { folderAnswers } from '../files/folder-probes.ts';
import { isFile } from '../files/probe.ts';
import { FolderWatcher, type Interest } from '../files/watcher.ts';
import { discover, withIds } from '../frontends/discover.ts';
import { gamelistTargetOf } from '../gamelist/location.ts';
import type { Stores } from '../stores/stores.ts';
import type { Setup, System } from '../systems/model.ts';
import { type OtherLibraries, readOtherLibraries } from './other-libraries.ts';
import { scanSystem } from './scan-system.ts';

/** How long a slow system may hold up the next. */
const HEAD_START_MS = 250;
const REPORT_EVERY_MS = 200;
const SETUP_FILES = ['es_systems.cfg', 'es_settings.cfg', 'settings/es_settings.xml', 'custom_systems/es_systems.xml'];

/** No system has this id, since none has a NUL in its name. */
const OTHER_LIBRARIES = '\0other libraries';

/** A system's id, `OTHER_LIBRARIES`, or null for the whole library. */
export type Scope = string | null;

export type ScannerEvent =
  | { type: 'changed' }
  | { type: 'progress'; progress: ScanProgress }
  | { type: 'stale'; scope: Scope }
  | { type: 'watchFailed'; reason: string };

export interface ScanRequest {
  settings: Settings;
  scopes: Scope[];
  /** Report later changes on disk as `stale` events. */
  watch: boolean;
}

export class Scanner {
  readonly #stores: Stores;
  readonly #emit: (event: ScannerEvent) => void;
  readonly #watcher: FolderWatcher<Scope>;
  readonly #foldersOf = new Map<string, string[]>();
  #isCancelled = false;
  /** Kept between scans, most of which are about one edit. */
  #others: OtherLibraries | undefined;

  constructor(stores: Stores, emit: (event: ScannerEvent) => void) {
    this.#stores = stores;
    this.#emit = emit;
    this.#watcher = new FolderWatcher<Scope>(
      (scope) => emit({ type: 'stale', scope }),
      (error) => emit({ type: 'watchFailed', reason: errorMessage(error) }),
      { tellsWhenReady: true },
    );
  }

  /** Resolves to whether any game came, went or changed. */
  async scan({ settings, scopes, watch }: ScanRequest): Promise<boolean> {
    const { reader, writer, options } = this.#stores;
    this.#isCancelled = false;
    const indexed = reader.systems();
    const remembered = indexed.filter(({ editsFolder }) => !editsFolder);
    const previous = remembered.length > 0 ? reader.setupFacts()?.setup : undefined;
    const { systems: own, ...facts } = await discover(options.folders, settings, previous, remembered);
    const before = this.#others;
    const isCurrent = before && !scopes.includes(null) && !scopes.includes(OTHER_LIBRARIES);
    const others = isCurrent ? before : await readOtherLibraries(facts.setup, own, settings, options.folders);
    this.#others = others;
    const systems = withIds([...own, ...others.systems]);
    writer.storeSetup({ ...facts, problems: [...facts.problems, ...others.problems] }, systems);
    const isWanted = (system: System) =>
      scopes.includes(null) ||
      scopes.includes(system.id) ||
      !writer.lastScanOf(system.id)?.signature ||
      others.gamesOf(system)?.stamp !== before?.gamesOf(system)?.stamp;
    const scans: Promise<boolean>[] = [];
    const wanted = systems.filter(isWanted);
    let reportedAt = Date.now();
    for (const [at, system] of wanted.entries()) {
      if (this.#isCancelled) break;
      if (Date.now() - reportedAt > REPORT_EVERY_MS) {
        reportedAt = Date.now();
        this.#emit({ type: 'progress', progress: { share: at / wanted.length, system: system.fullName } });
      }
      const scan = this.#scanOne(facts.setup, system);
      scans.push(scan);
      await Promise.race([scan.catch(() => {}), delay(HEAD_START_MS, undefined, { ref: false })]);
    }
    const changes = await Promise.all(scans);
    if (watch) this.#watcher.follow(await this.#interests(facts.setup, systems));
    return changes.includes(true) || indexed.some(({ id }) => !reader.system(id));
  }

  cancel(): void {
    this.#isCancelled = true;
  }

  forgetOfflineSystems(): void {
    this.#stores.writer.forgetOfflineSystems();
  }

  async #scanOne(setup: Setup, system: System): Promise<boolean> {
    const revision = () => this.#stores.reader.system(system.id)?.revision;
    const before = revision();
    this.#foldersOf.set(system.id, await scanSystem(this.#stores, setup, system, this.#others?.gamesOf(system)));
    const hasChanged = revision() !== before;
    if (hasChanged) this.#emit({ type: 'changed' });
    return hasChanged;
  }

  async #interests(setup: Setup, systems: System[]): Promise<Interest<Scope>[]> {
    const ofSystem = (system: System): Interest<Scope>[] => {
      const owner = system.id;
      if (this.#stores.reader.isSilent(system.romFolder)) return [];
      const folders = this.#foldersOf.get(owner) ?? [];
      const gamelists = gamelistTargetOf(setup, system).places.map(({ file }) =>
        isFile(file) ? realTarget(file) : file,
      );
      return [
        ...[...(system.editsFolder ? [] : [system.romFolder]), ...gamelists].map((path) => ({ owner, path })),
        ...folders.map((folder) => ({ owner, folder: join(system.romFolder, folder) })),
      ];
    };
    return [
      ...((await folderAnswers(setup.romRoot)) ? [{ owner: null, folder: setup.romRoot }] : []),
      ...SETUP_FILES.map((file) => ({ owner: null, path: join(setup.location, file) })),
      ...(this.#others?.watched ?? []).map((folder) => ({ owner: OTHER_LIBRARIES, folder })),
      ...systems.flatMap(ofSystem),
    ];
  }
}
