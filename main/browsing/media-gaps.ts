import { setImmediate as breathe } from 'node:timers/promises';
import { MISSABLE_MEDIA } from '../../preload/contract/lists.ts';
import type { IndexedSystem, IndexReader } from '../index/index-reader.ts';
import type { MediaResolver } from '../media/resolver.ts';

const GAMES_AT_ONCE = 500;
/** Media folders are not watched, so what was found is trusted only this long. */
const FRESH_MS = 30_000;

/** Which games lack which media. Media is not in the index, so this is found out only when a filter asks. */
export class MediaGaps {
  readonly #known = new Map<string, { revision: number; at: number; lacking: Map<string, number[]> }>();
  readonly #reader: () => IndexReader;
  readonly #media: MediaResolver;

  constructor(reader: () => IndexReader, media: MediaResolver) {
    this.#reader = reader;
    this.#media = media;
  }

  /** As of the last `update`. */
  readonly lacking = (type: string): number[] =>
    [...this.#known.values()].flatMap(({ lacking }) => lacking.get(type) ?? []);

  knows(systems: IndexedSystem[]): boolean {
    return systems.every(({ id, revision }) => this.#known.get(id)?.revision === revision);
  }

  async update(systems: IndexedSystem[]): Promise<void> {
    for (const system of systems) {
      if (this.knows([system]) && Date.now() - (this.#known.get(system.id)?.at ?? 0) < FRESH_MS) continue;
      const [setup, entries] = [this.#reader().setup(), this.#reader().entriesOf(system.id)];
      const lacking = new Map<string, number[]>(MISSABLE_MEDIA.map((type) => [type, []]));
      for (let from = 0; from < entries.length; from += GAMES_AT_ONCE) {
        const some = entries.slice(from, from + GAMES_AT_ONCE);
        const found = await this.#media.find(setup, system, some);
        for (const [at, { id }] of some.entries())
          for (const type of MISSABLE_MEDIA) if (!found[at]?.[type]) lacking.get(type)?.push(id);
        await breathe();
      }
      this.#known.set(system.id, { revision: system.revision, at: Date.now(), lacking });
    }
  }

  forget(): void {
    this.#known.clear();
  }
}
