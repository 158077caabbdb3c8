import type { Problem } from '../../preload/contract/problem.ts';
import { FacetTable } from '../index/facet-table.ts';
import { FileHashes } from '../index/file-hashes.ts';
import { openIndex } from '../index/index-db.ts';
import { IndexReader } from '../index/index-reader.ts';
import { IndexWriter } from '../index/index-writer.ts';
import type { LibraryOptions } from '../index/options.ts';
import { EmulatorChoiceStore } from '../user-data/emulator-choices.ts';
import { Journal } from '../user-data/journal.ts';
import { Memos } from '../user-data/memos.ts';
import { Plays } from '../user-data/plays.ts';
import { ScrapeJobs } from '../user-data/scrape-jobs.ts';
import { ScrapeResults } from '../user-data/scrape-results.ts';
import { SmartCollections } from '../user-data/smart-collections.ts';
import { TrustedCommands } from '../user-data/trusted-commands.ts';
import { TypedValues } from '../user-data/typed-values.ts';
import { openUserDb } from '../user-data/user-db.ts';

export type Stores = ReturnType<typeof openStores>;

/** Opens one thread's connections to the two databases. All SQL lies behind what this returns. */
export function openStores(options: LibraryOptions, problems: Problem[] = []) {
  const userDb = openUserDb(options.folders.data, problems);
  const index = openIndex(options);
  return {
    options,
    reader: new IndexReader(index),
    writer: new IndexWriter(index),
    facets: new FacetTable(index),
    hashes: new FileHashes(index),
    journal: new Journal(userDb),
    plays: new Plays(userDb),
    emulatorChoices: new EmulatorChoiceStore(userDb),
    typedValues: new TypedValues(userDb),
    trustedCommands: new TrustedCommands(userDb),
    smartCollections: new SmartCollections(userDb),
    scrapeJobs: new ScrapeJobs(userDb),
    scrapeResults: new ScrapeResults(userDb),
    memos: new Memos(userDb),
    inUserTransaction: <T>(work: () => T): T => userDb.transaction(work).immediate(),
    close(): void {
      index.close();
      userDb.close();
    },
  };
}
