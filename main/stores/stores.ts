import type { Problem } from '../../preload/contract/problem.ts';
import { Journal } from '../user-data/journal.ts';
import { StoredChoices } from '../user-data/emulator-choices.ts';
import { type Db, isCorruption, isDamaged } from '../storage/database.ts';
import { openUserDb, setUserDbAside, userDbFileOf } from '../user-data/user-db.ts';
import { deleteIndex, indexFileOf, openIndex } from '../index/index-db.ts';
import { IndexReader } from '../index/index-reader.ts';
import { IndexWriter } from '../index/index-writer.ts';
import type { LibraryOptions } from '../index/options.ts';

/** One thread's connections to the two databases. */
export interface Stores {
  options: LibraryOptions;
  reader: IndexReader;
  writer: IndexWriter;
  index: Db;
  userDb: Db;
  journal: Journal;
  emulatorChoices: StoredChoices;
  close(): void;
}

export function openStores(options: LibraryOptions, problems: Problem[] = []): Stores {
  const userDb = openUserDb(options.folders.data, problems);
  const index = openIndex(options);
  return {
    options,
    reader: new IndexReader(index),
    writer: new IndexWriter(index),
    index,
    userDb,
    journal: new Journal(userDb),
    emulatorChoices: new StoredChoices(userDb),
    close() {
      index.close();
      userDb.close();
    },
  };
}

/** For damage that opening does not show. The index is deleted, to be rebuilt; user.db is only ever set aside. */
export function reopenRepaired(stores: Stores, problems: Problem[]): Stores {
  const { options } = stores;
  stores.close();
  const userDb = userDbFileOf(options.folders.data);
  if (isDamaged(userDb)) setUserDbAside(userDb, problems);
  if (isDamaged(indexFileOf(options))) deleteIndex(options);
  return openStores(options, problems);
}

/** Also reads what the first view needs, so that damage there is mended before anything relies on it. */
export function openCheckedStores(options: LibraryOptions, problems: Problem[]): Stores {
  const stores = openStores(options, problems);
  try {
    stores.index.exec('SELECT * FROM facts; SELECT * FROM systems');
    stores.userDb.exec('SELECT * FROM memos; SELECT * FROM smart_collections');
    stores.journal.failures();
    return stores;
  } catch (error) {
    if (!isCorruption(error)) throw error;
    return reopenRepaired(stores, problems);
  }
}
