import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeWindows1252 } from '../files/windows-1252.ts';
import { decodeFile } from './decode-file.ts';
import { codePageDecoder, decodeWide, encodeUnicode } from './encodings.ts';

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

function decoded(bytes) {
  const problems = [];
  return { text: decodeFile(bytes, 'list', problems), problems };
}

test("Divan's own tables agree with iconv-lite on every byte", () => {
  expect(decodeWindows1252(EVERY_BYTE)).toBe(iconv.decode(EVERY_BYTE, 'windows-1252'));
  for (const name of ['cp437', 'cp850']) expect(codePageDecoder(name)(EVERY_BYTE)).toBe(iconv.decode(EVERY_BYTE, name));
});

test.each(['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])('%s is written and read as iconv-lite does', (encoding) => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const bytes = encodeUnicode(text, encoding);
      expect(bytes).toEqual(iconv.encode(text, encoding));
      expect(decodeWide(Buffer.concat([bytes, Buffer.of(1)]), encoding)).toBe(text);
    }),
  );
});

test.each([
  ['Shift_JIS', 'ソニック'],
  ['cp932', 'ポケモン'],
  ['GB2312', '魂斗罗'],
  ['cp936', '魂斗罗'],
  ['Big5', '功夫'],
  ['cp949', '한글'],
  ['win1251', 'Тетрис'],
  ['ISO8859-2', 'Łódź'],
  ['IBM437', 'Pokémon'],
])('a file that declares %s is read by it, with no problem', (encoding, title) => {
  for (const text of [
    `<?xml version="1.0" encoding="${encoding}"?><a>${title}</a>`,
    `#EXTM3U\n#EXTENC: ${encoding}\n${title}`,
  ])
    expect(decoded(iconv.encode(text, encoding))).toEqual({ text, problems: [] });
});

test('a file that declares Latin-1 is read as Windows-1252', () => {
  const { text } = decoded(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>\x80\x92', 'latin1'));
  expect(text.slice(-2)).toBe('€’');
});

test.each([
  ['plain text', 'one\r\ntwo \xe9', 'save it as UTF-8'],
  ['XML', '<a>\n\xe9</a>', 'name its encoding'],
  ['XML with an unknown encoding', '<?xml version="1.0" encoding="nonsense"?>\n<a>\xe9</a>', 'name its encoding'],
  ['text whose bytes only look like UTF-8', 'one\n\xe0\x80\x80', 'save it as UTF-8'],
])('%s that is not UTF-8 is reported with its line and a remedy that fits', (_, content, remedy) => {
  const { problems } = decoded(Buffer.from(content, 'latin1'));
  expect(problems).toMatchObject([{ file: 'list', line: 2, remedy: expect.stringContaining(remedy) }]);
});
