import { join } from 'node:path';
import { errorMessage } from '../../preload/common/problems.ts';
import { FolderWatcher, type WatchTarget } from '../files/watcher.ts';

/** A system's id, `OTHER_LIBRARIES`, or null for the whole library. */
export type Scope = string | null;

export type WatchEvent = { type: 'stale'; scope: Scope } | { type: 'watchFailed'; reason: string };

/** What a scan found to be worth watching. */
export interface Watches {
  targets: WatchTarget<Scope>[];
  /** A system that was not scanned this time has no `subfolders`, and keeps those that it had. */
  systems: { id: string; romFolder: string; subfolders: string[] | undefined }[];
}

/** Says which parts of the library have changed on disk. */
export class LibraryWatcher {
  readonly #watcher: FolderWatcher<Scope>;
  readonly #emit: (event: WatchEvent) => void;
  readonly #stale = new Set<Scope>();
  #subfoldersOf = new Map<string, string[]>();

  constructor(emit: (event: WatchEvent) => void) {
    this.#emit = emit;
    this.#watcher = new FolderWatcher<Scope>(
      (scope) => this.#noteStale(scope),
      (error) => emit({ type: 'watchFailed', reason: errorMessage(error) }),
      { tellsWhenReady: true },
    );
  }

  follow({ targets, systems }: Watches): void {
    const before = this.#subfoldersOf;
    this.#subfoldersOf = new Map(systems.map(({ id, subfolders }) => [id, subfolders ?? before.get(id) ?? []]));
    const inSubfolders = systems.flatMap(({ id, romFolder }) =>
      (this.#subfoldersOf.get(id) ?? []).map((folder) => ({ owner: id, folder: join(romFolder, folder) })),
    );
    this.#watcher.follow([...targets, ...inSubfolders]);
  }

  /** With a folder for each game, thousands of watches speak at once. */
  #noteStale(scope: Scope): void {
    if (this.#stale.has(scope)) return;
    this.#stale.add(scope);
    setImmediate(() => {
      this.#stale.delete(scope);
      this.#emit({ type: 'stale', scope });
    });
  }
}
