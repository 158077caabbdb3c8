import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { errorCode, reasonFor } from '../files/probe.ts';

export type Db = Database.Database;

export const COMPANION_SUFFIXES = ['-wal', '-shm', '-journal'];

export const isCorruption = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '');

/** SQL, or code for what SQL cannot do. */
export type Migration = string | ((db: Db) => void);

export interface Schema {
  /** Each takes the database from its position in the list to the next version. Never change a released one. */
  migrations: Migration[];
  prepare(db: Db): void;
  /** Gets a damaged file out of the way, so that a new one can be made. */
  discard(file: string): void;
}

/** Compiling a statement costs more than running most of Divan's, so each is compiled once. */
function keepStatements(db: Db): void {
  const compile = db.prepare.bind(db);
  const statements = new Map<string, Database.Statement>();
  db.prepare = ((sql: string) => {
    const kept = statements.get(sql);
    if (kept && !kept.busy) return kept;
    const statement = compile(sql);
    statements.set(sql, statement);
    return statement;
  }) as Db['prepare'];
}

function open(file: string, { migrations, prepare }: Schema): Db {
  mkdirSync(dirname(file), { recursive: true });
  const db = new Database(file, { timeout: 60_000 });
  keepStatements(db);
  const version = () => db.pragma('user_version', { simple: true }) as number;
  try {
    if (version() > migrations.length) {
      const message = msg('This database was written by a newer Divan.');
      throw new ProblemError({ file, message, remedy: msg('Update Divan, or move the file away.') });
    }
    prepare(db);
    if (version() === migrations.length) return db;
    db.transaction(() => {
      // Asked again, since another process may have migrated while this one waited for its turn.
      for (const migration of migrations.slice(version())) {
        if (typeof migration === 'string') db.exec(migration);
        else migration(db);
      }
      db.pragma(`user_version = ${migrations.length}`);
    }).immediate();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function openDatabase(file: string, schema: Schema): Db {
  try {
    return open(file, schema);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    if (!isCorruption(error)) {
      const message = msg('Divan cannot open its database: {reason}.', { reason: reasonFor(error) });
      throw new ProblemError({
        file,
        message,
        remedy: msg('Check that the folder is writable and its disk has room.'),
      });
    }
    schema.discard(file);
    return open(file, schema);
  }
}

/** Reads the whole file, so it is asked only once something has failed. */
export function isDamaged(file: string): boolean {
  const db = new Database(file, { timeout: 60_000 });
  try {
    return db.pragma('integrity_check(1)', { simple: true }) !== 'ok';
  } catch (error) {
    return isCorruption(error);
  } finally {
    db.close();
  }
}
