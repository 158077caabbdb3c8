import type { Db } from '../storage/database.ts';

/** Small things that Divan remembers between runs. */
export class Memos {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  read<T>(name: string): T | undefined {
    const value = this.#db.prepare<[string], string>('SELECT value FROM memos WHERE name = ?').pluck().get(name);
    return value === undefined ? undefined : JSON.parse(value);
  }

  /** Gives each memo's JSON. */
  readAll(): string[] {
    return this.#db.prepare<[], string>('SELECT value FROM memos').pluck().all();
  }

  write(name: string, value: unknown): void {
    const text = JSON.stringify(value);
    if (JSON.stringify(this.read(name)) === text) return;
    this.#db.prepare('REPLACE INTO memos VALUES (?, ?)').run(name, text);
  }
}
