import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import type { Screen } from '../../stores/screen.ts';
import { toPixels } from '../common/geometry.ts';

const MIN_ROW_PIXELS = 8;

/** All lengths are in pixels. */
export interface TextListLayout {
  size: Pair;
  fontPixels: number;
  rowHeight: number;
  /** How many are on screen. */
  rows: number;
}

export function textListLayout(props: PropsOf<'textlist'>, screen: Screen): TextListLayout {
  const size = toPixels(props.size, screen);
  const fontPixels = props.fontSize * screen.shortSide;
  const rowHeight = Math.max(MIN_ROW_PIXELS, fontPixels * props.lineSpacing);
  // The last row needs no room for the gap below its text.
  const gapBelow = (rowHeight - fontPixels) / 2;
  const rows = Math.max(1, Math.floor((size[1] + gapBelow) / rowHeight));
  return { size, fontPixels, rowHeight, rows };
}

/** The cursor stays in the middle, except near the list's ends. */
export function firstVisibleRow(cursor: number, count: number, rows: number): number {
  return Math.max(0, Math.min(cursor - Math.floor(rows / 2), count - rows));
}
