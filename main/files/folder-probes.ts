import type { Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import { logUnlessUnreachable, settlesWithin } from './probe.ts';
import { nativePath } from './raw-names.ts';

/** Long enough for a sleeping disk to spin up. */
const ANSWER_WITHIN_MS = 10_000;
const FRESH_MS = 1000;
const AT_ONCE_IN_A_FOLDER = 8;
const FOLDERS_KEPT = 50_000;

interface Probe {
  startedAt: number;
  settledAt?: number;
  stats: Promise<Stats | undefined>;
  /** Limits how many of its children are asked about at once. */
  limit: LimitFunction;
}

/**
 * A call to a dead network share never returns, and keeps one of the process's few file threads for good. So a
 * folder is asked about only after its parent has answered, and never again while the last question is open.
 */
export class FolderProbes {
  readonly #probes = new Map<string, Probe>();

  /** Undefined if it is not there. It may never resolve. */
  stat(folder: string): Promise<Stats | undefined> {
    return this.#probe(folder).stats;
  }

  /** Whether it is safe to touch. Once it is overdue, this says no at once. */
  answers(folder: string, timeoutMs = ANSWER_WITHIN_MS): Promise<boolean> {
    const { startedAt, settledAt, stats } = this.#probe(folder);
    if (settledAt) return Promise.resolve(true);
    return settlesWithin(stats, Math.max(0, startedAt + timeoutMs - Date.now()));
  }

  forget(): void {
    for (const [folder, { settledAt }] of this.#probes) if (settledAt) this.#probes.delete(folder);
  }

  #probe(folder: string): Probe {
    const known = this.#probes.get(folder);
    if (known && Date.now() - (known.settledAt ?? Infinity) < FRESH_MS) return known;
    if (this.#probes.size > FOLDERS_KEPT) this.forget();
    const parent = dirname(folder) === folder ? undefined : this.#probe(dirname(folder));
    const ask = () => stat(nativePath(folder)).catch(logUnlessUnreachable);
    const stats = parent ? parent.stats.then((above) => above && parent.limit(ask)) : ask();
    const probe: Probe = { startedAt: Date.now(), stats, limit: known?.limit ?? pLimit(AT_ONCE_IN_A_FOLDER) };
    void stats.then(() => {
      probe.settledAt = Date.now();
    });
    this.#probes.set(folder, probe);
    return probe;
  }
}

const shared = new FolderProbes();
export const folderAnswers = (folder: string, timeoutMs?: number): Promise<boolean> =>
  shared.answers(folder, timeoutMs);
