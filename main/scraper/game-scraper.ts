import { join } from 'node:path';
import { isMediaType, type MediaSet, type MediaType } from '../../preload/contract/media.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { type ResourceKind, SCRAPED_FIELDS, type ScrapedField } from '../../preload/contract/scraping.ts';
import { planMediaEdit } from '../editing/media-plan.ts';
import type { ScrapedChanges } from '../editing/scraped-changes.ts';
import { haveSameBytes } from '../files/hash-file.ts';
import { readableName } from '../files/raw-names.ts';
import { parseReleaseName } from '../formats/release-name.ts';
import { releaseOf } from '../index/facets.ts';
import type { IndexedEntry, IndexedSystem } from '../index/index-reader.ts';
import { stemOf } from '../media/conventions.ts';
import { type FoundMedia, MediaResolver, mapShown } from '../media/resolver.ts';
import { builtFile } from '../program.ts';
import type { Stores } from '../stores/stores.ts';
import type { Job, Outcome } from '../user-data/scrape-jobs.ts';
import { compose } from './artwork/compositor.ts';
import { namesIn, pictureNamed, type Recipe, readRecipe } from './artwork/recipe.ts';
import { bestFile, bestValue } from './combine.ts';
import { type Gathered, Gatherer } from './gatherer.ts';
import { fingerprintsOf } from './identify/fingerprints.ts';
import { kindsWanted } from './jobs.ts';
import type { ScrapeAccess } from './options.ts';
import { Downloads } from './sources/kit/downloads.ts';
import type { Subject } from './sources/kit/source.ts';

export interface Game {
  system: IndexedSystem;
  /** Its discs, each with the media that it has. */
  parts: [Part, ...Part[]];
  subject: Subject;
}

interface Part {
  entry: IndexedEntry;
  media: FoundMedia;
}

export interface Harvest extends Gathered {
  fields: Partial<Record<ScrapedField, string>>;
  media: MediaSet;
}

export const recipeOf = (artworkFile: string | undefined, problems: Problem[]): Recipe =>
  readRecipe(artworkFile ?? builtFile('artwork.xml'), problems);

/** Takes one game from its file to the changes that would complete it. */
export class GameScraper {
  readonly gatherer: Gatherer;
  readonly #stores: Stores;
  readonly #options: ScrapeAccess;
  readonly #downloads: Downloads;
  readonly #recipe: Recipe;
  readonly #resolver = new MediaResolver();
  /** By system: the titles that more than one of its files has. */
  readonly #sharedTitles = new Map<string, Set<string>>();

  constructor(stores: Stores, options: ScrapeAccess) {
    this.#stores = stores;
    this.#options = options;
    this.#downloads = new Downloads(stores.options.folders.cache);
    this.gatherer = new Gatherer(options, stores.scrapeResults, this.#downloads);
    this.#recipe = recipeOf(options.places.artworkFile, this.gatherer.problems);
  }

  /** Undefined if it has left the library, or its drive is away. */
  async gameOf({ system: id, paths }: Job, signal: AbortSignal): Promise<Game | undefined> {
    const { reader, hashes } = this.#stores;
    const system = reader.system(id);
    const entries = paths.flatMap((path) => reader.entryAt(id, path) ?? []);
    const [first] = entries;
    if (!system || system.offline || !first) return undefined;
    const media = await this.#resolver.find(reader.setup(), system, entries);
    const [file, stem] = [join(system.romFolder, first.path), readableName(stemOf(first))];
    const { title, regions } = parseReleaseName(stem);
    // An address such as Steam's has no file name to go by.
    const known = reader.importedFactsOf(first)?.isAddress ? first.metadata.name : undefined;
    return {
      system,
      parts: entries.map((entry, at) => ({ entry, media: media[at] ?? {} })) as Game['parts'],
      subject: {
        ...{ system, file, stem, signal, title: known ?? title, isSearch: known !== undefined },
        regions: [...regions, ...this.#options.regions],
        fingerprints: () => fingerprintsOf(file, hashes, signal),
      },
    };
  }

  /** The best that the sources have of each kind. Media is fetched and composed, but not yet put in its place. */
  async harvest({ subject, parts: [first] }: Game, wanted: ResourceKind[], problems: Problem[]): Promise<Harvest> {
    const gathered = await this.gatherer.gather(
      subject,
      wanted.filter((kind) => kind !== 'miximage'),
      problems,
    );
    const { matches } = gathered;
    const taste = { regions: subject.regions, languages: this.#options.languages };
    const harvest: Harvest = { ...gathered, fields: {}, media: {} };
    for (const field of SCRAPED_FIELDS)
      if (wanted.includes(field)) harvest.fields[field] = bestValue(matches, field, taste);
    const fetched = (type: MediaType) =>
      bestFile(matches, type, taste, { downloads: this.#downloads, signal: subject.signal, problems });
    for (const type of wanted.filter(isMediaType)) harvest.media[type] = await fetched(type);
    if (!matches.some(({ candidate }) => candidate.resources.some(({ kind }) => isMediaType(kind)))) return harvest;

    const [raw, present] = [{ ...harvest.media }, mapShown(first.media, ({ path }) => path)];
    for (const { makes, step } of this.#recipe.outputs.filter(({ makes }) => wanted.includes(makes))) {
      for (const type of namesIn(step).flatMap((name) => pictureNamed(name) ?? []))
        raw[type] ??= present[type] ?? (wanted.includes(type) ? undefined : await fetched(type));
      // A mix that a source has ready is better than none of its parts.
      const picture =
        makes === 'miximage' && raw.miximage ? undefined : await compose(this.#recipe, step, raw, problems);
      if (picture) harvest.media[makes] = this.#downloads.keep(picture);
    }
    return harvest;
  }

  async scrape(game: Game, problems: Problem[]): Promise<Outcome & { scraped: ScrapedChanges[] }> {
    const all = kindsWanted(this.#options.media);
    const wanted = all.filter((kind) => game.parts.some((part) => this.#isOpen(game, part, kind)));
    const lacking = all.filter((kind) => game.parts.some((part) => !has(part, kind)));
    if (wanted.length === 0) return { status: 'complete', missing: lacking, scraped: [] };
    const faults: Problem[] = [];
    const harvest = await this.harvest(game, wanted, faults);
    problems.push(...faults.map((problem) => ({ file: game.subject.file, ...problem })));
    const found: Partial<Record<ResourceKind, string>> = { ...harvest.fields, ...harvest.media };
    const isIdentified = harvest.matches.some(({ source }) => !source.cannotSearch || source.knowsFiles);
    const isMatched = isIdentified || (harvest.matches.length > 0 && !harvest.isSearchable);
    return {
      status: isMatched ? 'matched' : faults.length > 0 ? 'failed' : harvest.isSearchable ? 'unmatched' : 'unknown',
      missing: lacking.filter((kind) => !found[kind]),
      scraped: await Promise.all(game.parts.map((part) => this.#changesOf(game, part, harvest))),
    };
  }

  #isOpen({ system }: Game, part: Part, kind: ResourceKind): boolean {
    if (!has(part, kind)) return true;
    return this.#options.replaces && !this.#stores.typedValues.has(system, part.entry, kind);
  }

  async #changesOf(game: Game, part: Part, harvest: Harvest): Promise<ScrapedChanges> {
    const { entry } = part;
    const open = <Kind extends ResourceKind>(values: Partial<Record<Kind, string>>) =>
      (Object.entries(values) as [Kind, string][]).filter(([kind, value]) => value && this.#isOpen(game, part, kind));
    const files: MediaSet = {};
    for (const [type, file] of open(harvest.media))
      if (!(await haveSameBytes(file, part.media[type]?.[0]?.path))) files[type] = file;
    const plan = await planMediaEdit(
      { setup: this.#stores.reader.setup(), system: game.system, entry },
      part.media,
      files,
    );
    const fields = Object.fromEntries(open(harvest.fields));
    if (fields.name) fields.name += this.#distinction(entry);
    return { entry, fields: { ...fields, ...plan.fields }, media: plan.media };
  }

  /** The file's own tags, where the title alone would not tell it from another version or disc. */
  #distinction(entry: IndexedEntry): string {
    let shared = this.#sharedTitles.get(entry.system);
    if (!shared) {
      const titles = this.#stores.reader
        .entriesOf(entry.system)
        .flatMap((each) => (each.kind === 'game' ? releaseOf(each).title : []));
      shared = new Set(titles.sort().filter((title, at) => title === titles[at + 1]));
      this.#sharedTitles.set(entry.system, shared);
    }
    const { title, disc } = releaseOf(entry);
    const tags = readableName(stemOf(entry)).match(/\([^()]*\)|\[[^[\]]*\]/g) ?? (disc ? [`(Disc ${disc})`] : []);
    return shared.has(title) ? tags.map((tag) => ` ${tag}`).join('') : '';
  }
}

const has = ({ entry, media }: Part, kind: ResourceKind): boolean =>
  Boolean(isMediaType(kind) ? media[kind] : entry.metadata[kind]);
