import { Star } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ValueChange } from '../../preload/contract/editing.ts';
import { FIELDS, type FieldKey } from '../../preload/contract/fields.ts';
import { controllerName, datePartsOf, formatPlayTime, toDate } from '../format.ts';
import { locale, t } from '../text.ts';

export function Stars({ rating }: { rating: number }) {
  const five = [1, 2, 3, 4, 5].map((star) => <Star key={star} />);
  return (
    <span className="stars" role="img" aria-label={t('{n} of 5 stars', { n: Math.round(rating * 50) / 10 })}>
      {five}
      <span style={{ clipPath: `inset(0 ${100 - rating * 100}% 0 0)` }}>{five}</span>
    </span>
  );
}

/** A value, which is held as it would be typed, in words. Empty for one that is not set. */
export function describeValue(field: FieldKey, value: string): string {
  if (value === '') return '';
  switch (FIELDS[field].kind) {
    case 'flag':
      return value === 'true' ? t('Yes') : t('No');
    case 'rating':
      return t('{n} of 5', { n: Math.round(Number(value) * 50) / 10 });
    case 'seconds':
      return Number(value) > 0 ? formatPlayTime(Number(value)) : '';
    case 'controller':
      return controllerName(value);
    case 'date': {
      const known = datePartsOf(value).length;
      return toDate(value).toLocaleDateString(locale(), {
        year: 'numeric',
        month: known > 1 ? 'long' : undefined,
        day: known > 2 ? 'numeric' : undefined,
      });
    }
    default:
      return value.replace(/\s+/g, ' ');
  }
}

export const showValue = (field: FieldKey, value: string): ReactNode =>
  FIELDS[field].kind === 'rating' ? <Stars rating={Number(value)} /> : describeValue(field, value) || '–';

export function describeChange({ field, before, after }: ValueChange): string {
  const unset = FIELDS[field].kind === 'flag' ? t('No') : t('nothing');
  const describe = (value: typeof before) => describeValue(field, String(value ?? '')).slice(0, 120) || unset;
  const from = describe(before);
  const to = describe(after);
  return `${t(FIELDS[field].label)}: ${from} → ${to}`;
}
