import { isMediaType, MEDIA_TYPES } from '../../preload/contract/media.ts';
import type { ResourceKind } from '../../preload/contract/scraping.ts';
import { isFile } from '../files/probe.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import type { Db } from '../storage/database.ts';
import type { SystemFolder } from './games.ts';
import { type Games, OF_GAME } from './games.ts';

/** What the user typed or chose in Divan, which no scrape may replace. It outlasts the edit history. */
export class TypedValues {
  readonly #db: Db;
  readonly #games: Games;

  constructor(db: Db, games: Games) {
    this.#db = db;
    this.#games = games;
  }

  /** A media type's value is the path that its file was given. */
  note(system: SystemFolder, path: string, kind: ResourceKind, value: string): void {
    this.#db
      .prepare('INSERT OR IGNORE INTO typed_values VALUES (?, ?, ?)')
      .run(this.#games.idOf(system, path), kind, value);
  }

  valuesOf(system: SystemFolder, path: string, kind: ResourceKind): string[] {
    return this.#db
      .prepare<[object], string>(`SELECT value FROM typed_values WHERE ${OF_GAME} AND kind = @kind`)
      .pluck()
      .all({ game: this.#games.find(system, path), kind });
  }

  /** Whether the value that the entry has now is one of them. */
  has(system: SystemFolder, { path, metadata }: IndexedEntry, kind: ResourceKind): boolean {
    return this.valuesOf(system, path, kind).some((value) =>
      isMediaType(kind) ? isFile(value) : value === String(metadata[kind]),
    );
  }

  /** Follows media files that have moved. */
  movePaths(newPathOf: (path: string) => string): void {
    const chosen = this.#db
      .prepare<[string], { game: number; kind: string; value: string }>(
        'SELECT * FROM typed_values WHERE kind IN (SELECT value FROM json_each(?))',
      )
      .all(JSON.stringify(MEDIA_TYPES));
    const update = this.#db.prepare(
      'UPDATE OR REPLACE typed_values SET value = ? WHERE game = ? AND kind = ? AND value = ?',
    );
    for (const { game, kind, value } of chosen) {
      if (newPathOf(value) !== value) update.run(newPathOf(value), game, kind, value);
    }
  }
}
