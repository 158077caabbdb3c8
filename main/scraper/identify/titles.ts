import { searchable } from '../../../preload/common/search-text.ts';

/** From here up, a match is applied without asking. */
export const MIN_MATCH_CONFIDENCE = 0.9;
/** Below this, a title is not worth offering. */
export const MIN_CANDIDATE_CONFIDENCE = 0.3;

const ARTICLES = 'the|an?|les?|la|l|die|der|das|el|los|las|il';
const MOVED_ARTICLE = new RegExp(`,\\s*(${ARTICLES})'?(?=\\s*($|[-:~]))`, 'gi');
const OUTER_ARTICLE = new RegExp(`^(${ARTICLES}) (?=.)|(?<=.) the$`, 'g');
/** I and X are left out, since they are as often letters: Mega Man X is not Mega Man 10. */
const NUMERALS = 'ii iii iv v vi vii viii ix - xi xii xiii xiv xv xvi'.split(' ');

/** A title in the forms that are compared, from the strictest on. */
export interface TitleForms {
  /** This form ignores case, accents and punctuation. */
  spelled: string;
  /** This form also ignores spaces, articles and the way that "and" and numbers are written. */
  loose: string;
  /** What comes before a subtitle, loosely. */
  main: string;
  numbers: string;
  pairs: Set<string>;
}

const wordsOf = (title: string) => searchable(title.replaceAll('&', ' and ').replaceAll('+', ' plus '));

function looseWords(title: string): string[] {
  const words = wordsOf(title.replace(MOVED_ARTICLE, '').replace(/^l'/i, '')).replace(OUTER_ARTICLE, '').split(' ');
  const kept = words.filter((word) => word !== 'the' && word !== 'and');
  return (kept.length > 0 ? kept : words).map((word, at) =>
    at > 0 && NUMERALS.includes(word) ? String(NUMERALS.indexOf(word) + 2) : word,
  );
}

/** "1 2" and "12" stay apart. */
const joined = (words: string[]) => words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');

export function formsOf(title: string): TitleForms {
  const words = looseWords(title);
  const loose = joined(words);
  return {
    spelled: wordsOf(title),
    loose,
    main: joined(looseWords(title.split(/ - |: /)[0] ?? '')),
    numbers: (loose.match(/\d+/g) ?? []).join(),
    pairs: new Set(Array.from(loose.slice(1), (_, at) => loose.slice(at, at + 2))),
  };
}

function minimumConfidence(wanted: TitleForms, offered: TitleForms): number {
  const isMainTitle = wanted.loose === offered.main || wanted.main === offered.loose;
  if (isMainTitle) return 0.8;
  const isPart = wanted.loose.length > 2 && offered.loose.includes(wanted.loose);
  return isPart ? 0.5 : 0;
}

/** Gives 0 to 1. Only the same words make it sure: one letter or digit is all that tells many games apart. */
export function confidenceIn(wanted: TitleForms, offered: TitleForms): number {
  if (!wanted.loose || !offered.loose) return 0;
  if (wanted.spelled === offered.spelled) return 0.98;
  if (wanted.loose === offered.loose) return 0.94;
  let shared = 0;
  for (const pair of wanted.pairs) if (offered.pairs.has(pair)) shared++;
  const similarity = (2 * shared) / Math.max(1, wanted.pairs.size + offered.pairs.size);
  const floor = minimumConfidence(wanted, offered);
  const numbersFactor = wanted.numbers === offered.numbers ? 1 : 0.7;
  return floor + (0.85 - floor) * similarity * numbersFactor;
}

/** A game may go by several names, of which the closest counts. */
export function confidenceInAny(wanted: string, titles: string[]): number {
  const forms = formsOf(wanted);
  return Math.max(0, ...titles.map((title) => confidenceIn(forms, formsOf(title))));
}
