import type { Metadata } from '../../preload/contract/fields.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Db } from '../storage/database.ts';
import type { System } from '../systems/model.ts';
import { FacetColumns } from './facet-columns.ts';
import { FLAG, facetsOf } from './facets.ts';
import { type Counts, type FoundEntry, type ImportedFacts, IndexReader, type SetupFacts } from './index-reader.ts';

export type DescribedEntry = FoundEntry & { metadata: Metadata; imported?: ImportedFacts | undefined };

/** What a scan learned of a system besides its entries. */
export interface SystemState {
  /** Of all that the entries were made from. While it stays the same, no gamelist needs parsing. Null asks for another look. */
  signature: string | null;
  folderIdentity: string | null;
  offline: boolean;
  chosenEmulator: string | undefined;
  problems: Problem[];
}

export interface LastScan {
  signature: string | null;
  folderIdentity: string | null;
  /** Version 0.1.0 noted only this of the folder. */
  device: number | null;
  hadEntries: number;
}

export class IndexWriter {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Systems that are no longer defined, or now lie elsewhere, are dropped with their entries. */
  storeSetup(facts: SetupFacts, systems: System[]): void {
    const places = JSON.stringify(systems.map(({ id, romFolder }) => [id, romFolder]));
    this.#atomically(() => {
      this.#db.prepare("REPLACE INTO facts VALUES ('setup', ?)").run(JSON.stringify(facts));
      this.#db
        .prepare(
          'DELETE FROM systems WHERE (id, rom_folder) NOT IN (SELECT value ->> 0, value ->> 1 FROM json_each(?))',
        )
        .run(places);
      const store = this.#db.prepare(
        `INSERT INTO systems (id, position, definition, rom_folder) VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET position = excluded.position, definition = excluded.definition
         WHERE position != excluded.position OR definition != excluded.definition`,
      );
      for (const [at, system] of systems.entries()) store.run(system.id, at, JSON.stringify(system), system.romFolder);
    });
  }

  lastScanOf(system: string): LastScan | undefined {
    return this.#db
      .prepare<[string], LastScan>(
        'SELECT signature, device, folder_identity AS folderIdentity, counts NOT NULL AS hadEntries FROM systems WHERE id = ?',
      )
      .get(system);
  }

  /** Makes the index hold exactly these entries. Those that stay keep their ids. */
  storeScan(system: string, entries: DescribedEntry[], state: SystemState): void {
    this.#atomically(() => {
      const { changes: isStillDefined } = this.#db
        .prepare(
          'UPDATE systems SET silent = 0, signature = ?, folder_identity = ?, offline = ?, chosen_emulator = ?, problems = ? WHERE id = ?',
        )
        .run(
          state.signature,
          state.folderIdentity,
          Number(state.offline),
          state.chosenEmulator,
          JSON.stringify(state.problems),
          system,
        );
      if (!isStillDefined) return;
      const { changes: removed } = this.#db
        .prepare('DELETE FROM entries WHERE system = ? AND path NOT IN (SELECT value FROM json_each(?))')
        .run(system, JSON.stringify(entries.map(({ path }) => path)));
      this.#storeImported(system, entries);
      const { ids, hasChanged } = this.#upsert(system, entries);
      if (!hasChanged && removed === 0) return;
      new FacetColumns(this.#db, system).replace(entries.map((entry, at) => facetsOf(ids[at] ?? 0, entry)));
      this.#recount(system);
    });
  }

  /** Notes that a scan found nothing. False if the system has entries or problems, which only `storeScan` clears. */
  noteStillEmpty(system: string): boolean {
    const signature = this.#db
      .prepare<[string], string | null>(
        "SELECT signature FROM systems WHERE id = ? AND NOT silent AND counts IS NULL AND problems = '[]'",
      )
      .pluck()
      .get(system);
    if (signature === null) this.#db.prepare("UPDATE systems SET signature = 'empty' WHERE id = ?").run(system);
    return signature !== undefined;
  }

  /** For a folder that does not answer. Its entries stay as they are. With a whole drive, only systems with games are named. */
  storeSilence(system: string, problem: Problem, isAlone: boolean): void {
    this.#db
      .prepare(
        "UPDATE systems SET silent = 1, offline = 1, signature = 'silent', problems = iif(? OR counts NOT NULL, ?, '[]') WHERE id = ?",
      )
      .run(Number(isAlone), JSON.stringify([problem]), system);
  }

  /** Shows an edit without waiting for a scan, which then checks the whole system again. */
  storeEdited(system: string, entries: DescribedEntry[]): void {
    this.#atomically(() => {
      const reader = new IndexReader(this.#db);
      // A scan may have removed one meanwhile.
      const changes = entries.flatMap((entry) => {
        const old = reader.entryAt(system, entry.path);
        return old ? { entry, before: facetsOf(old.id, old), after: facetsOf(old.id, entry) } : [];
      });
      this.#upsert(
        system,
        changes.map(({ entry }) => entry),
      );
      new FacetColumns(this.#db, system).patch(changes);
      this.outdate(system);
      this.#recount(system);
    });
  }

  /** Has the next scan read the system's gamelist again. */
  outdate(system: string): void {
    this.#db.prepare('UPDATE systems SET signature = NULL WHERE id = ?').run(system);
  }

  /** Shows a choice of emulator without waiting for a scan. */
  storeChosenEmulator(system: string, label: string | undefined): void {
    this.#db.prepare('UPDATE systems SET chosen_emulator = ?, signature = NULL WHERE id = ?').run(label, system);
  }

  forgetOfflineSystems(): void {
    this.#db.exec('DELETE FROM systems WHERE offline');
  }

  #atomically(work: () => void): void {
    this.#db.transaction(work).immediate();
  }

  #storeImported(system: string, entries: DescribedEntry[]): void {
    this.#db.prepare('DELETE FROM imported WHERE system = ?').run(system);
    const store = this.#db.prepare('INSERT INTO imported VALUES (?, ?, ?)');
    for (const { path, imported } of entries) if (imported) store.run(system, path, JSON.stringify(imported));
  }

  /** Gives each entry's id, and whether any was new or different. */
  #upsert(system: string, entries: DescribedEntry[]): { ids: number[]; hasChanged: boolean } {
    const select = this.#db.prepare<[string, string], { id: number; content: string }>(
      'SELECT id, kind || is_directory || parent || metadata AS content FROM entries WHERE system = ? AND path = ?',
    );
    const insert = this.#db.prepare(
      'INSERT INTO entries (kind, is_directory, parent, metadata, system, path) VALUES (?, ?, ?, ?, ?, ?)',
    );
    const update = this.#db.prepare(
      'UPDATE entries SET kind = ?, is_directory = ?, parent = ?, metadata = ? WHERE id = ?',
    );
    const isFirstScan = !this.lastScanOf(system)?.hadEntries;
    let hasChanged = false;
    const ids = entries.map(({ path, parent, kind, isDirectory, metadata }) => {
      const directory = Number(isDirectory);
      const json = JSON.stringify(metadata);
      const old = isFirstScan ? undefined : select.get(system, path);
      if (old && old.content === kind + directory + parent + json) return old.id;
      hasChanged = true;
      if (old) update.run(kind, directory, parent, json, old.id);
      return old?.id ?? Number(insert.run(kind, directory, parent, json, system, path).lastInsertRowid);
    });
    return { ids, hasChanged };
  }

  #recount(system: string): void {
    const flags = new FacetColumns(this.#db, system).read('flags') as number[];
    const count = (entries: number[]): Counts => {
      const games = entries.filter((own) => own & FLAG.counted);
      return {
        entries: entries.length,
        games: games.length,
        favorites: games.filter((own) => own & FLAG.favorite).length,
      };
    };
    const counts = { all: count(flags), unhidden: count(flags.filter((own) => !(own & FLAG.hidden))) };
    // The clock keeps revisions apart even across a rebuilt index.
    this.#db
      .prepare('UPDATE systems SET counts = ?, revision = max(revision + 1, ?) WHERE id = ?')
      .run(flags.length > 0 ? JSON.stringify(counts) : null, Date.now(), system);
  }
}
