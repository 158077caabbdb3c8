import { expandHome } from '../files/paths.ts';
import { shareRootOf } from '../frontends/batocera.ts';
import { withSlashes } from '../frontends/shared-layout.ts';
import type { Setup } from '../systems/model.ts';

export type CollectionPlaces = Pick<Setup, 'home' | 'romRoot'>;

/** The file that a line names, in any of the three frontends' spellings; undefined for an empty line or a comment. */
export function fileOfLine(line: string, places: CollectionPlaces): string | undefined {
  const text = line
    .replace(/^\ufeff/, '')
    .trim()
    .replace(/^"(.*)"$/, '$1');
  if (text === '' || text.startsWith('#')) return undefined;
  const rooted = text.replace(/^%ROMPATH%/, () => places.romRoot).replace(/^\.(?=[\\/])/, () => shareRootOf(places));
  return withSlashes(expandHome(rooted, places.home));
}

/** Drops the lines that `drops` picks and appends `added`. Every other line stays as it is, line end included. */
export function withLinesChanged(text: string, drops: (line: string) => boolean, added: string[]): string {
  const [mark = ''] = /^\ufeff/.exec(text) ?? [];
  const lineEnd = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
  const kept = linesOf(text.slice(mark.length))
    .filter((line) => !drops(line))
    .join('');
  const gap = added.length > 0 && /[^\r\n]$/.test(kept) ? lineEnd : '';
  return mark + kept + gap + added.map((line) => line + lineEnd).join('');
}

/** Each with its line end. */
export const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? [];
