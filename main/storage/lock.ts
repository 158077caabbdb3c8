import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { digest } from '../files/digest.ts';
import { errorCode } from '../files/probe.ts';

const WAIT_MS = 120_000;

function takeLock(lockFile: string, timeout: number): () => void {
  mkdirSync(dirname(lockFile), { recursive: true, mode: 0o700 });
  const lock = new Database(lockFile, { timeout });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => lock.close();
  } catch (error) {
    lock.close();
    throw error;
  }
}

/**
 * Runs `work` while no other process or thread holds the same lock file.
 * The lock is SQLite's, which the operating system releases when its holder dies, so none is ever stale.
 */
export function withLock<T>(lockFile: string, work: () => T): T {
  const release = takeLock(lockFile, WAIT_MS);
  try {
    return work();
  } finally {
    release();
  }
}

/** Gives the lock's release, or undefined at once if another holds it. */
export function tryLock(lockFile: string): (() => void) | undefined {
  try {
    return takeLock(lockFile, 0);
  } catch (error) {
    if (errorCode(error) === 'SQLITE_BUSY') return undefined;
    throw error;
  }
}

/** A lock file that every Divan of this user agrees on, whatever its home, and that litters no ROM folder. */
export const lockFileFor = (realPath: string): string =>
  join(tmpdir(), `divan-locks-${process.getuid?.() ?? 'user'}`, digest(realPath));
