import { Check, ChevronLeft, ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Help, Press } from '../input/actions.ts';
import { type Handlers, useControls } from '../input/controls.ts';
import { stepCursor } from '../input/stepping.ts';
import { t } from '../text.ts';
import { HelpBar, Panel, type PanelProps } from './Panel.tsx';

const PAGE = 8;
/** Rows drawn on either side of the cursor: more than any screen shows. */
const WINDOW = 30;

export interface MenuRow {
  /** The cursor follows it when rows come and go. By default, the label. */
  key?: string;
  label: string;
  /** A heading to show above this row. */
  heading?: string | undefined;
  icon?: LucideIcon | undefined;
  value?: ReactNode;
  /** Shown as a switch. */
  isOn?: boolean | undefined;
  isChosen?: boolean;
  isChanged?: boolean;
  note?: string | undefined;
  /** Shown beside the rows while the cursor is here. */
  aside?: ReactNode;
  onSelect?: (() => unknown) | undefined;
  /** For left and right. */
  onAdjust?: ((direction: 1 | -1) => unknown) | undefined;
  controls?: Handlers;
  help?: Help;
}

interface Props extends PanelProps {
  rows: (MenuRow | false | undefined)[];
  onBack(): unknown;
  startAt?: string | undefined;
  /** Shown when there are no rows. */
  empty?: string | undefined;
  /** Given if the rows could not be loaded. */
  onRetry?: (() => unknown) | undefined;
  /** Shown above the rows. */
  banner?: ReactNode;
  controls?: Handlers;
  help?: Help;
}

const keyOf = (row: MenuRow) => row.key ?? row.label;

function selectLabelOf(row: MenuRow | undefined): string | undefined {
  if (!row?.onSelect) return undefined;
  return row.isOn === undefined ? t('Select') : t('Switch');
}

function RowContent({ row, isCurrent }: { row: MenuRow; isCurrent: boolean }) {
  const { icon: Icon, value, isOn } = row;
  const showsArrows = isCurrent && row.onAdjust && isOn === undefined;
  return (
    <>
      {Icon && <Icon aria-hidden="true" />}
      <span className="menu-label">{row.label}</span>
      {row.isChanged && <span className="changed-mark" role="img" aria-label={t('changed')} />}
      <span className="menu-value">
        {showsArrows && <ChevronLeft aria-hidden="true" />}
        {typeof value === 'string' ? <span className="menu-text">{value}</span> : value}
        {showsArrows && <ChevronRight aria-hidden="true" />}
        {isOn !== undefined && <span className={isOn ? 'switch is-on' : 'switch'} />}
        {row.isChosen && <Check aria-label={t('chosen')} />}
      </span>
    </>
  );
}

/** Gives the ref for a scrolling box of equal lines, and keeps one of them in its middle. */
function useCentredLine(line: number, lineCount: number) {
  const scroller = useRef<HTMLDivElement>(null);
  // This runs after every render, since a panel that was hidden under another has lost its scroll position.
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const centre = () =>
      element.scrollTo(0, ((line + 0.5) * element.scrollHeight) / lineCount - element.clientHeight / 2);
    const observer = new ResizeObserver(centre);
    observer.observe(element);
    centre();
    return () => observer.disconnect();
  });
  return scroller;
}

/** A list of rows of any length, of which only those near the cursor are drawn. */
export function Menu({ rows: given, onBack, startAt, empty, onRetry, banner, controls, help, ...panel }: Props) {
  const rows = given.filter((row) => row !== false && row !== undefined);
  const [place, setPlace] = useState({ key: startAt, index: 0 });
  const found = rows.findIndex((row) => keyOf(row) === place.key);
  const cursor = found >= 0 ? found : Math.max(0, Math.min(place.index, rows.length - 1));
  const current = rows[cursor];
  const moveTo = (index: number) => setPlace({ key: rows[index] && keyOf(rows[index]), index });
  const step = (delta: number) => (press: Press) => moveTo(stepCursor(cursor, delta, rows.length, press));
  const adjust = (direction: 1 | -1) => current?.onAdjust && (() => current.onAdjust?.(direction));
  useControls(
    {
      up: step(-1),
      down: step(1),
      pageUp: step(-PAGE),
      pageDown: step(PAGE),
      first: () => moveTo(0),
      last: () => moveTo(rows.length - 1),
      left: adjust(-1),
      right: adjust(1),
      accept: onRetry ?? current?.onSelect,
      back: onBack,
      ...controls,
      ...current?.controls,
    },
    {
      a: onRetry ? t('Try again') : selectLabelOf(current),
      b: t('Back'),
      ...help,
      ...current?.help,
    },
  );

  let headings = 0;
  const lines = rows.map((row, index) => {
    if (row.heading) headings++;
    return index + headings;
  });
  const lineCount = rows.length + headings;
  const scroller = useCentredLine(lines[cursor] ?? 0, lineCount);

  const first = Math.max(0, cursor - WINDOW);
  const top = (line = 0) => ({ top: `calc(${line} * var(--row))` });
  const menuRole = rows.length > 0 ? { role: 'menu', 'aria-label': panel.title } : {};
  const footer = (
    <>
      {rows.some((row) => row.note) && <p className="note">{current?.note}</p>}
      <HelpBar />
    </>
  );
  return (
    <Panel {...panel} banner={banner} footer={footer}>
      <div ref={scroller} className="menu">
        {rows.length === 0 && (
          <p className="menu-empty" role={onRetry && 'alert'}>
            {empty}
          </p>
        )}
        <div {...menuRole} className="menu-rows" style={{ height: top(lineCount).top }}>
          {rows.slice(first, cursor + WINDOW).flatMap((row, offset) => {
            const index = first + offset;
            const role =
              row.isOn === undefined ? { role: 'menuitem' } : { role: 'menuitemcheckbox', 'aria-checked': row.isOn };
            const onClick = () => {
              moveTo(index);
              row.onSelect?.();
            };
            return [
              row.heading && (
                <div
                  key={`above ${keyOf(row)}`}
                  role="none"
                  className="menu-heading"
                  style={top((lines[index] ?? 0) - 1)}
                >
                  {row.heading}
                </div>
              ),
              <button
                type="button"
                tabIndex={index === cursor ? 0 : -1}
                key={keyOf(row)}
                {...role}
                aria-current={index === cursor}
                className={row.isChanged ? 'menu-row is-changed' : 'menu-row'}
                style={top(lines[index])}
                onClick={onClick}
              >
                <RowContent row={row} isCurrent={index === cursor} />
              </button>,
            ];
          })}
        </div>
      </div>
      {rows.some((row) => row.aside) && <aside>{current?.aside}</aside>}
    </Panel>
  );
}
