import type { Db } from '../storage/database.ts';
import type { GameId } from './games.ts';

/** A game whose file is gone, and a game that may be the same file under another name. */
export interface FileMatch {
  game: GameId;
  candidate: GameId;
  state: 'certain' | 'doubtful' | 'rejected';
}

export type StoredMatch = FileMatch & { id: number };

/** Matches that wait to be relinked or reviewed, and those that the user has turned down for good. */
export class FileMatches {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** A match holds only while the one file is gone and the other is there. */
  inState(state: FileMatch['state']): StoredMatch[] {
    return this.#db
      .prepare<[string], StoredMatch>(
        `SELECT file_matches.* FROM file_matches
         CROSS JOIN games AS gone ON gone.id = game CROSS JOIN games AS found ON found.id = candidate
         WHERE state = ? AND gone.missing_since NOT NULL AND found.missing_since IS NULL AND found.folder NOT NULL
         ORDER BY file_matches.id`,
      )
      .all(state);
  }

  add({ game, candidate, state }: FileMatch): void {
    this.#db
      .prepare(
        `INSERT INTO file_matches (game, candidate, state) VALUES (?, ?, ?)
         ON CONFLICT DO UPDATE SET state = excluded.state WHERE state != 'rejected' AND state != excluded.state`,
      )
      .run(game, candidate, state);
  }

  /** For a game that has a file again. */
  forget(game: GameId): void {
    this.#db.prepare("DELETE FROM file_matches WHERE game = ? AND state != 'rejected'").run(game);
  }
}
