import type { Db } from '../storage/database.ts';

/** The launch commands from other people's files that the user has seen and approved. */
export class TrustedCommands {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  add(file: string, command: string): void {
    this.#db.prepare('INSERT OR IGNORE INTO trusted_commands VALUES (?, ?)').run(file, command);
  }

  has(file: string, command: string): boolean {
    const select = this.#db.prepare('SELECT 1 FROM trusted_commands WHERE file = ? AND command = ?');
    return select.get(file, command) !== undefined;
  }
}
