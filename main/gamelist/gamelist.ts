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
import { EXAMPLES, readValue } from './values.ts';

export interface GamelistContext extends PathContext {
  /** Batocera lays repeated entries and tags over each other; the others take the last entry and its first tag. */
  layered: boolean;
}

export type FileExists = (relativePath: string) => boolean;

const ALIASES = new Map(FIELD_KEYS.flatMap((field) => (FIELDS[field].alias ? [[FIELDS[field].alias, field]] : [])));

/** A gamelist's meaning: which metadata belongs to which file. */
export class Gamelist {
  readonly document: GamelistDocument;
  readonly context: GamelistContext;
  readonly entries: EntryFinder;
  #ratingScale: number | undefined;

  constructor(bytes: Buffer, file: string, context: GamelistContext) {
    this.document = new GamelistDocument(bytes, file);
    this.context = context;
    this.entries = new EntryFinder(this.document, context);
  }

  get alternativeEmulator(): string | undefined {
    const { alternativeEmulator } = this.document;
    return (alternativeEmulator && this.document.childText(alternativeEmulator, 'label')?.trim()) || undefined;
  }

  /** Of a file's entries, those that its values come from. */
  entriesInForce(path: string, exists: FileExists): Entry[] {
    const entries = this.entries.find(path, exists);
    return this.context.layered ? entries : entries.slice(-1);
  }

  /** The element that each field is read from. */
  elementsOf(entries: Entry[]): Map<FieldKey, Element> {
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

  metadataOf(path: string, exists: FileExists): Metadata {
    const metadata: Partial<Record<FieldKey, FieldValue>> = {};
    for (const [field, element] of this.elementsOf(this.entriesInForce(path, exists))) {
      const value = this.#valueOf(field, element);
      if (value !== undefined) metadata[field] = value;
    }
    return metadata as Metadata;
  }

  #valueOf(field: FieldKey, element: Element): FieldValue | undefined {
    const text = element.name === 'genres' ? this.#listedGenres(element) : this.document.text(element);
    const { value, doubt, unscaled } = readValue(field, text);
    if (doubt) {
      const message = `The ${field} "${text.trim().slice(0, 64)}" ${doubt}. It stays in the file as it is.`;
      this.document.warn(element.start, message, EXAMPLES[FIELDS[field].kind] ?? 'Correct it.');
    }
    return unscaled ? Number((Number(value) / this.#scaleOfRatings(element)).toFixed(6)) : value;
  }

  /** Early scrapers wrote `<genres><genre>…</genre></genres>`. Batocera's own `<genres>` holds only numbers. */
  #listedGenres(element: Element): string {
    const genres = this.document.text(element).matchAll(/<genre>([^<]+)<\/genre>/gi);
    return Array.from(genres, (match) => match[1]?.trim()).join(', ');
  }

  /** Ratings above 1 are taken to be out of 5, 10 or 100: the least that fits all in the file. */
  #scaleOfRatings(first: Element): number {
    if (this.#ratingScale) return this.#ratingScale;
    const highest = this.document.entries.reduce(
      (most, entry) =>
        Math.max(most, Number(readValue('rating', this.document.childText(entry, 'rating') ?? '').value ?? 0)),
      Number(readValue('rating', this.document.text(first)).value),
    );
    this.#ratingScale = [5, 10].find((scale) => highest <= scale) ?? 100;
    this.document.warn(
      first.start,
      `Ratings above 1, such as "${this.document.text(first).trim()}", are read as out of ${this.#ratingScale}.`,
      'If that is wrong, write them as numbers from 0 to 1.',
    );
    return this.#ratingScale;
  }
}
