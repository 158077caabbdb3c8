import { extensionOf, foldName, withoutExtension } from '../../files/paths.ts';
import { parseReleaseName, type Release } from '../../formats/release-name.ts';
import type { Candidate, Resource } from '../../user-data/scrape-results.ts';
import type { Checksums } from '../identify/checksums.ts';
import { confidenceIn, formsOf, MIN_CANDIDATE_CONFIDENCE, type TitleForms } from '../identify/titles.ts';
import { resourcesOf, type Subject } from '../sources/kit/source.ts';
import type { DatGame, DatRom } from './dat-file.ts';

const BY_NAME = 0.99;
const TITLES_OFFERED = 8;

export interface CatalogGame extends DatGame {
  /** Its full name, tags and all. */
  label: string;
  release: Release;
}

export interface CatalogMatch {
  game: CatalogGame;
  confidence: number;
}

function append<T>(map: Map<string, T[]>, key: string | undefined, item: T): void {
  if (key && map.get(key)?.push(item) === undefined) map.set(key, [item]);
}

/** The strongest checksum that the catalog gives decides. */
const isSame = (rom: DatRom, sums: Checksums) =>
  rom.sha1 ? rom.sha1 === sums.sha1 : rom.md5 ? rom.md5 === sums.md5 : (rom.size ?? sums.size) === sums.size;

const tagsOf = (name: string) => name.toLowerCase().match(/(?<=[([])[^()[\]]+(?=[)\]])/g) ?? ([] as string[]);

/** The games of a DAT, found by content, then by file name, then by title. */
export class Catalog {
  readonly extensions = new Set<string>();
  readonly #byHash = new Map<string, { game: CatalogGame; rom: DatRom }[]>();
  readonly #byName = new Map<string, CatalogGame[]>();
  readonly #byTitle = new Map<string, CatalogGame[]>();
  #forms: [title: string, forms: TitleForms][] | undefined;

  constructor(games: DatGame[]) {
    for (const { values, roms } of games) {
      const { name = '', description } = values;
      // MAME's names are short ones, with the title as the description. Elsewhere that may be a whole story.
      const label = (/^[a-z\d_]*$/.test(name) && description) || name;
      if (!label) continue;
      const game = { values, roms, label, release: parseReleaseName(label) };
      const files = label === name && roms.length === 1 ? roms.map((rom) => withoutExtension(rom.name ?? '')) : [];
      for (const each of new Set([name, label, ...files].map(foldName))) append(this.#byName, each, game);
      const { title } = game.release;
      for (const each of new Set([title, ...title.split(' ~ ')])) append(this.#byTitle, each, game);
      for (const rom of roms) {
        append(this.#byHash, rom.sha1 ?? rom.md5 ?? rom.crc, { game, rom });
        this.extensions.add(extensionOf(rom.name ?? ''));
      }
    }
  }

  async byContent(subject: Subject): Promise<CatalogMatch[]> {
    const hits = new Map<CatalogGame, number>();
    for (const sums of subject.isSearch || this.#byHash.size === 0 ? [] : await subject.fingerprints()) {
      const alike = [sums.sha1, sums.md5, sums.crc].flatMap((hash) => this.#byHash.get(hash) ?? []);
      for (const game of new Set(alike.flatMap(({ game, rom }) => (isSame(rom, sums) ? game : []))))
        hits.set(game, (hits.get(game) ?? 0) + 1);
    }
    // Arcade sets share chips, so a set's own name outweighs them.
    const named = this.#byName.get(foldName(subject.stem))?.filter((game) => hits.has(game) || game.roms.length > 1);
    const most = Math.max(...hits.values());
    const games =
      hits.size > 0 && named?.length ? named : [...hits].flatMap(([game, count]) => (count === most ? game : []));
    return this.ranked(games, subject).map((game) => ({ game, confidence: 1 }));
  }

  async find(subject: Subject): Promise<CatalogMatch[]> {
    const byContent = await this.byContent(subject);
    if (byContent.length > 0) return byContent;
    const [named] = subject.isSearch ? [] : this.ranked(this.#byName.get(foldName(subject.stem)) ?? [], subject);
    if (named) return [{ game: named, confidence: BY_NAME }];
    this.#forms ??= Array.from(this.#byTitle.keys(), (title) => [title, formsOf(title)]);
    const wanted = formsOf(subject.title);
    const scored = this.#forms
      .map(([title, forms]) => ({ title, confidence: confidenceIn(wanted, forms) }))
      .filter(({ confidence }) => confidence >= MIN_CANDIDATE_CONFIDENCE)
      .sort((a, b) => b.confidence - a.confidence);
    const isAsTyped = (title: string) => Number(foldName(title) === foldName(subject.title));
    return scored
      .slice(0, TITLES_OFFERED)
      .sort((a, b) => b.confidence - a.confidence || isAsTyped(b.title) - isAsTyped(a.title))
      .map(({ title, confidence }) => ({
        game: this.ranked(this.#byTitle.get(title) ?? [], subject)[0] as CatalogGame,
        confidence,
      }));
  }

  versionsOf({ release }: CatalogGame): CatalogGame[] {
    return this.#byTitle.get(release.title) ?? [];
  }

  /** Versions of a game, the one most like the subject first. */
  ranked(games: CatalogGame[], { stem, regions }: Subject): CatalogGame[] {
    const ownTags = tagsOf(stem);
    const demerits = ({ label, release }: CatalogGame) => {
      const tags = tagsOf(label);
      const region = regions.findIndex((each) => release.regions.includes(each));
      const shared = tags.filter((tag) => ownTags.includes(tag)).length;
      const isOdd = release.isUnfinished || release.isAltered || release.isHack;
      return -1e6 * shared + (isOdd ? 1e4 : 0) + 100 * (region < 0 ? regions.length : region) + tags.length;
    };
    return games.toSorted((a, b) => demerits(a) - demerits(b));
  }
}

export function datResources(values: DatGame['values']): Resource[] {
  const year = [values.releaseyear, values.year].find((each) => /^\d{4}$/.test(each ?? ''));
  const parts = [values.releasemonth, values.releasemonth && values.releaseday].filter(Boolean);
  return resourcesOf({
    releasedate: year && [year, ...parts].join('-'),
    developer: values.developer,
    publisher: values.publisher ?? values.manufacturer,
    genre: values.genre,
    players: Number(values.users),
  });
}

export const toCandidate = ({ game: { label, release, values }, confidence }: CatalogMatch): Candidate => ({
  id: label,
  title: release.title,
  note: label.match(/\([^()]*\)/g)?.join(' ') ?? '',
  confidence,
  resources: [{ kind: 'name', value: release.title }, ...datResources(values)],
});
