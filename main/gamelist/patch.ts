import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { type EntryKind, FIELDS, type FieldKey } from '../../preload/contract/fields.ts';
import { readableName } from '../files/raw-names.ts';
import type { Element, Entry } from '../formats/xml/tags.ts';
import { patchedExcerpt } from './excerpt.ts';
import { type FileExists, Gamelist } from './gamelist.ts';
import { MarkupEditor } from './markup-editor.ts';
import { asExplicitFraction } from './rating-scale.ts';
import { applySplices, type Splice } from './splice.ts';
import { readValue } from './values.ts';

/** Texts as they stand in the file; null for a tag that is not there. */
export type StoredValues = Partial<Record<FieldKey, string | null>>;

export interface SetValues {
  type: 'set';
  path: string;
  kind: EntryKind;
  values: StoredValues;
  /** Leaves a field alone if it no longer holds this, so that an undo never takes back someone else's change. */
  expected?: StoredValues;
  /** With `expected`, an entry that is not there is left so, unless this is set. */
  mayCreate?: boolean;
  /** Removes the entry if only its path is left. */
  dropEmpty?: boolean;
}

/** The emulator for the whole system; null for none. `expected` works as it does for values. */
interface SetEmulator {
  type: 'emulator';
  label: string | null;
  expected?: string | null;
}

/** Points a file's entries at another file, unless that has entries already. */
interface Rename {
  type: 'rename';
  path: string;
  to: string;
}

/** A change in terms of games rather than bytes, so that it still applies after another program saved the file. */
export type Operation =
  | SetValues
  | SetEmulator
  | Rename
  | { type: 'remove'; path: string; evenIfPresent?: boolean }
  | { type: 'restore'; path: string; markup: string[] };

export interface Patched {
  gamelist: Gamelist;
  /** Restore the old bytes exactly, as long as the file stays as it is now. */
  inverseSplices: Splice[];
  /** Restore the old values, whatever has happened to the file since. */
  inverseOperations: Operation[];
  /** How many values were left alone because they no longer held what was expected. */
  kept: number;
}

const MAX_OPERATIONS_IN_EXCERPT = 100;

const fieldsOf = (values: StoredValues) => Object.entries(values) as [FieldKey, string | null][];
const storedPathOf = (path: string) => `./${readableName(path)}`;
const meaning = (field: FieldKey, text: string | null | undefined) => readValue(field, text ?? '').value;

class Patch {
  readonly inverse: Operation[] = [];
  readonly editor: MarkupEditor;
  kept = 0;
  readonly #gamelist: Gamelist;
  readonly #exists: FileExists;

  constructor(gamelist: Gamelist, exists: FileExists) {
    this.#gamelist = gamelist;
    this.#exists = exists;
    this.editor = new MarkupEditor(gamelist.document);
  }

  apply(operation: Operation): void {
    switch (operation.type) {
      case 'set':
        this.#set(operation);
        break;
      case 'emulator':
        this.#chooseEmulator(operation);
        break;
      case 'rename':
        this.#rename(operation);
        break;
      case 'restore':
        if (this.#entriesAt(operation.path).length > 0) break;
        for (const markup of operation.markup) this.editor.addEntryMarkup(markup);
        break;
      case 'remove':
        if (operation.evenIfPresent || !this.#exists(operation.path)) this.#remove(operation.path);
    }
  }

  #entriesAt(path: string): Entry[] {
    return this.#gamelist.entries.find(path, () => true);
  }

  #set(operation: SetValues): void {
    const isUndo = operation.expected && !operation.mayCreate;
    const values = isUndo ? operation.values : this.#inThisFilesTerms(operation.values);
    const entries = this.#gamelist.entriesInForce(operation.path, this.#exists);
    const last = entries.at(-1);
    if (last) this.#change(entries, last, { ...operation, values });
    else if (!isUndo) this.#create({ ...operation, values });
    else this.kept += fieldsOf(values).filter(([, value]) => value !== null).length;
  }

  #inThisFilesTerms(values: StoredValues): StoredValues {
    const { rating } = values;
    const couldBeMisread = rating && Number(rating) <= 1 && this.#gamelist.ratingScale.outOf > 1;
    return couldBeMisread ? { ...values, rating: asExplicitFraction(rating) } : values;
  }

  #rename({ path, to }: Rename): void {
    const entries = this.#gamelist.entries.find(path, this.#exists);
    if (entries.length === 0) return;
    if (this.#entriesAt(to).length > 0) {
      this.kept++;
      return;
    }
    for (const { children } of entries) {
      const element = children.find(({ name }) => name === 'path');
      if (element) this.editor.setText(element, storedPathOf(to));
    }
    this.inverse.push({ type: 'rename', path: to, to: path });
  }

  #remove(path: string): void {
    const entries = this.#entriesAt(path);
    for (const entry of entries) this.editor.remove(entry);
    const markup = entries.map(({ start, end }) => this.#gamelist.document.source.text(start, end));
    this.inverse.push({ type: 'restore', path, markup });
  }

  #chooseEmulator({ label, expected }: SetEmulator): void {
    const old = this.#gamelist.alternativeEmulator ?? null;
    if (old === label) return;
    if (expected !== undefined && old !== expected) this.kept++;
    else {
      this.editor.setSystemEmulator(label);
      this.inverse.push({ type: 'emulator', label: old, expected: label });
    }
  }

  #create({ path, kind, values }: SetValues): void {
    const fields = fieldsOf(values).filter((pair): pair is [FieldKey, string] => pair[1] !== null);
    if (fields.length === 0) return;
    this.editor.addEntry(kind, [['path', storedPathOf(path)], ...fields]);
    const cleared = Object.fromEntries(fields.map(([field]) => [field, null]));
    this.inverse.push({
      type: 'set',
      path,
      kind,
      values: cleared,
      expected: Object.fromEntries(fields),
      dropEmpty: true,
    });
  }

  #change(entries: Entry[], last: Entry, { path, kind, values, expected, dropEmpty }: SetValues): void {
    const { document } = this.#gamelist;
    const elements = this.#gamelist.elementsOf(entries);
    const children = entries.flatMap((entry) => entry.children);
    const undo: Required<Pick<SetValues, 'values' | 'expected'>> = { values: {}, expected: {} };
    const removed: Element[] = [];
    let isWritten = false;
    for (const [field, value] of fieldsOf(values)) {
      const element = elements.get(field)?.name === field ? elements.get(field) : undefined;
      const old = element ? document.text(element) : null;
      if (expected && meaning(field, old) !== meaning(field, expected[field])) {
        if (meaning(field, old) !== meaning(field, value)) this.kept++;
        continue;
      }
      // An empty tag is what hides a value stored under the field's older name.
      const mustMask = !expected && children.some((child) => child.name === FIELDS[field].alias);
      const text = value === null && mustMask ? '' : value;
      if (text === old) continue;
      undo.values[field] = old;
      undo.expected[field] = text;
      if (text === null) removed.push(...children.filter((child) => child.name === field));
      else if (element) this.editor.setText(element, text);
      else this.editor.addChild(last, field, text);
      isWritten ||= text !== null;
    }
    const isEmptied = !isWritten && last.children.every((child) => child.name === 'path' || removed.includes(child));
    const dropsEntry = dropEmpty && isEmptied && entries.length === 1;
    for (const element of dropsEntry ? [last] : removed) this.editor.remove(element);
    if (Object.keys(undo.values).length > 0) this.inverse.push({ type: 'set', path, kind, ...undo });
  }
}

function readsBack(after: Gamelist, operation: Operation, exists: FileExists): boolean {
  if (operation.type === 'emulator' && operation.expected === undefined)
    return (after.alternativeEmulator ?? null) === operation.label;
  if (operation.type !== 'set' || operation.expected) return true;
  const elements = after.elementsOf(after.entriesInForce(operation.path, exists));
  return fieldsOf(operation.values).every(([field, value]) => {
    const element = elements.get(field);
    return meaning(field, element && after.document.text(element)) === meaning(field, value);
  });
}

/** The usual edit changes values of a few entries, and need not have a long list parsed again. */
function excerptReadsBack(before: Gamelist, operations: Operation[], splices: Splice[], exists: FileExists): boolean {
  if (operations.length > MAX_OPERATIONS_IN_EXCERPT) return false;
  if (!operations.every((operation) => operation.type === 'set')) return false;
  const changed = operations.flatMap(({ path }) => before.entries.find(path, exists));
  const excerpt = patchedExcerpt(before, changed, splices);
  return excerpt !== undefined && operations.every((operation) => readsBack(excerpt, operation, exists));
}

/** The last guard for files damaged in ways that nobody foresaw. */
function assertReadsBack(before: Gamelist, after: Gamelist, operations: Operation[], exists: FileExists): void {
  const mayLose = operations.some((operation) => operation.type === 'remove' || 'dropEmpty' in operation);
  const hasLostEntries = !mayLose && after.entries.all.length < before.entries.all.length;
  if (hasLostEntries || !operations.every((operation) => readsBack(after, operation, exists))) {
    throw new ProblemError({
      line: before.document.problems[0]?.line,
      file: before.document.file,
      message: msg('The file is too damaged to be changed safely.'),
      remedy: msg('Repair it, or restore it from a backup.'),
    });
  }
}

/** Applies operations, at most one for each path, and changes no byte outside the values that they name. */
export function patchGamelist(gamelist: Gamelist, operations: Operation[], exists: FileExists): Patched {
  if (operations.length === 0) return { gamelist, inverseSplices: [], inverseOperations: [], kept: 0 };
  const patch = new Patch(gamelist, exists);
  for (const operation of operations) patch.apply(operation);
  const splices = patch.editor.finish();
  if (splices.length === 0) return { gamelist, inverseSplices: [], inverseOperations: [], kept: patch.kept };
  const { bytes, inverse } = applySplices(gamelist.bytes, splices);
  const isChecked = excerptReadsBack(gamelist, operations, splices, exists);
  const patched = new Gamelist(bytes, gamelist.file, gamelist.context, isChecked ? gamelist.entryCount : undefined);
  if (!isChecked) assertReadsBack(gamelist, patched, operations, exists);
  return { gamelist: patched, inverseSplices: inverse, inverseOperations: patch.inverse, kept: patch.kept };
}
