import { t } from '../text.ts';
import type { MenuRow } from './Menu.tsx';

/** A row for a percentage, which left and right move in steps. */
export function sliderRow(
  label: string,
  value: number,
  [max, step]: [number, number],
  onChange: (value: number) => unknown,
): MenuRow {
  const adjust = (direction: 1 | -1) => {
    const next = Math.min(max, Math.max(0, value + direction * step));
    return next === value ? undefined : onChange(next);
  };
  return {
    label,
    value: (
      <>
        <span className="slider">
          <span style={{ width: `${(100 * value) / max}%` }} />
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
  index: number,
  onChange: (items: T[]) => unknown,
): Pick<MenuRow, 'controls' | 'help'> {
  const moveTo = (to: number) => {
    const isPossible = index >= 0 && to >= 0 && to < items.length;
    return isPossible && (() => onChange(items.toSpliced(index, 1).toSpliced(to, 0, items[index] as T)));
  };
  const up = moveTo(index - 1);
  const down = moveTo(index + 1);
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
    const index = chosen.indexOf(item);
    return {
      item,
      label: label(item),
      value: index >= 0 ? String(index + 1) : undefined,
      isOn: index >= 0,
      onSelect: () => onChange(index >= 0 ? chosen.toSpliced(index, 1) : [...chosen, item]),
      ...reorderControls(chosen, index, onChange),
    };
  });
}

/** Puts a heading above the first of some rows. */
export function withHeading(heading: string, rows: (MenuRow | false | undefined)[]): MenuRow[] {
  return rows
    .filter((row) => row !== false && row !== undefined)
    .map((row, index) => ({ ...row, heading: index === 0 ? heading : undefined }));
}
