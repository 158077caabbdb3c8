import { searchable } from '../../preload/common/search-text.ts';

export const COLUMNS = 12;

/** Four rows of twelve each. Shift turns letters into capitals, and hiragana into katakana. */
export const PAGES: { name: string; rows: string[]; locksShift?: true }[] = [
  { name: 'abc', rows: ['1234567890-&', "qwertyuiop!'", 'asdfghjkl:()', 'zxcvbnm,.?/"'] },
  { name: 'àéü', rows: ['àáâãäåāąæçćč', 'èéêëēęěìíîïī', 'ñńòóôõöøōœßš', 'ùúûüūůýÿžźłğ'] },
  { name: '#+=', rows: ['@#$%^*_+=~|\\', '[]{}<>;`¡¿«»', '€£¥©®™°±×÷½²', '–—…·•★♥♪“”‘’'] },
  {
    name: 'かな',
    rows: [
      'あいうえおかきくけこさし',
      'すせそたちつてとなにぬね',
      'のはひふへほまみむめもや',
      'ゆよらりるれろわをんー゛',
    ],
    locksShift: true,
  },
];

/** The key that turns the last kana into its voiced or small form. */
export const KANA_MARK = '゛';
const SMALL_KANA = 'ぁぃぅぇぉっゃゅょァィゥェォッャュョ';
const KATAKANA_OFFSET = 0x60;

/** Goes round a kana's forms, as a phone's keyboard does: は ば ぱ, or つ っ づ. */
export function withNextMark(character: string): string {
  const neighbour = (of: string, step: number) => String.fromCharCode(of.charCodeAt(0) + step);
  if (!/^[ぁ-ヶ]$/.test(character)) return character;
  const plain = SMALL_KANA.includes(character) ? neighbour(character, 1) : character.normalize('NFD').charAt(0);
  const small = [neighbour(plain, -1)].filter((form) => SMALL_KANA.includes(form));
  const marked = ['\u3099', '\u309a']
    .map((mark) => (plain + mark).normalize('NFC'))
    .filter((form) => form.length === 1);
  const forms = [plain, ...small, ...marked];
  return forms[(forms.indexOf(character) + 1) % forms.length] ?? character;
}

/** `ß` has no capital of one letter in common use, so it stays. */
export function shiftCharacter(character: string): string {
  if (/[ぁ-ゖ]/.test(character)) return String.fromCharCode(character.charCodeAt(0) + KATAKANA_OFFSET);
  return character.toUpperCase().length === 1 ? character.toUpperCase() : character;
}

/** Gives the suggestions that hold the text, with the ones that start with it first. Otherwise their order stays. */
export function matchingSuggestions(suggestions: string[], text: string, limit: number): string[] {
  const wanted = searchable(text.trim());
  const matches = suggestions.filter((suggestion) => suggestion !== text && searchable(suggestion).includes(wanted));
  return matches
    .sort((a, b) => Number(searchable(b).startsWith(wanted)) - Number(searchable(a).startsWith(wanted)))
    .slice(0, limit);
}
