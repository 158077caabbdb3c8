import type { Db } from '../storage/database.ts';

/** Small things that Divan remembers between runs. Undefined if there is none. */
export function readMemo<T>(userDb: Db, name: string): T | undefined {
  const value = userDb.prepare<[string], string>('SELECT value FROM memos WHERE name = ?').pluck().get(name);
  return value === undefined ? undefined : JSON.parse(value);
}

export function writeMemo(userDb: Db, name: string, value: unknown): void {
  if (JSON.stringify(readMemo(userDb, name)) === JSON.stringify(value)) return;
  userDb.prepare('REPLACE INTO memos VALUES (?, ?)').run(name, JSON.stringify(value));
}
