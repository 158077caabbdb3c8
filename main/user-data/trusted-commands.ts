import type { Db } from '../storage/database.ts';
import type { SystemFolder } from './games.ts';
import { type Games, OF_GAME } from './games.ts';

/** The launch commands from other people's files that the user has seen and approved. */
export class TrustedCommands {
  readonly #db: Db;
  readonly #games: Games;

  constructor(db: Db, games: Games) {
    this.#db = db;
    this.#games = games;
  }

  add(system: SystemFolder, path: string, command: string): void {
    this.#db
      .prepare('INSERT OR IGNORE INTO trusted_commands VALUES (?, ?)')
      .run(this.#games.idOf(system, path), command);
  }

  has(system: SystemFolder, path: string, command: string): boolean {
    const select = this.#db.prepare(`SELECT 1 FROM trusted_commands WHERE ${OF_GAME} AND command = @command`);
    return select.get({ game: this.#games.find(system, path), command }) !== undefined;
  }
}
