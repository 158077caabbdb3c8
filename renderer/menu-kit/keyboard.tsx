import { type ReactNode, type RefObject, useEffect, useRef, useState } from 'react';
import type { Help } from '../input/actions.ts';
import type { Handlers } from '../input/controls.ts';
import { t } from '../text.ts';
import { COLUMNS, KANA_MARK, PAGES, shiftCharacter, withNextMark } from './keyboard-layouts.ts';

export interface Key {
  label: string;
  /** In columns. */
  width: number;
  className?: string;
  press(): unknown;
}

interface Options {
  initial: string;
  isMultiline?: boolean | undefined;
  startsShifted: boolean;
  /** Keys to offer above the others for the text so far. Absent if there never are any. */
  topRow?: ((text: string) => Key[]) | undefined;
  doneLabel: string;
  onDone(): unknown;
}

export interface Keyboard {
  field: RefObject<(HTMLInputElement & HTMLTextAreaElement) | null>;
  text: string;
  /** For the field's own changes. */
  setText(text: string): void;
  isAtRightEdge: boolean;
  handlers: Handlers;
  help: Help;
  draw(showsCursor: boolean): ReactNode;
}

/** How far the caret goes for one character, which may be several code units. */
const graphemeLengthAt = (text: string, index: number) =>
  new Intl.Segmenter().segment(text).containing(index)?.segment.length ?? 0;

/** An on-screen keyboard for a real text field, which keeps the focus, so that typing and pasting always work too. */
export function useKeyboard({ initial, isMultiline, startsShifted, topRow, doneLabel, onDone }: Options): Keyboard {
  const field: Keyboard['field'] = useRef(null);
  const [text, setText] = useState(initial);
  const [page, setPage] = useState(0);
  const [isShifted, setShifted] = useState(startsShifted);
  const [place, setPlace] = useState({ row: 2, column: 0 });
  useEffect(() => field.current?.setSelectionRange(initial.length, initial.length), [initial]);

  /** With `change`, the character before the caret is replaced by what that makes of it. */
  const insert = (insertion: string, change?: (last: string) => string) => {
    const input = field.current;
    if (!input) return;
    const start = input.selectionStart ?? 0;
    const end = input.selectionEnd ?? 0;
    const from = change && start === end ? start - graphemeLengthAt(input.value, start - 1) : start;
    input.setRangeText(change?.(input.value.slice(from, end)) ?? insertion, from, end, 'end');
    setText(input.value);
  };
  const erase = () => insert('', () => '');
  const moveCaret = (direction: 1 | -1) => () => {
    const from = field.current?.selectionEnd ?? 0;
    const to = from + direction * graphemeLengthAt(text, direction > 0 ? from : from - 1);
    field.current?.setSelectionRange(to, to);
  };
  const clear = () => {
    field.current?.select();
    insert('');
    setShifted(startsShifted || initial !== '');
  };
  const type = (character: string) => {
    insert(character, character === KANA_MARK ? withNextMark : undefined);
    if (!PAGES[page]?.locksShift) setShifted(false);
  };
  const shift = () => setShifted(!isShifted);
  const nextPage = () => setPage((page + 1) % PAGES.length);

  const wordKey = (label: string, width: number, press: () => unknown): Key => ({
    label,
    width,
    press,
    className: 'is-word',
  });
  const newLineKeys = isMultiline ? [wordKey(t('New line'), 2, () => insert('\n'))] : [];
  const rows: Key[][] = [
    topRow?.(text) ?? [],
    ...(PAGES[page]?.rows ?? []).map((row) =>
      [...row]
        .map((each) => (isShifted ? shiftCharacter(each) : each))
        .map((label) => ({ label, width: 1, press: () => type(label) })),
    ),
    [
      wordKey('⇧', 1, shift),
      wordKey(PAGES[(page + 1) % PAGES.length]?.name ?? '', 1, nextPage),
      wordKey(t('Space'), isMultiline ? 2 : 4, () => insert(' ')),
      ...newLineKeys,
      wordKey(t('Delete'), 2, erase),
      wordKey(t('Clear'), 2, clear),
      wordKey(doneLabel, 2, onDone),
    ],
  ];
  const rowAt = rows[place.row]?.length ? place.row : 1;
  const keys = rows[rowAt] ?? [];
  const starts = keys.map((_, index) => keys.slice(0, index).reduce((sum, key) => sum + key.width, 0));
  const keyAt = Math.max(
    0,
    starts.findLastIndex((start) => start <= place.column + 0.01),
  );
  const vertical = (delta: number) => () => {
    const row = (rowAt + delta + rows.length) % rows.length;
    setPlace({ ...place, row: rows[row]?.length ? row : (row + delta + rows.length) % rows.length });
  };
  const horizontal = (delta: number) => () =>
    setPlace({ row: rowAt, column: starts.at((keyAt + delta) % keys.length) ?? 0 });
  const drawKey = (key: Key, showsCursor: boolean) => (
    <button
      type="button"
      tabIndex={-1}
      key={key.label}
      className={`key ${key.className ?? ''}`}
      style={key.className === 'is-suggestion' ? {} : { flexGrow: key.width, flexBasis: `${(key.width - 1) * 0.3}rem` }}
      aria-label={key.press === shift ? t('Shift') : undefined}
      aria-current={showsCursor && key === keys[keyAt]}
      onClick={key.press}
    >
      {key.label}
    </button>
  );
  return {
    field,
    text,
    setText,
    isAtRightEdge: (starts[keyAt] ?? 0) + (keys[keyAt]?.width ?? 0) >= COLUMNS,
    handlers: {
      up: vertical(-1),
      down: vertical(1),
      left: horizontal(-1),
      right: horizontal(1),
      accept: keys[keyAt]?.press,
      edit: erase,
      favorite: () => insert(' '),
      pageUp: moveCaret(-1),
      pageDown: moveCaret(1),
      first: shift,
      last: nextPage,
      menu: onDone,
    },
    help: { a: t('Type'), x: t('Delete'), y: t('Space'), lr: t('Move'), ltrt: t('Shift, symbols'), start: doneLabel },
    draw: (showsCursor) => (
      <div className="keys">
        {rows.slice(topRow ? 0 : 1).map((row, shownAt) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows never change places.
          <div key={shownAt} className="key-row">
            {row.map((key) => drawKey(key, showsCursor))}
          </div>
        ))}
      </div>
    ),
  };
}
