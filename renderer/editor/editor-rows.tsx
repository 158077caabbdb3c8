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

function isOffered(field: FieldKey, { rows, count }: Editing): boolean {
  const { kind, only, individual } = FIELDS[field];
  if (kind === 'seconds' && field !== useApp.getState().overview.playTimeTag) return false;
  if (kind === 'emulator' && rows.some(({ system }) => system.id !== rows[0].system.id)) return false;
  return !(individual && count > 1) && rows.some((row) => (only ?? row.kind) === row.kind);
}

const without = <T extends object>(values: T, key: keyof T): T =>
  Object.fromEntries(Object.entries(values).filter(([each]) => each !== key)) as T;

function fieldRow(field: FieldKey, editing: Editing): MenuRow {
  const { rows, count, draft, setDraft } = editing;
  const [label, { kind }] = [t(FIELDS[field].label), FIELDS[field]];
  const values = new Set(rows.map((row) => storedValue(row, field)));
  // Undefined where the games differ, or are too many to know.
  const original = values.size === 1 && rows.length === count ? [...values][0] : undefined;
  const current = draft.fields[field] ?? original;
  const isChanged = field in draft.fields;
  const revert = () => setDraft((now) => ({ ...now, fields: without(now.fields, field) }));
  const set = (value: string | undefined) => {
    if (value === original && value !== undefined) revert();
    else if (value !== undefined) setDraft((now) => ({ ...now, fields: { ...now.fields, [field]: value } }));
  };
  const stepper = STEPPERS[kind];
  const toggle = () => set(current === 'true' ? '' : 'true');
  const shown = field === 'name' && current === '' && !isChanged ? rows[0].title : current;
  return {
    label,
    isChanged,
    value: shown === undefined ? t('Varies') : kind === 'flag' ? undefined : showValue(field, shown),
    isOn: kind === 'flag' && current !== undefined ? current === 'true' : undefined,
    onSelect:
      kind === 'flag'
        ? toggle
        : () => PICKERS[kind]?.(field, shown ?? '', rows[0]).then((value) => value !== shown && set(value)),
    onAdjust:
      kind === 'flag'
        ? (direction) => set(direction > 0 ? 'true' : '')
        : stepper && ((direction) => set(stepper(current ?? '', direction))),
    aside: (
      <Summary
        editing={editing}
        was={
          isChanged && original !== undefined
            ? describeValue(field, original) || (kind === 'flag' ? t('No') : t('not set'))
            : undefined
        }
      />
    ),
    controls: { edit: isChanged && revert, favorite: kind !== 'flag' && current !== '' && (() => set('')) },
    help: {
      a: kind === 'flag' ? t('Switch') : t('Change'),
      y: kind !== 'flag' && current !== '' && t('Clear'),
      x: isChanged && t('Revert'),
    },
  };
}

const pictureOf = ({ rows: [row], draft }: Editing, type: MediaType) =>
  type in draft.media ? draft.media[type]?.preview : MEDIA[type].format === 'image' ? row.media[type] : undefined;

function Summary({ editing, was }: { editing: Editing; was: string | undefined }) {
  const { rows, count, draft } = editing;
  const picture = count === 1 && (pictureOf(editing, 'cover') ?? pictureOf(editing, 'screenshot'));
  const Blank = count > 1 ? Layers : rows[0].kind === 'folder' ? Folder : Gamepad2;
  const titles =
    rows
      .slice(0, 12)
      .map(({ title }) => title)
      .join(', ') + (count > 12 ? ` ${t('…and {n} more', { n: count - 12 })}` : '');
  return (
    <>
      {picture ? <img src={picture} alt="" /> : <Blank className="blank" aria-hidden="true" />}
      {was !== undefined && <strong>{t('Was: {value}', { value: was.slice(0, 160) })}</strong>}
      <p className="note">{count === 1 ? (draft.fields.desc ?? rows[0].metadata.desc) : titles}</p>
    </>
  );
}

function mediaRow(type: MediaType, editing: Editing): MenuRow {
  const { rows, draft, setDraft } = editing;
  const [label, { format }] = [t(MEDIA[type].label), MEDIA[type]];
  const stored = rows[0].media[type];
  const isChanged = type in draft.media;
  const isThere = isChanged ? draft.media[type] !== null : stored !== undefined;
  const revert = () => setDraft((now) => ({ ...now, media: without(now.media, type) }));
  const set = (place: Place | null) => setDraft((now) => ({ ...now, media: { ...now.media, [type]: place } }));
  const picture = pictureOf(editing, type);
  return {
    label,
    isChanged,
    value: isChanged ? (draft.media[type]?.name ?? t('Removed')) : isThere ? t('Set') : '–',
    onSelect: () => pickFile(`${label}: ${rows[0].title}`, format).then((place) => place && set(place)),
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
  const sections = FIELD_SECTIONS.map((section) =>
    withHeading(
      t(section),
      FIELD_KEYS.filter((field) => FIELDS[field].section === section && isOffered(field, editing)).map((field) =>
        fieldRow(field, editing),
      ),
    ),
  );
  const media =
    editing.count === 1
      ? withHeading(
          t('Media'),
          EDITABLE_MEDIA_TYPES.map((type) => mediaRow(type, editing)),
        )
      : [];
  return [...sections.flat(), ...media];
}
