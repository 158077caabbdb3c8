import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from './atomic-write.ts';
import { digest } from './digest.ts';
import { namesIn, readIfPresent, statIfReachable } from './probe.ts';

/** Of the versions that had more entries than the next, this many of the newest are kept, and the fullest. */
const FULLER_VERSIONS_KEPT = 5;
const COPY_NAME = /^(seen|fuller)\.(\d+)\.([\da-f]{40})\./;

export interface SeenVersion {
  file: string;
  entries: number;
  digest: string;
  size: number;
  savedAt: number;
}

/**
 * A copy of a user's file as Divan last saw it. Once another program has emptied the file it is too late to make one.
 * Each copy's name says what is in it, so that nothing can fall out of step with it.
 */
export class LastSeen {
  readonly #folder: string;
  readonly #extension: string;

  constructor(folder: string, extension: string) {
    this.#folder = folder;
    this.#extension = extension;
  }

  version(): SeenVersion | undefined {
    return this.#copies('seen')[0];
  }

  /** Undefined if there is no copy, or a power cut has damaged it. */
  read(version = this.version()): Buffer | undefined {
    const bytes = version && readIfPresent(version.file);
    return bytes && digest(bytes) === version?.digest ? bytes : undefined;
  }

  /** Makes sure that the version last seen is kept, and flushed to disk, if it has more entries than this. */
  keepIfFullerThan(entries: number): void {
    for (const version of this.#copies('seen').filter((each) => each.entries > entries)) {
      const bytes = this.read(version);
      if (bytes) writeAtomically(this.#fileOf('fuller', version.entries, version.digest), bytes);
      this.#prune();
    }
  }

  /** The copy is not flushed, since a scan makes one of every gamelist. */
  note(bytes: Buffer, entries: number, contentDigest = digest(bytes)): void {
    const older = this.#copies('seen');
    if (older[0]?.digest === contentDigest) return;
    this.keepIfFullerThan(entries);
    const file = this.#fileOf('seen', entries, contentDigest);
    const temporary = join(this.#folder, `.${randomUUID()}.divan-tmp`);
    mkdirSync(this.#folder, { recursive: true });
    try {
      writeFileSync(temporary, bytes);
      renameSync(temporary, file);
    } finally {
      rmSync(temporary, { force: true });
    }
    for (const copy of older) if (copy.file !== file) rmSync(copy.file, { force: true });
  }

  #prune(): void {
    const copies = this.#copies('fuller');
    const [fullest] = [...copies].sort((a, b) => b.entries - a.entries);
    for (const copy of copies.slice(FULLER_VERSIONS_KEPT)) if (copy !== fullest) rmSync(copy.file, { force: true });
  }

  #fileOf(kind: 'seen' | 'fuller', entries: number, contentDigest: string): string {
    return join(this.#folder, `${kind}.${entries}.${contentDigest}${this.#extension}`);
  }

  /** Newest first. */
  #copies(kind: 'seen' | 'fuller'): SeenVersion[] {
    const copies = namesIn(this.#folder).flatMap((name) => {
      const [, ownKind, entries, contentDigest = ''] = COPY_NAME.exec(name) ?? [];
      const file = join(this.#folder, name);
      const stats = ownKind === kind ? statIfReachable(file) : undefined;
      if (!stats) return [];
      return { file, entries: Number(entries), digest: contentDigest, size: stats.size, savedAt: stats.mtimeMs };
    });
    return copies.sort((a, b) => b.savedAt - a.savedAt);
  }
}

export const isMuchSmaller = (now: { size: number; entries: number }, seen: SeenVersion | undefined): boolean =>
  seen !== undefined && now.size < seen.size / 2 && now.entries < seen.entries / 2;
