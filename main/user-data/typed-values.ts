import { join } from 'node:path';
import type { ValueChange } from '../../preload/contract/editing.ts';
import { isMediaType } from '../../preload/contract/media.ts';
import { type ResourceKind, SCRAPED_FIELDS } from '../../preload/contract/scraping.ts';
import { isFile } from '../files/probe.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import type { Db } from '../storage/database.ts';
import type { System } from '../systems/model.ts';

/** What the user typed or chose in Divan, which no scrape may replace. It outlasts the edit history. */
export class TypedValues {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A media type's value is the path that its file was given. */
  note(
    systems: System[],
    edited: { entry: IndexedEntry; changes: ValueChange[] }[],
    media: { type: string; add?: { destination: string } }[],
  ): void {
    const insert = this.#db.prepare('INSERT OR IGNORE INTO typed_values VALUES (?, ?, ?)');
    for (const { entry, changes } of edited) {
      const file = join(systems.find(({ id }) => id === entry.system)?.romFolder ?? '', entry.path);
      for (const { field, after } of changes)
        if (after !== undefined && SCRAPED_FIELDS.some((each) => each === field))
          insert.run(file, field, String(after));
      for (const { type, add } of media) if (add) insert.run(file, type, add.destination);
    }
  }

  /** Whether the value that the entry has now is one of them. */
  has({ romFolder }: System, { path, metadata }: IndexedEntry, kind: ResourceKind): boolean {
    return this.#db
      .prepare<string[], string>('SELECT value FROM typed_values WHERE file = ? AND kind = ?')
      .pluck()
      .all(join(romFolder, path), kind)
      .some((value) => (isMediaType(kind) ? isFile(value) : value === String(metadata[kind])));
  }
}
