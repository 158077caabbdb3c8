import type { InputOf } from '../../../preload/contract/calls.ts';
import { isFiltering, type LastPlace } from '../../../preload/contract/lists.ts';
import { readMemo, writeMemo } from '../../user-data/memos.ts';
import type { Session } from '../session.ts';

/** Scrolling is not worth a write to disk for each step. */
const SAVE_AFTER_MS = 1000;

/** The game is kept by its path, since ids do not outlive the index. */
interface Stored extends Omit<LastPlace, 'list'> {
  entry?: { system: string; path: string } | undefined;
}

/** Where the user is, kept so that Divan reopens there. */
export class Bookmark {
  readonly #session: Session;
  #unsaved: Stored | undefined;
  /** The page was in this run, so it has crashed or been reloaded, and goes back whatever the setting says. */
  #hasMoved = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  move({ system, id, arrangements }: InputOf<'rememberPlace'>): void {
    const [entry] = id ? this.#session.reader.entries([id]) : [];
    this.#unsaved = { system, arrangements, entry: entry && { system: entry.system, path: entry.path } };
    this.#hasMoved = true;
    this.#timer ??= setTimeout(() => this.save(), SAVE_AFTER_MS);
  }

  save(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      if (this.#unsaved) writeMemo(this.#session.library.stores.userDb, 'place', this.#unsaved);
      this.#unsaved = undefined;
    } catch (error) {
      this.#session.log.info(`The place was not kept: ${error}`);
    }
  }

  /** Undefined if its system is no longer shown. */
  place(): LastPlace | undefined {
    const { view, reader, library, preferences } = this.#session;
    const stored = this.#unsaved ?? readMemo<Stored>(library.stores.userDb, 'place');
    const shelf = (preferences.resume || this.#hasMoved) && view.summaries().find(({ id }) => id === stored?.system);
    if (!stored || !shelf) return undefined;
    const { system, arrangements } = stored;
    const id = stored.entry && reader.entryAt(stored.entry.system, stored.entry.path)?.id;
    const [entry] = id ? view.entries([id]) : [];
    const hasFolders = shelf.kind === 'system' && !isFiltering(arrangements[system]?.filter);
    const list = entry && (hasFolders ? view.whereabouts(entry) : { folders: [], id: entry.id });
    return { system, arrangements, list: list && { ...list, system } };
  }
}
