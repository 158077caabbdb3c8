import { t } from '../text.ts';
import type { MenuRow } from './Menu.tsx';

/** A row for a percentage, which left and right move in steps. */
export function sliderRow(
  label: string,
  value: number,
  [most, step]: [number, number],
  onChange: (value: number) => unknown,
): MenuRow {
  const adjust = (direction: 1 | -1) => {
    const next = Math.min(most, Math.max(0, value + direction * step));
    return next !== value && onChange(next);
  };
  return {
    label,
    value: (
      <>
        <span className="slider">
          <span style={{ width: `${(100 * value) / most}%` }} />
        </span>
        <span className="slider-value">{value}%</span>
      </>
    ),
    onAdjust: adjust,
    help: { 'left/right': t('Change') },
  };
}

/** The controls that move a row's item up and down in its list. */
export function reorderControls<T>(
  items: T[],
  at: number,
  onChange: (items: T[]) => unknown,
): Pick<MenuRow, 'controls' | 'help'> {
  const move = (to: number) =>
    at >= 0 &&
    to >= 0 &&
    to < items.length &&
    (() => onChange(items.toSpliced(at, 1).toSpliced(to, 0, items[at] as T)));
  const [up, down] = [move(at - 1), move(at + 1)];
  return { controls: { favorite: up, edit: down }, help: { y: up && t('Move up'), x: down && t('Move down') } };
}

/** Rows that switch items on and off, and put those that are on in order. */
export function rankingRows<T>(
  all: readonly T[],
  chosen: T[],
  label: (item: T) => string,
  onChange: (chosen: T[]) => unknown,
): (MenuRow & { item: T })[] {
  return [...new Set([...chosen, ...all])].map((item) => {
    const at = chosen.indexOf(item);
    return {
      item,
      label: label(item),
      value: at >= 0 ? String(at + 1) : undefined,
      isOn: at >= 0,
      onSelect: () => onChange(at >= 0 ? chosen.toSpliced(at, 1) : [...chosen, item]),
      ...reorderControls(chosen, at, onChange),
    };
  });
}

/** Puts a heading above the first of some rows. */
export function withHeading(heading: string, rows: (MenuRow | false | undefined)[]): MenuRow[] {
  return rows.flatMap((row) => row || []).map((row, at) => ({ ...row, heading: at === 0 ? heading : undefined }));
}
