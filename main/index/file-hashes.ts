import type { Db } from '../storage/database.ts';

/** What was worked out from files' contents. Each value holds only while its file keeps the same stamp. */
export class FileHashes {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  sha1Of(file: string, stamp: string): string | undefined {
    return this.#db
      .prepare<[string, string], string>('SELECT sha1 FROM hashes WHERE file = ? AND stamp = ?')
      .pluck()
      .get(file, stamp);
  }

  storeSha1(file: string, stamp: string, sha1: string): void {
    this.#db.prepare('REPLACE INTO hashes VALUES (?, ?, ?)').run(file, stamp, sha1);
  }

  checksumsOf<Checksums>(file: string, stamp: string): Checksums[] | undefined {
    const stored = this.#db
      .prepare<[string, string], string>('SELECT checksums FROM fingerprints WHERE file = ? AND stamp = ?')
      .pluck()
      .get(file, stamp);
    return stored === undefined ? undefined : JSON.parse(stored);
  }

  storeChecksums(file: string, stamp: string, checksums: unknown[]): void {
    this.#db.prepare('REPLACE INTO fingerprints VALUES (?, ?, ?)').run(file, stamp, JSON.stringify(checksums));
  }
}
