import type { Db } from '../storage/database.ts';
import type { GameId } from './games.ts';

export interface CollectionChange {
  id: number;
  name: string;
  game: GameId;
  isMember: boolean;
}

/** Changes to collections that wait for another program to finish writing the file. */
export class CollectionChanges {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** In the order that they were made. */
  all(): CollectionChange[] {
    return this.#db
      .prepare<[], { id: number; name: string; game: GameId; is_member: number }>(
        'SELECT * FROM collection_changes ORDER BY id',
      )
      .all()
      .map(({ is_member, ...change }) => ({ ...change, isMember: is_member === 1 }));
  }

  add(name: string, game: GameId, isMember: boolean): void {
    this.#db
      .prepare('INSERT INTO collection_changes (name, game, is_member) VALUES (?, ?, ?)')
      .run(name, game, Number(isMember));
  }

  remove(changes: CollectionChange[]): void {
    this.#db
      .prepare('DELETE FROM collection_changes WHERE id IN (SELECT value FROM json_each(?))')
      .run(JSON.stringify(changes.map(({ id }) => id)));
  }
}
