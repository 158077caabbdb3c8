import { show } from '../stores/overlays.ts';
import type { MenuRow } from './Menu.tsx';
import { Menu } from './Menu.tsx';
import type { PanelProps } from './Panel.tsx';
export type Option<T> = Omit<MenuRow, 'onSelect'> & { result: T };

/** Asks for one of several. Undefined if the user goes back. */
export function choose<T>(panel: PanelProps, options: Option<T>[], current?: T): Promise<T | undefined> {
  const rows = options.map((option, index) => ({ ...option, key: String(index), isChosen: option.result === current }));
  return show<T | undefined>((close) => (
    <Menu
      {...panel}
      rows={rows.map((row) => ({ ...row, onSelect: () => close(row.result) }))}
      startAt={rows.find((row) => row.isChosen)?.key}
      onBack={() => close(undefined)}
    />
  ));
}

/** A row for a setting with a few values: left and right step through them, and selecting it lists them. */
export function choiceRow<T>(
  label: string,
  options: Option<T>[],
  current: T,
  onChange: (value: T) => unknown,
  shape?: PanelProps['shape'],
): MenuRow {
  const index = Math.max(
    0,
    options.findIndex(({ result }) => result === current),
  );
  return {
    label,
    value: options[index]?.label,
    onAdjust(direction) {
      const next = options.at((index + direction) % options.length);
      return next && options.length > 1 ? onChange(next.result) : undefined;
    },
    async onSelect() {
      const result = await choose({ title: label, shape }, options, options[index]?.result);
      if (result !== undefined) await onChange(result);
    },
  };
}
