import { Folder, Gamepad2, Layers } from 'lucide-react';
import { secondsPlayed } from '../../preload/common/play-time.ts';
import type { Place } from '../../preload/contract/browsing.ts';
import { FIELD_KEYS, FIELD_SECTIONS, FIELDS, type FieldEdits, type FieldKey } from '../../preload/contract/fields.ts';
import type { Row } from '../../preload/contract/library.ts';
import { EDITABLE_MEDIA_TYPES, MEDIA, type MediaType } from '../../preload/contract/media.ts';
import { pickFile } from '../menu-kit/FilePicker.tsx';
import type { MenuRow } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { describeValue, showValue } from '../metadata/values.tsx';
import { useApp } from '../stores/app.ts';
import { t } from '../text.ts';
import { PICKERS, STEPPERS } from './pickers.tsx';

const TITLES_LISTED = 12;

/** Holds only what differs from the games as they are. */
export interface Draft {
  fields: FieldEdits;
  media: Partial<Record<MediaType, Place | null>>;
}

export interface Editing {
  /** The games being edited; of very many, the first few hundred. */
  rows: [Row, ...Row[]];
  count: number;
  draft: Draft;
  setDraft(change: (draft: Draft) => Draft): void;
}

function storedValue({ metadata }: Row, field: FieldKey): string {
  // No mark and a mark that is off are the same thing to a reader.
  const value = FIELDS[field].kind === 'seconds' ? secondsPlayed(metadata) || undefined : metadata[field];
  return value === undefined || value === false ? '' : String(value);
}

function isEditable(field: FieldKey, { rows, count }: Editing): boolean {
  const { kind, only, individual } = FIELDS[field];
  if (kind === 'seconds' && field !== useApp.getState().overview.playTimeTag) return false;
  if (kind === 'emulator' && rows.some(({ system }) => system.id !== rows[0].system.id)) return false;
  return !(individual && count > 1) && rows.some((row) => (only ?? row.kind) === row.kind);
}

const without = <T extends object>(values: T, key: keyof T): T =>
  Object.fromEntries(Object.entries(values).filter(([each]) => each !== key)) as T;

/** A field's value among the games being edited, and the ways to change it in the draft. */
interface FieldState {
  /** Undefined where the games differ, or are too many to know. */
  original: string | undefined;
  current: string | undefined;
  isChanged: boolean;
  set(value: string): void;
  revert(): void;
}

function fieldState(field: FieldKey, { rows, count, draft, setDraft }: Editing): FieldState {
  const values = new Set(rows.map((row) => storedValue(row, field)));
  const original = values.size === 1 && rows.length === count ? [...values][0] : undefined;
  const revert = () => setDraft((now) => ({ ...now, fields: without(now.fields, field) }));
  const set = (value: string) => {
    if (value === original) revert();
    else setDraft((now) => ({ ...now, fields: { ...now.fields, [field]: value } }));
  };
  return { original, current: draft.fields[field] ?? original, isChanged: field in draft.fields, set, revert };
}

function flagRow({ current, set }: FieldState): Partial<MenuRow> {
  return {
    value: current === undefined ? t('Varies') : undefined,
    isOn: current === undefined ? undefined : current === 'true',
    onSelect: () => set(current === 'true' ? '' : 'true'),
    onAdjust: (direction) => set(direction > 0 ? 'true' : ''),
    help: { a: t('Switch') },
  };
}

function valueRow(field: FieldKey, { current, isChanged, set }: FieldState, firstRow: Row): Partial<MenuRow> {
  const { kind } = FIELDS[field];
  const showsFileName = field === 'name' && current === '' && !isChanged;
  const shown = showsFileName ? firstRow.title : current;
  const stepper = STEPPERS[kind];
  const canClear = current !== '';
  return {
    value: shown === undefined ? t('Varies') : showValue(field, shown),
    async onSelect() {
      const value = await PICKERS[kind]?.(field, shown ?? '', firstRow);
      if (value !== undefined && value !== shown) set(value);
    },
    onAdjust: stepper && ((direction) => set(stepper(current ?? '', direction))),
    controls: { favorite: canClear && (() => set('')) },
    help: { a: t('Change'), y: canClear && t('Clear') },
  };
}

function fieldRow(field: FieldKey, editing: Editing): MenuRow {
  const state = fieldState(field, editing);
  const { original, isChanged, revert } = state;
  const isFlag = FIELDS[field].kind === 'flag';
  const row = isFlag ? flagRow(state) : valueRow(field, state, editing.rows[0]);
  const unset = isFlag ? t('No') : t('not set');
  const was = isChanged && original !== undefined ? describeValue(field, original) || unset : undefined;
  return {
    ...row,
    label: t(FIELDS[field].label),
    isChanged,
    aside: <Summary editing={editing} was={was} />,
    controls: { ...row.controls, edit: isChanged && revert },
    help: { ...row.help, x: isChanged && t('Revert') },
  };
}

function pictureOf({ rows: [row], draft }: Editing, type: MediaType): string | undefined {
  if (type in draft.media) return draft.media[type]?.preview;
  return MEDIA[type].format === 'image' ? row.media[type] : undefined;
}

function placeholderIconOf({ rows, count }: Editing): typeof Layers {
  if (count > 1) return Layers;
  return rows[0].kind === 'folder' ? Folder : Gamepad2;
}

function listTitles({ rows, count }: Editing): string {
  const titles = rows
    .slice(0, TITLES_LISTED)
    .map(({ title }) => title)
    .join(', ');
  return count > TITLES_LISTED ? t('{titles} …and {n} more', { titles, n: count - TITLES_LISTED }) : titles;
}

function Summary({ editing, was }: { editing: Editing; was: string | undefined }) {
  const { rows, count, draft } = editing;
  const picture = count === 1 && (pictureOf(editing, 'cover') ?? pictureOf(editing, 'screenshot'));
  const Placeholder = placeholderIconOf(editing);
  return (
    <>
      {picture ? <img src={picture} alt="" /> : <Placeholder className="blank" aria-hidden="true" />}
      {was !== undefined && <strong>{t('Was: {value}', { value: was.slice(0, 160) })}</strong>}
      <p className="note">{count === 1 ? (draft.fields.desc ?? rows[0].metadata.desc) : listTitles(editing)}</p>
    </>
  );
}

function mediaRow(type: MediaType, editing: Editing): MenuRow {
  const { rows, draft, setDraft } = editing;
  const label = t(MEDIA[type].label);
  const { format } = MEDIA[type];
  const stored = rows[0].media[type];
  const isChanged = type in draft.media;
  const isThere = isChanged ? draft.media[type] !== null : stored !== undefined;
  const revert = () => setDraft((now) => ({ ...now, media: without(now.media, type) }));
  const set = (place: Place | null) => setDraft((now) => ({ ...now, media: { ...now.media, [type]: place } }));
  const storedState = isThere ? t('Set') : '–';
  const picture = pictureOf(editing, type);
  return {
    label,
    isChanged,
    value: isChanged ? (draft.media[type]?.name ?? t('Removed')) : storedState,
    async onSelect() {
      const place = await pickFile(`${label}: ${rows[0].title}`, format);
      if (place) set(place);
    },
    aside: (
      <>
        {picture && <img src={picture} alt={label} />}
        {format === 'video' && stored && !isChanged && <video src={stored} autoPlay loop muted />}
        <p className="note">
          {isThere
            ? t('A file that you replace or remove is kept, and undo brings it back.')
            : t('Choose a file, and a copy goes where your set-up keeps its media.')}
        </p>
      </>
    ),
    controls: { edit: isChanged && revert, favorite: isThere && (() => (stored ? set(null) : revert())) },
    help: { a: isThere ? t('Replace') : t('Choose'), y: isThere && t('Remove'), x: isChanged && t('Revert') },
  };
}

/** The editor's rows, straight from the field and media tables. */
export function editorRows(editing: Editing): MenuRow[] {
  const fieldRows = FIELD_SECTIONS.flatMap((section) => {
    const fields = FIELD_KEYS.filter((field) => FIELDS[field].section === section && isEditable(field, editing));
    const rows = fields.map((field) => fieldRow(field, editing));
    return withHeading(t(section), rows);
  });
  if (editing.count > 1) return fieldRows;
  const mediaRows = EDITABLE_MEDIA_TYPES.map((type) => mediaRow(type, editing));
  return [...fieldRows, ...withHeading(t('Media'), mediaRows)];
}
