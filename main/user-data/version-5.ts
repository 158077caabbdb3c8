import { join } from 'node:path';
import { isInside, pathBelow } from '../files/paths.ts';
import type { Db } from '../storage/database.ts';
import { summaryFromEnglish } from './summaries.ts';

const NEW_TABLES = `
  CREATE TABLE folders (
    id INTEGER PRIMARY KEY, system TEXT NOT NULL, rom_folder TEXT NOT NULL, layout TEXT, UNIQUE (system, rom_folder));
  CREATE TABLE games (
    id INTEGER PRIMARY KEY AUTOINCREMENT, folder INTEGER REFERENCES folders, path TEXT NOT NULL,
    first_seen INTEGER NOT NULL DEFAULT 0, missing_since INTEGER, merged_into INTEGER,
    was_imported INTEGER NOT NULL DEFAULT 0, size INTEGER, hash TEXT, modified_at INTEGER, inode TEXT,
    UNIQUE (folder, path));
  CREATE INDEX missing_games ON games (missing_since) WHERE missing_since NOT NULL;
  CREATE INDEX merged_games ON games (merged_into) WHERE merged_into NOT NULL;
  CREATE TABLE file_matches (
    id INTEGER PRIMARY KEY AUTOINCREMENT, game INTEGER NOT NULL, candidate INTEGER NOT NULL, state TEXT NOT NULL,
    UNIQUE (game, candidate));
  CREATE TABLE collection_changes (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, game INTEGER NOT NULL, is_member INTEGER NOT NULL);
  CREATE TABLE system_emulators (
    system TEXT NOT NULL, rom_folder TEXT NOT NULL, label TEXT NOT NULL, UNIQUE (system, rom_folder));
  CREATE TABLE game_emulators (game INTEGER PRIMARY KEY, label TEXT NOT NULL);
  CREATE TEMP TABLE files (file TEXT PRIMARY KEY, game INTEGER NOT NULL);
  ALTER TABLE edits ADD COLUMN relinks TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE writes ADD COLUMN games TEXT NOT NULL DEFAULT '[]';
  UPDATE edits SET summary = summary_from_english(summary);
  UPDATE writes SET target = replace(target, '"borrowed":', '"isReadOnly":');`;

const FILES_NAMED = `
  SELECT file, system FROM plays
  UNION ALL SELECT file, '' FROM trusted_commands
  UNION ALL SELECT file, '' FROM typed_values
  UNION ALL SELECT file, '' FROM findings
  UNION ALL SELECT substr(subject, 6), '' FROM emulator_choices WHERE subject LIKE 'game %'`;

const REKEYED_TABLES = `
  ALTER TABLE plays RENAME TO old_plays;
  ALTER TABLE trusted_commands RENAME TO old_trusted_commands;
  ALTER TABLE typed_values RENAME TO old_typed_values;
  ALTER TABLE findings RENAME TO old_findings;
  CREATE TABLE plays (id INTEGER PRIMARY KEY, game INTEGER NOT NULL, started_at INTEGER NOT NULL, seconds INTEGER NOT NULL);
  CREATE INDEX plays_by_game ON plays (game);
  CREATE TABLE trusted_commands (game INTEGER NOT NULL, command TEXT NOT NULL, PRIMARY KEY (game, command)) WITHOUT ROWID;
  CREATE TABLE typed_values (
    game INTEGER NOT NULL, kind TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (game, kind, value)) WITHOUT ROWID;
  CREATE TABLE findings (
    game INTEGER NOT NULL, source TEXT NOT NULL, basis TEXT NOT NULL, found_at INTEGER NOT NULL, finding TEXT NOT NULL,
    PRIMARY KEY (game, source, basis));
  INSERT INTO plays SELECT id, game, started_at, seconds FROM old_plays JOIN files USING (file);
  INSERT INTO trusted_commands SELECT game, command FROM old_trusted_commands JOIN files USING (file);
  INSERT INTO typed_values SELECT game, kind, value FROM old_typed_values JOIN files USING (file);
  INSERT INTO findings SELECT game, source, basis, found_at, finding FROM old_findings JOIN files USING (file);
  INSERT INTO game_emulators SELECT game, label FROM emulator_choices JOIN files ON file = substr(subject, 6)
    WHERE subject LIKE 'game %';
  DROP TABLE old_plays;
  DROP TABLE old_trusted_commands;
  DROP TABLE old_typed_values;
  DROP TABLE old_findings;
  DROP TABLE emulator_choices;
  DROP TABLE files;`;

/** The parts of version 4's JSON that the migration reads. They are spelled out here, since they must never change. */
interface OldTarget {
  context: { name: string; romFolder: string };
}
interface OldChange {
  operations?: { path?: string }[];
  play?: { path: string };
}

class Rekeying {
  readonly #db: Db;
  readonly #folders: { id: number; romFolder: string; isImported: boolean }[] = [];

  constructor(db: Db) {
    this.#db = db;
  }

  /** The journal is the only part of version 4 that says where ROM folders begin. */
  placeGamesOfWrites(): void {
    const writes = this.#db.prepare<[], { id: number; target: string; change: string }>('SELECT * FROM writes').all();
    for (const write of writes) {
      const target: OldTarget = JSON.parse(write.target);
      const { operations = [], play }: OldChange = JSON.parse(write.change);
      const { name, romFolder } = target.context;
      const isImported = name === '';
      const folder = this.#folderId(name, romFolder, JSON.stringify({ target, isImported }));
      if (!this.#folders.some(({ id }) => id === folder)) this.#folders.push({ id: folder, romFolder, isImported });
      const paths = [play, ...operations].flatMap((part) => part?.path ?? []);
      const games = paths.map((path) => [path, this.#gameId(join(romFolder, path), folder, path)]);
      this.#db.prepare('UPDATE writes SET games = ? WHERE id = ?').run(JSON.stringify(games), write.id);
    }
  }

  /** A game in no known folder keeps its whole path, until a scan finds where it belongs. */
  placeOtherGames(): void {
    for (const { file, system } of this.#db.prepare<[], { file: string; system: string }>(FILES_NAMED).all()) {
      const known = this.#folders.find(({ romFolder, isImported }) => !isImported && isInside(romFolder, file));
      if (known) this.#gameId(file, known.id, pathBelow(known.romFolder, file));
      else this.#gameId(file, this.#folderId(system, '', null), file);
    }
  }

  copySystemEmulators(): void {
    const choices = this.#db.prepare<[], { subject: string; label: string }>('SELECT * FROM emulator_choices').all();
    for (const { subject, label } of choices) {
      const [, system, romFolder] = /^system (.*?) ((?:[a-z]:)?[\\/].*)$/is.exec(subject) ?? [];
      if (system) this.#db.prepare('REPLACE INTO system_emulators VALUES (?, ?, ?)').run(system, romFolder, label);
    }
  }

  #folderId(system: string, romFolder: string, layout: string | null): number {
    return this.#db
      .prepare<unknown[], number>(
        'INSERT INTO folders (system, rom_folder, layout) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET layout = excluded.layout RETURNING id',
      )
      .pluck()
      .get(system, romFolder, layout) as number;
  }

  #gameId(file: string, folder: number, path: string): number {
    const known = this.#db.prepare<[string], number>('SELECT game FROM files WHERE file = ?').pluck().get(file);
    if (known) return known;
    const { lastInsertRowid } = this.#db.prepare('INSERT INTO games (folder, path) VALUES (?, ?)').run(folder, path);
    this.#db.prepare('INSERT INTO files VALUES (?, ?)').run(file, lastInsertRowid);
    return Number(lastInsertRowid);
  }
}

/** Version 4 knew games by their absolute paths, and kept each edit's summary in English. */
export function toVersion5(db: Db): void {
  db.function('summary_from_english', (text) => JSON.stringify(summaryFromEnglish(String(text))));
  db.exec(NEW_TABLES);
  const migration = new Rekeying(db);
  migration.placeGamesOfWrites();
  migration.placeOtherGames();
  migration.copySystemEmulators();
  db.exec(REKEYED_TABLES);
}
