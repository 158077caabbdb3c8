import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { FOLDER_DEADLINE_MS } from '../../files/list-folder.ts';
import { logUnlessMissing, stampOf, statIfReachable, withDeadline } from '../../files/probe.ts';
import { nativePath } from '../../files/raw-names.ts';

/** FAT keeps times to two seconds, so something that changed this recently could change again unseen. */
const COARSEST_CLOCK_MS = 2000;

export interface InputsSnapshot {
  stamps: [path: string, stamp: string][];
  variables: [name: string, value: string | null][];
}

const statsOf = (path: string) => withDeadline(stat(nativePath(path)), FOLDER_DEADLINE_MS).catch(logUnlessMissing);

/** All that a source has looked at. While none of it changes, reading the source again would give the same games. */
export class Inputs {
  readonly #stamps = new Map<string, string>();
  readonly #variables = new Map<string, string | null>();
  readonly #startedAt = Date.now();
  #isCacheable = true;

  /** This must be called before the file is read. */
  noteFile(file: string): void {
    this.#note(file, statIfReachable(file));
  }

  /** Does the same for what may lie on a share that does not answer. */
  async noteRemote(path: string): Promise<Stats | undefined> {
    const stats = await statsOf(path);
    this.#note(path, stats);
    return stats;
  }

  variable(name: string): string | undefined {
    this.#variables.set(name, process.env[name] ?? null);
    return process.env[name];
  }

  /** Something that is there could not be read, and may be readable next time without having changed. */
  noteFailure(): void {
    this.#isCacheable = false;
  }

  /** Undefined if something failed, or was changed too recently to be sure of. */
  snapshot(): InputsSnapshot | undefined {
    return this.#isCacheable ? { stamps: [...this.#stamps], variables: [...this.#variables] } : undefined;
  }

  #note(path: string, stats: Stats | undefined): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(stats));
    if (stats && Math.abs(this.#startedAt - stats.mtimeMs) < COARSEST_CLOCK_MS) this.#isCacheable = false;
  }
}

export async function isUnchanged({ stamps, variables }: InputsSnapshot): Promise<boolean> {
  if (variables.some(([name, value]) => (process.env[name] ?? null) !== value)) return false;
  const checks = stamps.map(async ([path, stamp]) => stampOf(await statsOf(path)) === stamp);
  return (await Promise.all(checks)).every(Boolean);
}
