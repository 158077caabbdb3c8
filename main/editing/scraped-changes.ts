import type { FieldEdits, FieldKey } from '../../preload/contract/fields.ts';
import type { Operation } from '../gamelist/patch.ts';
import type { IndexedEntry, IndexReader } from '../index/index-reader.ts';
import type { TypedValues } from '../user-data/typed-values.ts';
import type { MediaFileEdit } from './media-files.ts';
import { changesOf, storedValuesOf } from './plan.ts';

/** A scraper's changes to one game, and the game as it was when they were worked out. */
export interface ScrapedChanges {
  entry: IndexedEntry;
  fields: FieldEdits;
  media: MediaFileEdit[];
}

/** What is left of the scraped now, for each game that they still change. */
export function planScrapedChanges(scraped: ScrapedChanges[], reader: IndexReader, typed: TypedValues) {
  const setup = reader.setupFacts()?.setup;
  const systems = reader.systems();
  return scraped.flatMap(({ entry: before, fields, media: files }) => {
    const [system, entry] = [
      systems.find(({ id }) => id === before.system),
      reader.entryAt(before.system, before.path),
    ];
    if (!setup || !system || !entry) return [];
    const { path, kind, metadata } = entry;
    const values = storedValuesOf(fields, setup);
    const changes = changesOf(entry, values).filter(({ field }) => metadata[field] === before.metadata[field]);
    const valuesWhere = (test: (field: FieldKey) => boolean) =>
      Object.fromEntries(changes.flatMap(({ field }) => (test(field) ? [[field, values[field]]] : [])));
    const [filled, replaced] = [valuesWhere((field) => !metadata[field]), valuesWhere((field) => !!metadata[field])];
    const operations = [
      // The index may be behind another program's write, so the file itself must show that the field is empty.
      Object.keys(filled).length > 0 ? { type: 'set', path, kind, values: filled, expected: {}, mayCreate: true } : [],
      Object.keys(replaced).length > 0 ? { type: 'set', path, kind, values: replaced } : [],
    ].flat() as Operation[];
    const media = files.filter(({ type }) => !typed.has(system, entry, type));
    return changes.length + media.length > 0 ? { entry, changes, operations, media } : [];
  });
}
