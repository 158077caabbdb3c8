import { basename, dirname } from 'node:path';
import { FSWatcher } from 'chokidar';
import { folderIdentity, statIfReachable } from './probe.ts';

/** A place where a change matters to `owner`: anything in a folder, or one path whether it exists yet or not. */
export type WatchTarget<Owner> = { owner: Owner } & ({ folder: string } | { path: string });

interface Watched<Owner> {
  identity: string;
  listeners: { owner: Owner; name: string | undefined }[];
  watcher?: FSWatcher;
}

/** chokidar would first look at each file of a folder, which for 100,000 games takes seconds, and minutes on a share. */
class UnlistedWatcher extends FSWatcher {
  override createScanStream(): undefined {}
}

/** Holds one watch for each folder and none for files. It only says where to look. */
export class FolderWatcher<Owner> {
  readonly #onChange: (owner: Owner) => void;
  readonly #onError: (error: unknown) => void;
  readonly #tellsWhenReady: boolean;
  #watched = new Map<string, Watched<Owner>>();

  /** `tellsWhenReady` reports each new watch as a change, to cover the moment between a look and the watch. */
  constructor(
    onChange: (owner: Owner) => void,
    onError: (error: unknown) => void,
    { tellsWhenReady }: { tellsWhenReady: boolean },
  ) {
    this.#tellsWhenReady = tellsWhenReady;
    this.#onChange = onChange;
    this.#onError = onError;
  }

  follow(targets: WatchTarget<Owner>[]): void {
    const previous = this.#watched;
    this.#watched = new Map();
    for (const target of targets) {
      if ('folder' in target) this.#add(target.folder, undefined, target.owner);
      else this.#add(dirname(target.path), basename(target.path), target.owner);
    }
    for (const [folder, watched] of this.#watched) {
      // A folder that was replaced under the same name needs a new watch.
      const old = previous.get(folder);
      const isSameFolder = old?.identity === watched.identity;
      if (isSameFolder) previous.delete(folder);
      watched.watcher = isSameFolder ? old.watcher : this.#start(folder);
    }
    for (const { watcher } of previous.values()) void watcher?.close();
  }

  /** A folder that is not there yet is awaited in the nearest one that is. */
  #add(folder: string, name: string | undefined, owner: Owner): void {
    const stats = this.#watched.has(folder) ? undefined : statIfReachable(folder);
    if (stats?.isDirectory()) this.#watched.set(folder, { identity: folderIdentity(stats), listeners: [] });
    const watched = this.#watched.get(folder);
    if (watched) watched.listeners.push({ owner, name });
    else if (dirname(folder) !== folder) this.#add(dirname(folder), basename(folder), owner);
  }

  #start(folder: string): FSWatcher {
    const tell = (changed?: string | null) => {
      for (const { owner, name } of this.#watched.get(folder)?.listeners ?? []) {
        if (!name || !changed || name === basename(changed)) this.#onChange(owner);
      }
    };
    // With every child ignored, chokidar keeps no record of each game, and still passes on the folder's own events.
    const isChild = (path: string) => path.length > folder.length;
    const watcher = new UnlistedWatcher({ backend: 'native', depth: 0, ignoreInitial: true, ignored: isChild })
      .on('raw', (_event, changed) => tell(changed))
      .on('ready', () => this.#tellsWhenReady && tell())
      .on('error', this.#onError);
    void watcher.add(folder);
    return watcher;
  }
}
