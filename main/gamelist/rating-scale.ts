import { readValue } from './values.ts';

const SCALES = [5, 10, 20];
const LARGEST_SCALE = 100;
const RATING = /<rating>([^<]{1,64})</gi;
const BARE_NUMBER = /^\s*\+?[\d.,]+\s*$/;
/** EmulationStation writes its fractions with six decimals, and so does Divan in a file that has another scale. */
const EXPLICIT_FRACTION = /^\s*[01]\.\d{6}\s*$/;

export interface RatingScale {
  /** What the ratings are out of: 1, or the least usual scale that fits them all. */
  outOf: number;
  /** Most ratings are above 1, so the others are low marks rather than fractions. */
  coversAll: boolean;
}

const isBare = (text: string) => BARE_NUMBER.test(text) && !EXPLICIT_FRACTION.test(text);

/** Chooses one scale for a whole gamelist, given its markup. */
export function ratingScaleOf(markup: string): RatingScale {
  const counts = new Map<string, number>();
  for (const [, text = ''] of markup.matchAll(RATING)) counts.set(text, (counts.get(text) ?? 0) + 1);
  let highest = 1;
  let marksOverFractions = 0;
  for (const [text, count] of counts) {
    const { value, unscaled } = readValue('rating', text);
    const rating = Number(value);
    if (unscaled) {
      highest = Math.max(highest, rating);
      marksOverFractions += count;
    } else if (isBare(text) && rating > 0 && rating < 1) marksOverFractions -= count;
  }
  return { outOf: scaleThatFits(highest), coversAll: marksOverFractions > 0 };
}

export const scaleThatFits = (highest: number): number =>
  highest <= 1 ? 1 : (SCALES.find((scale) => highest <= scale) ?? LARGEST_SCALE);

/** Whether a rating of at most 1 is a mark on the file's scale. */
export const isLowMark = (text: string, { coversAll }: RatingScale): boolean => coversAll && isBare(text);

/** Spells a fraction so that it cannot be taken for a low mark. */
export const asExplicitFraction = (text: string): string => Number(text).toFixed(6);
