import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../../test-support/files.ts';
import { nameFromBytes, nativePath } from '../files/raw-names.ts';
import { filesInSheet, partsOfOtherGames } from './disc-sheets.ts';

const SHEETS = {
  'game.cue': (name) => `REM made by hand\r\nFILE "${name}" BINARY\r\n`,
  'game.gdi': (name) => `1\r\n1 0 4 2352 "${name}" 0\r\n`,
  'game.m3u': (name) => `#EXTM3U\r\n${name}\r\n`,
};
// In Shift-JIS, the second byte of ソ is a backslash and that of ポ a bar.
const NAMES = [
  ['Shift_JIS', 'ソニック ポケモン.bin'],
  ['GBK', '魂斗罗.bin'],
  ['Big5', '功夫.bin'],
  ['Windows-1251', 'Тетрис.bin'],
  ['Windows-1252', 'Pokémon.bin'],
  ['IBM437', 'Pokémon.bin'],
];

describe.each(Object.keys(SHEETS))('%s', (sheet) => {
  async function expectFound(root, track, problem) {
    const problems = [];
    expect(filesInSheet(join(root, sheet))).toEqual([track]);
    expect(await partsOfOtherGames(root, [sheet, track, 'other.bin'], problems)).toEqual(new Set([track]));
    expect(problems).toMatchObject([{ file: join(root, sheet), line: 2, ...problem }]);
  }

  test.each(NAMES)('in %s finds its files, and says how it was read', async (encoding, name) => {
    const root = folderWith({ [sheet]: iconv.encode(SHEETS[sheet](name), encoding), [name]: '' });
    await expectFound(root, name, { message: expect.stringContaining(`read as ${encoding}`) });
  });

  test.runIf(process.platform === 'linux').each(NAMES)(
    'in %s finds files whose names are the same bytes',
    async (encoding, name) => {
      const root = folderWith({ [sheet]: iconv.encode(SHEETS[sheet](name), encoding) });
      const rawName = nameFromBytes(iconv.encode(name, encoding));
      writeFileSync(nativePath(join(root, rawName)), '');
      await expectFound(root, rawName, { remedy: expect.stringContaining('UTF-8 names') });
    },
  );

  test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('in %s with a byte-order mark is no problem', (encoding) => {
    const root = folderWith({ [sheet]: iconv.encode(SHEETS[sheet]('魂.bin'), encoding, { addBOM: true }) });
    const problems = [];
    expect(filesInSheet(join(root, sheet), problems)).toEqual(['魂.bin']);
    expect(problems).toEqual([]);
  });
});

test('a sheet that a playlist also names is reported once, and its tracks may differ in case', async () => {
  const root = folderWith({ 'a.m3u': 'a.cue', 'a.cue': iconv.encode('FILE "ТЕТРИС.BIN" BINARY', 'win1251') });
  const problems = [];
  const parts = await partsOfOtherGames(root, ['a.m3u', 'a.cue', 'Тетрис.bin'], problems);
  expect(parts).toEqual(new Set(['a.cue', 'Тетрис.bin']));
  expect(problems).toHaveLength(1);
});

test('a cue sheet may have no-break spaces between its words', () => {
  const root = folderWith({ 'a.cue': '\xa0FILE\xa0"a b.bin"\xa0BINARY\nFILE\xa0c.bin\xa0BINARY\n' });
  expect(filesInSheet(join(root, 'a.cue'))).toEqual(['a b.bin', 'c.bin']);
});
