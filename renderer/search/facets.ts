import type { Facet, FacetCount } from '../../preload/contract/lists.ts';
import { isMediaType, MEDIA } from '../../preload/contract/media.ts';
import { systemById } from '../stores/app.ts';
import { locale, messageId, t } from '../text.ts';

interface FacetLabels {
  label: string;
  /** How a value reads. By default, as it is. */
  describe?(value: string): string;
  isDescending?: true;
}

const yesOrNo = (yes: string, no: string) => (value: string) => t(value === 'yes' ? yes : no);

export const FACET_LABELS: Record<Facet, FacetLabels> = {
  system: { label: messageId('System'), describe: (id) => systemById(id)?.fullName ?? id },
  genre: { label: messageId('Genre') },
  players: {
    label: messageId('Players'),
    describe: (most) => (most === '1' ? t('One player') : t('Up to {n} players', { n: most })),
  },
  year: { label: messageId('Year') },
  rating: {
    label: messageId('Rating'),
    describe: (stars) => t('{count, plural, one {# star} other {# stars}}', { count: Number(stars) }),
    isDescending: true,
  },
  developer: { label: messageId('Developer') },
  region: { label: messageId('Region'), describe: (region) => t(region) },
  favorite: {
    label: messageId('Favourite'),
    describe: yesOrNo(messageId('Favourites'), messageId('Not favourites')),
    isDescending: true,
  },
  completed: {
    label: messageId('Completed'),
    describe: yesOrNo(messageId('Completed'), messageId('Not completed')),
    isDescending: true,
  },
  played: { label: messageId('Played'), describe: yesOrNo(messageId('Played'), messageId('Never played')) },
  missing: { label: messageId('Missing media'), describe: (type) => (isMediaType(type) ? t(MEDIA[type].label) : type) },
};

export const describeFacetValue = (facet: Facet, value: string): string =>
  value === '' ? t('Not known') : (FACET_LABELS[facet].describe?.(value) ?? value);

/** Gives the values in the order to list them, with those that are chosen even if no game has them now. */
export function listedValues(facet: Facet, counts: FacetCount[], chosen: string[]): FacetCount[] {
  const gone = chosen
    .filter((value) => !counts.some((each) => each.value === value))
    .map((value) => ({ value, games: 0 }));
  const { compare } = new Intl.Collator(locale(), { numeric: true });
  const direction = FACET_LABELS[facet].isDescending ? -1 : 1;
  return [...counts, ...gone].sort(
    (a, b) => Number(a.value === '') - Number(b.value === '') || direction * compare(a.value, b.value),
  );
}
