import type { Play } from '../../preload/contract/plays.ts';
import type { Db } from '../storage/database.ts';

const PLAYS_LISTED = 1000;

/** Every game that Divan itself has timed. */
export class Plays {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  add(system: string, file: string, { startedAt, seconds }: Play): void {
    this.#db
      .prepare('INSERT INTO plays (system, file, started_at, seconds) VALUES (?, ?, ?, ?)')
      .run(system, file, startedAt, seconds);
  }

  /** Newest first. */
  of(file: string): Play[] {
    return this.#db
      .prepare<[string, number], Play>(
        'SELECT started_at AS startedAt, seconds FROM plays WHERE file = ? ORDER BY started_at DESC LIMIT ?',
      )
      .all(file, PLAYS_LISTED);
  }

  secondsBetween(from: number, until: number): number {
    const total = this.#db
      .prepare<[number, number], number>('SELECT total(seconds) FROM plays WHERE started_at >= ? AND started_at < ?')
      .pluck();
    return total.get(from, until) ?? 0;
  }
}
