import type { Problem } from '../../preload/contract/problem.ts';
import { deleteIndex } from '../index/index-db.ts';
import type { LibraryOptions } from '../index/options.ts';
import { indexFileOf } from '../index/options.ts';
import { log } from '../log.ts';
import { isCorruption, isDamaged } from '../storage/database.ts';
import { setUserDbAside, userDbFileOf } from '../user-data/user-db.ts';
import { openStores, type Stores } from './stores.ts';

/** A worker thread that has connections of its own, which must be closed before a database is replaced. */
interface DatabaseUser {
  stop(): Promise<void>;
}

/** The main thread's stores, which are replaced when a database turns out to be damaged. */
export class Databases {
  /** Services ask for this each time, and never keep it. */
  stores: Stores;
  readonly problems: Problem[] = [];
  readonly #workers: DatabaseUser[] = [];

  constructor(options: LibraryOptions) {
    this.stores = openStores(options, this.problems);
    try {
      this.#readWhatTheFirstViewNeeds();
    } catch (error) {
      if (!isCorruption(error)) throw error;
      this.#reopen();
    }
  }

  /** Stops the worker whenever the databases are replaced or closed. */
  sharedWith<Worker extends DatabaseUser>(worker: Worker): Worker {
    this.#workers.push(worker);
    return worker;
  }

  async replaceDamaged(): Promise<void> {
    await this.#stopWorkers();
    this.#reopen();
  }

  async close(): Promise<void> {
    await this.#stopWorkers();
    this.stores.close();
  }

  async #stopWorkers(): Promise<void> {
    await Promise.all(this.#workers.map((worker) => worker.stop()));
  }

  /** Opening does not show all damage, and this part must be mended before anything relies on it. */
  #readWhatTheFirstViewNeeds(): void {
    const { reader, journal, memos, smartCollections } = this.stores;
    reader.problems();
    reader.systems();
    journal.failures();
    memos.readAll();
    smartCollections.all();
  }

  /** A damaged index is deleted, to be rebuilt. user.db is only ever set aside. */
  #reopen(): void {
    log.error('A database is damaged and is being replaced.');
    const { options } = this.stores;
    this.stores.close();
    const userDb = userDbFileOf(options.folders.data);
    if (isDamaged(userDb)) setUserDbAside(userDb, this.problems);
    if (isDamaged(indexFileOf(options))) deleteIndex(options);
    this.stores = openStores(options, this.problems);
  }
}
