import { msg } from '../../preload/common/messages.ts';
import {
  FIELD_KEYS,
  FIELDS,
  type FieldKey,
  type FieldValue,
  isFieldKey,
  type Metadata,
} from '../../preload/contract/fields.ts';
import type { Element, Entry } from '../formats/xml/tags.ts';
import { GamelistDocument } from './document.ts';
import { EntryFinder, type PathContext } from './entry-paths.ts';
import { PlainEntry } from './plain-entry.ts';
import type { RatingScale } from './rating-scale.ts';
import { isLowMark, ratingScaleOf, scaleThatFits } from './rating-scale.ts';
import { describeStoredDoubt, howToWrite, type Reading, readValue } from './values.ts';

export interface GamelistContext extends PathContext {
  /** Batocera lays repeated entries and tags over each other; the others take the last entry and its first tag. */
  layered: boolean;
}

export type FileExists = (relativePath: string) => boolean;

interface Parsed {
  document: GamelistDocument;
  entries: EntryFinder;
}

const REPEATING_FIELDS: FieldKey[] = ['rating', 'releasedate', 'genre', 'players', 'developer', 'publisher'];
const ALIASES = new Map(FIELD_KEYS.flatMap((field) => (FIELDS[field].alias ? [[FIELDS[field].alias, field]] : [])));

const forOneLook = (entry: Entry) => (entry instanceof PlainEntry ? { children: entry.readChildren() } : entry);

/** A gamelist's meaning: which metadata belongs to which file. */
export class Gamelist {
  readonly bytes: Buffer;
  readonly file: string;
  readonly context: GamelistContext;
  readonly entryCount: number;
  readonly #readings = new Map(REPEATING_FIELDS.map((field) => [field, new Map<string, Reading>()]));
  #parsed: Parsed | undefined;
  #ratingScale: RatingScale | undefined;
  #hasWarnedOfScale = false;

  /** With `knownEntryCount`, the caller has made sure that the bytes can be read, and they are parsed on first use. */
  constructor(bytes: Buffer, file: string, context: GamelistContext, knownEntryCount?: number) {
    this.bytes = bytes;
    this.file = file;
    this.context = context;
    this.entryCount = knownEntryCount ?? this.document.entries.length;
  }

  get document(): GamelistDocument {
    return this.parse().document;
  }

  get entries(): EntryFinder {
    return this.parse().entries;
  }

  parse(): Parsed {
    if (this.#parsed) return this.#parsed;
    const document = new GamelistDocument(this.bytes, this.file);
    this.#parsed = { document, entries: new EntryFinder(document, this.context) };
    return this.#parsed;
  }

  get alternativeEmulator(): string | undefined {
    const { alternativeEmulator } = this.document;
    return (alternativeEmulator && this.document.childText(alternativeEmulator, 'label')?.trim()) || undefined;
  }

  get ratingScale(): RatingScale {
    this.#ratingScale ??= ratingScaleOf(this.document.source.view);
    return this.#ratingScale;
  }

  /** Of a file's entries, those that its values come from. */
  entriesInForce(path: string, exists: FileExists): Entry[] {
    const entries = this.entries.find(path, exists);
    return this.context.layered ? entries : entries.slice(-1);
  }

  /** The element that each field is read from. */
  elementsOf(entries: Pick<Entry, 'children'>[]): Map<FieldKey, Element> {
    const elements = new Map<FieldKey, Element>();
    const aliased = new Map<FieldKey, Element>();
    for (const { children } of entries) {
      for (const child of children) {
        const { name } = child;
        if (isFieldKey(name) && (this.context.layered || !elements.has(name))) elements.set(name, child);
        const field = ALIASES.get(name);
        if (field) aliased.set(field, child);
      }
    }
    for (const [field, child] of aliased) if (!elements.has(field)) elements.set(field, child);
    return elements;
  }

  /** A file's values as they are written, in a form that means the same in any other gamelist. */
  storedValuesOf(path: string, exists: FileExists): Partial<Record<FieldKey, string>> {
    const values: Partial<Record<FieldKey, string>> = {};
    for (const [field, element] of this.elementsOf(this.entriesInForce(path, exists))) {
      const dependsOnFile = field === 'rating' || element.name !== field;
      values[field] = dependsOnFile ? String(this.#valueOf(field, element) ?? '') : this.document.text(element);
    }
    return values;
  }

  metadataOf(path: string, exists: FileExists): Metadata {
    const metadata: Partial<Record<FieldKey, FieldValue>> = {};
    const entries = this.entriesInForce(path, exists).map(forOneLook);
    for (const [field, element] of this.elementsOf(entries)) {
      const value = this.#valueOf(field, element);
      if (value !== undefined) metadata[field] = value;
    }
    return metadata as Metadata;
  }

  #valueOf(field: FieldKey, element: Element): FieldValue | undefined {
    const text = element.name === 'genres' ? this.#listedGenres(element) : this.document.text(element);
    const { value, doubt, unscaled } = this.#readingOf(field, text);
    if (doubt)
      this.document.warn(element.start, describeStoredDoubt(field, text.trim().slice(0, 64), doubt), howToWrite(field));
    const isMark = field === 'rating' && value !== undefined && (unscaled || isLowMark(text, this.ratingScale));
    return isMark ? this.#fractionOf(Number(value), element) : value;
  }

  /** Dates and ratings are slow to read, and the same few come up again and again. */
  #readingOf(field: FieldKey, text: string): Reading {
    const known = this.#readings.get(field);
    if (!known) return readValue(field, text);
    let reading = known.get(text);
    if (!reading) {
      reading = readValue(field, text);
      known.set(text, reading);
    }
    return reading;
  }

  /** Early scrapers wrote `<genres><genre>…</genre></genres>`. Batocera's own `<genres>` holds only numbers. */
  #listedGenres(element: Element): string {
    const genres = this.document.text(element).matchAll(/<genre>([^<]+)<\/genre>/gi);
    return Array.from(genres, (match) => match[1]?.trim()).join(', ');
  }

  #fractionOf(mark: number, element: Element): number {
    // A rating in unusual markup, such as CDATA, has had no say in the file's scale.
    const outOf = Math.max(this.ratingScale.outOf, scaleThatFits(mark));
    if (mark > 1 && !this.#hasWarnedOfScale) {
      this.#hasWarnedOfScale = true;
      this.document.warn(
        element.start,
        msg('Ratings above 1, such as "{text}", are read as out of {outOf}.', {
          text: this.document.text(element).trim(),
          outOf,
        }),
        msg('If that is wrong, write them as numbers from 0 to 1.'),
      );
    }
    return Number((mark / outOf).toFixed(6));
  }
}
