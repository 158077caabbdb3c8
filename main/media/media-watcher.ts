import { FolderWatcher } from '../files/watcher.ts';
import { logFailure } from '../log.ts';

/** Each takes one of the system's limited watches, so only the folders that were used last have one. */
const FOLDERS_WATCHED = 1000;
const FOLLOW_AFTER_MS = 300;
/** A picture that is being copied is announced once, when it has come to rest. */
const SETTLE_MS = 300;

/** Watches the media folders that the page has been shown something from. */
export class MediaWatcher {
  readonly #onChange: (folders: string[]) => void;
  readonly #used = new Set<string>();
  readonly #changed = new Set<string>();
  #watcher: FolderWatcher<string> | undefined;
  #followTimer: NodeJS.Timeout | undefined;
  #changeTimer: NodeJS.Timeout | undefined;

  constructor(onChange: (folders: string[]) => void) {
    this.#onChange = onChange;
  }

  start(): void {
    this.#watcher ??= new FolderWatcher<string>(
      (folder) => this.#noteChange(folder),
      logFailure('A media folder cannot be watched.'),
      { tellsWhenReady: false },
    );
    this.#followSoon();
  }

  noteUse(folder: string): void {
    const isNew = !this.#used.delete(folder);
    this.#used.add(folder);
    if (this.#used.size > FOLDERS_WATCHED) this.#used.delete(this.#used.values().next().value ?? '');
    if (isNew) this.#followSoon();
  }

  close(): void {
    clearTimeout(this.#followTimer);
    clearTimeout(this.#changeTimer);
    this.#watcher?.follow([]);
    this.#watcher = undefined;
  }

  #followSoon(): void {
    if (!this.#watcher || this.#followTimer) return;
    this.#followTimer = setTimeout(() => {
      this.#followTimer = undefined;
      this.#watcher?.follow([...this.#used].map((folder) => ({ owner: folder, folder })));
    }, FOLLOW_AFTER_MS).unref();
  }

  #noteChange(folder: string): void {
    this.#changed.add(folder);
    clearTimeout(this.#changeTimer);
    this.#changeTimer = setTimeout(() => {
      this.#onChange([...this.#changed]);
      this.#changed.clear();
      // A folder that has just come to be needs a watch of its own.
      this.#followSoon();
    }, SETTLE_MS).unref();
  }
}
