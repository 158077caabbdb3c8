import type { Arrangement } from '../../preload/contract/lists.ts';
import type { Db } from '../storage/database.ts';
import { checkCollectionName } from '../collections/names.ts';

/** A saved filter. */
export interface SmartCollection extends Arrangement {
  name: string;
}

export function smartCollections(userDb: Db): SmartCollection[] {
  return userDb
    .prepare<[], { name: string; query: string }>('SELECT name, query FROM smart_collections ORDER BY name')
    .all()
    .map(({ name, query }) => ({ name, ...JSON.parse(query) }));
}

/** Replaces one of the same name. Returns the name as stored. */
export function saveSmartCollection(userDb: Db, { name: typed, ...query }: SmartCollection): string {
  const name = checkCollectionName(typed);
  userDb.prepare('REPLACE INTO smart_collections VALUES (?, ?)').run(name, JSON.stringify(query));
  return name;
}

export function removeSmartCollection(userDb: Db, name: string): void {
  userDb.prepare('DELETE FROM smart_collections WHERE name = ?').run(name);
}
