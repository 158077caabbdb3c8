import type { Play } from '../../preload/contract/plays.ts';
import type { Db } from '../storage/database.ts';
import type { SystemFolder } from './games.ts';
import { type Games, OF_GAME } from './games.ts';

const PLAYS_LISTED = 1000;

/** Every game that Divan itself has timed. */
export class Plays {
  readonly #db: Db;
  readonly #games: Games;

  constructor(db: Db, games: Games) {
    this.#db = db;
    this.#games = games;
  }

  add(system: SystemFolder, path: string, { startedAt, seconds }: Play): void {
    this.#db
      .prepare('INSERT INTO plays (game, started_at, seconds) VALUES (?, ?, ?)')
      .run(this.#games.idOf(system, path), startedAt, seconds);
  }

  /** Newest first. */
  of(system: SystemFolder, path: string): Play[] {
    return this.#db
      .prepare<[object], Play>(
        `SELECT started_at AS startedAt, seconds FROM plays WHERE ${OF_GAME} ORDER BY started_at DESC LIMIT ${PLAYS_LISTED}`,
      )
      .all({ game: this.#games.find(system, path) });
  }

  secondsBetween(from: number, until: number): number {
    const total = this.#db
      .prepare<[number, number], number>('SELECT total(seconds) FROM plays WHERE started_at >= ? AND started_at < ?')
      .pluck();
    return total.get(from, until) ?? 0;
  }
}
