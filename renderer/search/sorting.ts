import { SORT_KEYS, type Sort, type SortKey } from '../../preload/contract/lists.ts';
import { choiceRow } from '../menu-kit/choices.tsx';
import type { MenuRow } from '../menu-kit/Menu.tsx';
import { messageId, t } from '../text.ts';

const ALPHABET = [messageId('A to Z'), messageId('Z to A')] as const;
const AMOUNT = [messageId('Least first'), messageId('Most first')] as const;
const AGE = [messageId('Oldest first'), messageId('Newest first')] as const;

/** `startsDescending` says which way most people want it. */
const SORTS: Record<SortKey, [label: string, directions: readonly [string, string], startsDescending?: true]> = {
  name: [messageId('Title'), ALPHABET],
  rating: [messageId('Rating'), [messageId('Worst first'), messageId('Best first')], true],
  released: [messageId('Released'), AGE],
  developer: [messageId('Developer'), ALPHABET],
  publisher: [messageId('Publisher'), ALPHABET],
  genre: [messageId('Genre'), ALPHABET],
  players: [messageId('Players'), AMOUNT, true],
  lastplayed: [messageId('Last played'), AGE, true],
  playcount: [messageId('Times played'), AMOUNT, true],
  playtime: [messageId('Time played'), AMOUNT, true],
  system: [messageId('System'), ALPHABET],
};

export function sortRows(
  { by, descending }: Sort,
  onChange: (sort: Sort) => unknown,
  keys: readonly SortKey[] = SORT_KEYS,
): MenuRow[] {
  const options = keys.map((result) => ({ label: t(SORTS[result][0]), result }));
  const directions = SORTS[by][1].map((label, index) => ({ label: t(label), result: index === 1 }));
  return [
    choiceRow(t('Sort by'), options, by, (key) => onChange({ by: key, descending: SORTS[key][2] ?? false }), 'side'),
    {
      ...choiceRow(t('Order'), directions, descending, (chosen) => onChange({ by, descending: chosen })),
      onSelect: () => onChange({ by, descending: !descending }),
    },
  ];
}
