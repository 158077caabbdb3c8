import type { ValueChange } from '../../preload/contract/editing.ts';
import type { FieldEdits } from '../../preload/contract/fields.ts';
import type { Operation, StoredValues } from '../gamelist/patch.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import type { Stores } from '../stores/stores.ts';
import type { MediaFileEdit } from './media-files.ts';
import { changesOf, storedValuesOf } from './plan.ts';

/** A scraper's changes to one game, and the game as it was when they were worked out. */
export interface ScrapedChanges {
  entry: IndexedEntry;
  fields: FieldEdits;
  media: MediaFileEdit[];
}

function operationsFor(
  { path, kind, metadata }: IndexedEntry,
  values: StoredValues,
  changes: ValueChange[],
): Operation[] {
  const filled: StoredValues = {};
  const replaced: StoredValues = {};
  for (const { field } of changes) {
    const group = metadata[field] ? replaced : filled;
    group[field] = values[field];
  }
  const operations: Operation[] = [];
  // The index may be behind another program's write, so the file itself must show that the field is empty.
  if (Object.keys(filled).length > 0)
    operations.push({ type: 'set', path, kind, values: filled, expected: {}, mayCreate: true });
  if (Object.keys(replaced).length > 0) operations.push({ type: 'set', path, kind, values: replaced });
  return operations;
}

/** What is left of a scraper's changes now, for each game that they still change. */
export function planScrapedChanges(
  scraped: ScrapedChanges[],
  { reader, typedValues }: Pick<Stores, 'reader' | 'typedValues'>,
) {
  const setup = reader.setupFacts()?.setup;
  const systems = reader.systems();
  return scraped.flatMap(({ entry: before, fields, media: files }) => {
    const system = systems.find(({ id }) => id === before.system);
    const entry = reader.entryAt(before.system, before.path);
    if (!setup || !system || !entry) return [];
    const values = storedValuesOf(fields, setup);
    const changes = changesOf(entry, values).filter(({ field }) => entry.metadata[field] === before.metadata[field]);
    const media = files.filter(({ type }) => !typedValues.has(system, entry, type));
    return changes.length + media.length > 0
      ? { entry, changes, operations: operationsFor(entry, values, changes), media }
      : [];
  });
}
