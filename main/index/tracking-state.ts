import type { EntryKind } from '../../preload/contract/fields.ts';
import type { Db } from '../storage/database.ts';

export interface TrackedSystem {
  id: string;
  revision: number;
  /** Entries with a higher id have come since the system was last compared with user.db. */
  lastEntry: number;
  hasChanged: number;
}

export interface EntryPath {
  id: number;
  path: string;
  kind: EntryKind;
}

/** How far each system's entries have been compared with the games of user.db. */
export class TrackingState {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  /** The reachable systems that have changed since, or that still have files without a fingerprint. */
  due(): TrackedSystem[] {
    return this.#db
      .prepare<[], TrackedSystem>(
        `SELECT id, revision, tracked_entry AS lastEntry, revision != tracked_revision AS hasChanged FROM systems
         WHERE NOT offline AND revision != 0 AND (revision != tracked_revision OR NOT is_fingerprinted) ORDER BY position`,
      )
      .all();
  }

  /** Newest first. */
  pathsOf(system: string): EntryPath[] {
    const paths = this.#db
      .prepare<[string], EntryPath>('SELECT id, path, kind FROM entries WHERE system = ?')
      .all(system);
    return paths.sort((a, b) => b.id - a.id);
  }

  noteTracked({ id, revision }: TrackedSystem, lastEntry: number, isFingerprinted: boolean): void {
    this.#db
      .prepare('UPDATE systems SET tracked_revision = ?, tracked_entry = ?, is_fingerprinted = ? WHERE id = ?')
      .run(revision, lastEntry, Number(isFingerprinted), id);
  }
}
