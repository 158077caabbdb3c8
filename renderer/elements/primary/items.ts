import type { MouseEvent } from 'react';
import type { Row } from '../../../preload/contract/library.ts';
import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { moveCursor, useBrowse } from '../../browsing/browse.ts';
import { useRows } from '../../browsing/rows.ts';
import { fullNameOf } from '../../format.ts';
import { dispatch } from '../../input/controls.ts';
import { useFrame } from '../common/frame.ts';
import { systemSuffix } from '../text/content.ts';
import type { LetterCase } from '../text/use-font.ts';

/** What a carousel, grid or list shows at one position: a system, or a game or folder. */
export interface Item {
  label: string;
  systemId?: string;
  /** Set where the theme gives collections another letter case than the rest. */
  letterCase?: LetterCase | undefined;
  /** Unset for a system, and for a moment while the row loads. */
  row?: Row | undefined;
  isMarked?: boolean | undefined;
  /** Hidden games, and those that do not count as games, are fainter. */
  opacity: number;
}

export interface Items {
  count: number;
  cursor: number;
  itemAt(index: number): Item;
  /** Makes an item's element an option of the list: a click selects it, and a second opens it. */
  optionProps(index: number, isSelected?: boolean): object;
}

type Naming = Pick<
  PropsOf<'carousel'>,
  'systemNameSuffix' | 'letterCaseSystemNameSuffix' | 'letterCaseAutoCollections' | 'letterCaseCustomCollections'
>;

function opacityOf(row: Row | undefined): number {
  if (row?.metadata.hidden) return 0.4;
  return row?.metadata.nogamecount ? 0.7 : 1;
}

export function useItems(naming: Naming): Items {
  const { list, systems, system } = useFrame();
  const rows = useRows((state) => state.rows);
  const marked = useBrowse((state) => state.marked);
  const cursor = list ? list.cursor : systems.findIndex(({ id }) => id === system.id);
  const itemAt = (index: number): Item => {
    const listed = !list && systems[index];
    if (listed) {
      const { letterCaseAutoCollections: auto, letterCaseCustomCollections: custom } = naming;
      const letterCase = { system: undefined, auto, custom, smart: custom }[listed.kind];
      return { label: fullNameOf(listed), systemId: listed.id, letterCase, opacity: 1 };
    }
    const row = rows.get(list?.ids.get(index) ?? 0);
    return {
      label: row ? row.title + systemSuffix(row, system, naming) : '',
      row,
      isMarked: row && marked?.has(row.id),
      opacity: opacityOf(row),
    };
  };
  const select = (index: number) => {
    if (list) moveCursor(index);
    else useBrowse.setState({ systemId: systems[index]?.id, direction: index > cursor ? 1 : -1 });
  };
  return {
    count: list ? list.count : systems.length,
    cursor,
    itemAt,
    optionProps: (index, isSelected = index === cursor) => ({
      role: 'option',
      'aria-selected': isSelected,
      'aria-label': itemAt(index).label,
      onClick(event: MouseEvent) {
        if (event.button === 0 && index === cursor) dispatch('accept');
        else select(index);
      },
    }),
  };
}

export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, offset) => from + offset);
