import type { Arrangement } from '../../preload/contract/lists.ts';
import type { Db } from '../storage/database.ts';

/** A saved filter. */
export interface SmartCollection extends Arrangement {
  name: string;
}

export class SmartCollections {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  all(): SmartCollection[] {
    return this.#db
      .prepare<[], { name: string; query: string }>('SELECT name, query FROM smart_collections ORDER BY name')
      .all()
      .map(({ name, query }) => ({ name, ...JSON.parse(query) }));
  }

  /** Replaces one of the same name. */
  save({ name, ...query }: SmartCollection): void {
    this.#db.prepare('REPLACE INTO smart_collections VALUES (?, ?)').run(name, JSON.stringify(query));
  }

  remove(name: string): void {
    this.#db.prepare('DELETE FROM smart_collections WHERE name = ?').run(name);
  }
}
