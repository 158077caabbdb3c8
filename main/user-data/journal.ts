import type { ValueChange } from '../../preload/contract/editing.ts';
import type { Message } from '../../preload/contract/message.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Change } from '../gamelist/change.ts';
import type { GamelistTarget } from '../gamelist/location.ts';
import type { Db } from '../storage/database.ts';
import type { GameId, GamePlace } from './games.ts';

const HISTORY_LENGTH = 1000;
/** The history's items, each by the ids of its first and last edit. */
const ITEMS = 'SELECT min(id) AS first, max(id) AS last FROM edits INDEXED BY edits_by_run GROUP BY coalesce(run, id)';

/** A media file that an edit put in place, took away, or both. Nothing is ever deleted, only moved to the store. */
export interface MovedFile {
  path: string;
  /** Where the file that was there is now. */
  keptAt?: string;
  added?: boolean;
  /** The file only changed its name, from this one. */
  renamedFrom?: string;
}

export interface NewWrite {
  target: GamelistTarget;
  change: Change;
  /** The game that each of the change's paths stood for, by which an undo finds it wherever it is by then. */
  games?: [path: string, game: GameId][];
}

export interface WriteResult {
  /** Of the file after the write. Noted beforehand, it tells after a crash whether the write happened. */
  digest: string;
  inverse: Change;
}

export interface Write extends NewWrite {
  id: number;
  result: WriteResult | null;
  failure: Problem | null;
  done: boolean;
}

/** A game that an edit gave a new file. */
export interface Relink {
  game: GameId;
  /** The id that the new file had by itself. */
  merged: GameId;
  from: GamePlace;
  to: GamePlace;
  /** The collections whose lines were changed. */
  collections: string[];
}

export interface NewEdit {
  summary: Message;
  changes: ValueChange[];
  movedFiles: MovedFile[];
  relinks?: Relink[];
  /** Edits that share one, as a scrape's batches do, are one item of the history and are undone together. */
  run?: string | undefined;
}

export interface Edit extends NewEdit {
  id: number;
  madeAt: number;
  undone: boolean;
}

type WriteRecord = {
  id: number;
  target: string;
  change: string;
  games: string;
  result: string | null;
  failure: string | null;
  done: number;
};
type EditRecord = {
  id: number;
  made_at: number;
  summary: string;
  details: string;
  moved_files: string;
  relinks: string;
  run: string | null;
  undone: number;
};

const toWrite = (record: WriteRecord): Write => ({
  id: record.id,
  target: JSON.parse(record.target),
  change: JSON.parse(record.change),
  games: JSON.parse(record.games),
  result: JSON.parse(record.result ?? 'null'),
  failure: JSON.parse(record.failure ?? 'null'),
  done: record.done === 1,
});

const toEdit = (record: EditRecord): Edit => ({
  id: record.id,
  madeAt: record.made_at,
  summary: JSON.parse(record.summary),
  changes: JSON.parse(record.details),
  movedFiles: JSON.parse(record.moved_files),
  relinks: JSON.parse(record.relinks),
  run: record.run ?? undefined,
  undone: record.undone === 1,
});

/** Every change is noted in user.db before any gamelist is touched, and stays noted until it is safely there. */
export class Journal {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** Gives the write's id. */
  addWrite({ target, change, games = [] }: NewWrite, edit: number | null = null): number {
    const { lastInsertRowid } = this.#db
      .prepare('INSERT INTO writes (edit, rom_folder, target, change, games) VALUES (?, ?, ?, ?, ?)')
      .run(edit, target.context.romFolder, JSON.stringify(target), JSON.stringify(change), JSON.stringify(games));
    return Number(lastInsertRowid);
  }

  /** Gives the edit's id. */
  addEdit({ summary, changes, movedFiles, relinks = [], run }: NewEdit, writes: NewWrite[]): number {
    return this.#db
      .transaction(() => {
        const texts = [summary, changes, movedFiles, relinks].map((value) => JSON.stringify(value));
        const { lastInsertRowid } = this.#db
          .prepare('INSERT INTO edits (made_at, summary, details, moved_files, relinks, run) VALUES (?, ?, ?, ?, ?, ?)')
          .run(Date.now(), ...texts, run ?? null);
        const id = Number(lastInsertRowid);
        for (const write of writes) this.addWrite(write, id);
        const oldest = this.#db
          .prepare(`SELECT min(first) - 1 FROM (${ITEMS} ORDER BY last DESC LIMIT ${HISTORY_LENGTH})`)
          .pluck()
          .get();
        this.#db.prepare('DELETE FROM writes WHERE edit <= ? AND done').run(oldest);
        this.#db
          .prepare('DELETE FROM edits WHERE id <= ? AND NOT EXISTS (SELECT 1 FROM writes WHERE edit = edits.id)')
          .run(oldest);
        return id;
      })
      .immediate();
  }

  /** Also calls off the edit's writes that still wait. */
  markUndone(edit: number): void {
    this.#db.prepare('DELETE FROM writes WHERE edit = ?').run(edit);
    this.#db.prepare('UPDATE edits SET undone = 1 WHERE id = ?').run(edit);
  }

  /** Removes an edit that changed nothing from the history. */
  removeEdit(edit: number): void {
    this.#db
      .transaction(() => {
        this.#db.prepare('DELETE FROM writes WHERE edit = ?').run(edit);
        this.#db.prepare('DELETE FROM edits WHERE id = ?').run(edit);
      })
      .immediate();
  }

  removeWrite(write: number): void {
    this.#db.prepare('DELETE FROM writes WHERE id = ?').run(write);
  }

  /** Sends a waiting write to where its gamelist is now. */
  retarget(write: number, target: GamelistTarget): void {
    this.#db
      .prepare('UPDATE writes SET rom_folder = ?, target = ? WHERE id = ? AND NOT done')
      .run(target.context.romFolder, JSON.stringify(target), write);
  }

  /** Follows media files that have moved, so that their edits can still be undone. */
  movePaths(newPathOf: (path: string) => string): void {
    const edits = this.#db
      .prepare<[], { id: number; moved_files: string }>(
        "SELECT id, moved_files FROM edits WHERE moved_files != '[]' AND NOT undone",
      )
      .all();
    for (const { id, moved_files: before } of edits) {
      const files: MovedFile[] = JSON.parse(before);
      const moved = files.map((file) => ({
        ...file,
        path: newPathOf(file.path),
        renamedFrom: file.renamedFrom && newPathOf(file.renamedFrom),
      }));
      const after = JSON.stringify(moved);
      if (after !== before) this.#db.prepare('UPDATE edits SET moved_files = ? WHERE id = ?').run(after, id);
    }
  }

  /** The edit with that id, or else the latest, and the others of its run, newest first. Undone ones are left out. */
  standingEdits(id: number | undefined): Edit[] {
    return this.#db
      .prepare<[number | null], EditRecord>(
        `WITH chosen AS (SELECT id, run FROM edits WHERE NOT undone AND id = coalesce(?, id) ORDER BY id DESC LIMIT 1)
         SELECT edits.* FROM chosen JOIN edits ON edits.id = chosen.id OR edits.run = chosen.run
         WHERE NOT undone ORDER BY edits.id DESC`,
      )
      .all(id ?? null)
      .map(toEdit);
  }

  /** Newest first. A run's last edit stands for it. */
  *edits(): Generator<Edit> {
    for (const record of this.#db
      .prepare<[], EditRecord>(`SELECT edits.* FROM (${ITEMS}) JOIN edits ON id = last ORDER BY id DESC`)
      .iterate())
      yield toEdit(record);
  }

  /** In the order that they must be made. */
  waitingWrites(romFolder?: string): Write[] {
    return this.#db
      .prepare<[{ romFolder: string | null }], WriteRecord>(
        'SELECT * FROM writes INDEXED BY waiting_writes WHERE NOT done AND rom_folder = coalesce(@romFolder, rom_folder) ORDER BY id',
      )
      .all({ romFolder: romFolder ?? null })
      .map(toWrite);
  }

  write(id: number): Write {
    return toWrite(this.#db.prepare<[number], WriteRecord>('SELECT * FROM writes WHERE id = ?').get(id) as WriteRecord);
  }

  hasWaitingWrites(): boolean {
    return this.#db.prepare('SELECT 1 FROM writes WHERE NOT done').get() !== undefined;
  }

  /** Why writes wait: one problem for each that was tried and failed. */
  failures(): Problem[] {
    return this.#db
      .prepare<[], string>('SELECT failure FROM writes INDEXED BY waiting_writes WHERE NOT done AND failure NOT NULL')
      .pluck()
      .all()
      .map((failure) => JSON.parse(failure));
  }

  /** Newest first. */
  writesOf(edit: number): Write[] {
    return this.#db
      .prepare<[number], WriteRecord>('SELECT * FROM writes WHERE edit = ? ORDER BY id DESC')
      .all(edit)
      .map(toWrite);
  }

  noteAttempt(write: number, result: WriteResult): void {
    this.#db.prepare('UPDATE writes SET result = ? WHERE id = ?').run(JSON.stringify(result), write);
  }

  noteFailure(write: number, problem: Problem): void {
    const failure = JSON.stringify(problem);
    this.#db.prepare('UPDATE writes SET failure = ? WHERE id = ? AND failure IS NOT ?').run(failure, write, failure);
  }

  noteDone(write: number): void {
    const { changes } = this.#db
      .prepare('UPDATE writes SET done = 1, failure = NULL WHERE id = ? AND edit NOT NULL')
      .run(write);
    if (!changes) this.#db.prepare('DELETE FROM writes WHERE id = ?').run(write);
  }
}
