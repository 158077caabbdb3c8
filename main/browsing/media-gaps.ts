import { setImmediate } from 'node:timers/promises';
import { MISSABLE_MEDIA } from '../../preload/contract/lists.ts';
import type { IndexedSystem, IndexReader } from '../index/index-reader.ts';
import type { MediaResolver } from '../media/resolver.ts';

const BATCH_SIZE = 500;
/** Media folders are not watched, so what was found is trusted only this long. */
const MAX_AGE_MS = 30_000;

/** Which games lack which media. Media is not in the index, so this is found out only when a filter asks. */
export class MediaGaps {
  readonly #cache = new Map<string, { revision: number; at: number; lacking: Map<string, number[]> }>();
  readonly #reader: () => IndexReader;
  readonly #media: MediaResolver;

  constructor(reader: () => IndexReader, media: MediaResolver) {
    this.#reader = reader;
    this.#media = media;
  }

  /** The answer is as of the last `update`. */
  readonly lacking = (type: string): number[] =>
    [...this.#cache.values()].flatMap(({ lacking }) => lacking.get(type) ?? []);

  knows(systems: IndexedSystem[]): boolean {
    return systems.every(({ id, revision }) => this.#cache.get(id)?.revision === revision);
  }

  async update(systems: IndexedSystem[]): Promise<void> {
    for (const system of systems) {
      const age = Date.now() - (this.#cache.get(system.id)?.at ?? 0);
      if (this.knows([system]) && age < MAX_AGE_MS) continue;
      const lacking = await this.#findLacking(system);
      this.#cache.set(system.id, { revision: system.revision, at: Date.now(), lacking });
    }
  }

  async #findLacking(system: IndexedSystem): Promise<Map<string, number[]>> {
    const setup = this.#reader().setup();
    const entries = this.#reader().entriesOf(system.id);
    const lacking = new Map<string, number[]>(MISSABLE_MEDIA.map((type) => [type, []]));
    for (let from = 0; from < entries.length; from += BATCH_SIZE) {
      const batch = entries.slice(from, from + BATCH_SIZE);
      const found = await this.#media.find(setup, system, batch);
      for (const [at, { id }] of batch.entries()) {
        for (const type of MISSABLE_MEDIA) if (!found[at]?.[type]) lacking.get(type)?.push(id);
      }
      // Other calls are answered between two batches.
      await setImmediate();
    }
    return lacking;
  }

  forget(): void {
    this.#cache.clear();
  }
}
