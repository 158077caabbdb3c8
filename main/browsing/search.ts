import { searchable } from '../../preload/common/search-text.ts';
import type { FacetTable, Rows } from '../index/facet-table.ts';
import { LINE_END } from '../storage/lines.ts';
import { byName, byNumber } from './ordering.ts';

const MAX_WORDS = 20;
const OTHER_COLUMNS = ['developer', 'publisher', 'genre'] as const;

/** Whether `word` is in `words`, or is there if the spaces are left out, from the start of a word: `pacman` in `ms pac man`. */
function hasWord(words: string, word: string): boolean {
  if (words.includes(word)) return true;
  for (let at = words.indexOf(` ${word[0]}`); at >= 0; at = words.indexOf(` ${word[0]}`, at + 1))
    if (words.slice(at).replaceAll(' ', '').startsWith(word)) return true;
  return false;
}

/** For each row, 1 if the title has the word, 2 to 4 if the first of the other columns to have it does, or else 0. */
function whereFound(table: FacetTable, word: string): Uint8Array {
  const words = table.lines('words');
  const found = words.holding(word);
  const mayRunTogether = word.length > 1 ? table.lines('letters').holding(word) : new Uint8Array();
  for (let row = mayRunTogether.indexOf(1); row >= 0; row = mayRunTogether.indexOf(1, row + 1))
    if (!found[row] && hasWord(words.at(row), word)) found[row] = 1;
  for (const [at, name] of OTHER_COLUMNS.entries()) {
    const { codes, texts } = table.coded(name);
    const searched = table.derived(`words of ${name}`, [name], () => texts.map((text) => ` ${searchable(text)}`));
    const hasIt = searched.map((text) => hasWord(text, word));
    if (!hasIt.includes(true)) continue;
    for (let row = 0; row < codes.length; row++) if (hasIt[codes[row] as number]) found[row] ||= at + 2;
  }
  return found;
}

/**
 * The games that have every word of the text somewhere, best first: the whole title, its start, the start of a word
 * in it, anywhere in it, then developer, publisher and genre.
 */
export function matching(table: FacetTable, games: Rows, text: string): Rows {
  const words = searchable(text).split(' ').filter(Boolean).slice(0, MAX_WORDS);
  const hits = words.map((word) => whereFound(table, word));
  const [first] = hits;
  if (!first) return [];
  const start = LINE_END + words.join('');
  const isWhole = table.lines('letters').holding(start + LINE_END);
  const isStart = table.lines('letters').holding(start);
  const isPhrase = table.lines('words').holding(` ${words.join(' ')}`);
  const rankOf = (row: number) => {
    if (isStart[row]) return isWhole[row] ? 1 : 2;
    if (isPhrase[row]) return 3;
    const isAllInTitle = first[row] === 1 && hits.every((found) => found[row] === 1);
    return isAllInTitle ? 4 : 4 + (first[row] as number);
  };
  const matches = hits.reduce((rows, found) => rows.filter((row) => found[row]), games);
  return byNumber(byName(table, matches, ['nameKey']), rankOf);
}
