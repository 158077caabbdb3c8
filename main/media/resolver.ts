import { basename, dirname, join } from 'node:path';
import { MEDIA, MEDIA_TYPES, type MediaType } from '../../preload/contract/media.ts';
import { extensionOf, foldName, parentOf, withoutExtension } from '../files/paths.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import type { Setup, System } from '../systems/model.ts';
import { type Convention, conventionsFor, placesOfTag, stemOf } from './conventions.ts';
import { MEDIA_EXTENSIONS } from './file-types.ts';
import { type Listing, Listings } from './listings.ts';

export interface MediaFile {
  path: string;
  /** Differs after the file is replaced. */
  version: number;
  /** Found by its name rather than through a tag. */
  byName: boolean;
}

/** For each type, every file that would serve; the first is the one shown. */
export type FoundMedia = Partial<Record<MediaType, MediaFile[]>>;

const usable = (names: string[], type: MediaType, stem: string) => {
  const extensions = MEDIA_EXTENSIONS[MEDIA[type].format];
  const rank = (name: string) =>
    extensions.indexOf(extensionOf(name)) + (name.startsWith(stem) ? 0 : extensions.length);
  return names.filter((name) => extensions.includes(extensionOf(name))).sort((a, b) => rank(a) - rank(b));
};

function taggedName(name: string, type: MediaType, listing: Listing): string | undefined {
  const namesakes = listing.withStem(withoutExtension(name));
  const exact = namesakes.find((each) => each === name) ?? namesakes.find((each) => foldName(each) === foldName(name));
  // Some lists leave the extension out.
  return exact ?? usable(listing.withStem(name), type, name)[0];
}

/** Finds games' media when it is asked for, so that a scan never has to. */
export class MediaResolver {
  readonly listings: Listings;

  /** `onChange` hears that what was found earlier is out of date. */
  constructor(onChange = () => {}) {
    this.listings = new Listings(onChange);
  }

  /** The folders that hold media by name for entries in `subfolder`, leaving out the empty ones. */
  async placesFor(setup: Setup, system: System, subfolder: string): Promise<(Convention & { listing: Listing })[]> {
    const places = conventionsFor(setup, system, subfolder);
    const listings = await Promise.all(places.map(({ folder }) => this.listings.of(folder)));
    return listings.flatMap((listing, at) =>
      listing.names.length > 0 ? { ...(places[at] as Convention), listing } : [],
    );
  }

  /** Entries must all be of `system`. The result is in their order. */
  async find(setup: Setup, system: System, entries: IndexedEntry[]): Promise<FoundMedia[]> {
    const subfolders = [...new Set(entries.map(({ path }) => parentOf(path)))];
    const places = await Promise.all(subfolders.map((subfolder) => this.placesFor(setup, system, subfolder)));
    const bySubfolder = new Map(subfolders.map((subfolder, at) => [subfolder, places[at]]));
    const results: FoundMedia[] = [];
    for (const entry of entries) {
      const found: FoundMedia = {};
      const add = (type: MediaType, file: MediaFile) => {
        found[type] = [...(found[type] ?? []), file];
      };
      const addByName = (beforeTags: boolean) => {
        for (const place of bySubfolder.get(parentOf(entry.path)) ?? []) {
          if (Boolean(place.beforeTags) !== beforeTags) continue;
          const stem = stemOf(entry) + place.suffix;
          for (const name of usable(place.listing.withStem(stem), place.type, stem)) {
            add(place.type, { path: join(place.folder, name), version: place.listing.modified, byName: true });
          }
        }
      };
      addByName(true);
      for (const type of MEDIA_TYPES) {
        for (const tag of MEDIA[type].tags) {
          const stored = entry.metadata[tag];
          const file = stored && (await this.#tagged(placesOfTag(stored, setup, system), type));
          if (file) add(type, file);
        }
      }
      addByName(false);
      // PICO-8 cartridges are pictures.
      if (extensionOf(entry.path) === '.png')
        add('cover', { path: join(system.romFolder, entry.path), version: 0, byName: false });
      results.push(found);
    }
    return results;
  }

  /** Whether the system has any media of these types. Folders named for a type count unread; else `sample` decides. */
  async hasAny(setup: Setup, system: System, types: MediaType[], sample: () => IndexedEntry[]): Promise<boolean> {
    for (const { type, suffix, listing } of await this.placesFor(setup, system, '')) {
      for (let at = 0; types.includes(type) && at < listing.names.length; at++) {
        const name = listing.names.at(at);
        if (foldName(withoutExtension(name)).endsWith(suffix) && usable([name], type, '').length > 0) return true;
      }
    }
    return (await this.find(setup, system, sample())).some((found) => types.some((type) => found[type]));
  }

  async #tagged(places: string[], type: MediaType): Promise<MediaFile | undefined> {
    for (const place of places) {
      const listing = await this.listings.of(dirname(place));
      const name = taggedName(basename(place), type, listing);
      if (name) return { path: join(dirname(place), name), version: listing.modified, byName: false };
    }
    return undefined;
  }
}

export function mapShown<T>(
  found: FoundMedia,
  map: (file: MediaFile, type: MediaType) => T,
): Partial<Record<MediaType, T>> {
  return Object.fromEntries(
    MEDIA_TYPES.flatMap((type) => (found[type]?.[0] ? [[type, map(found[type][0], type)]] : [])),
  );
}
