import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { folderWith, playlistJson, retroPie } from '../../../test-support/files.ts';
import { openLibrary } from '../../../test-support/library.ts';
import { examine } from '../../doctor/examine.ts';
import { nameFromBytes, nativePath } from '../../files/raw-names.ts';

const LISTS = {
  '.config/pegasus-frontend/metadata.txt': (title, path) => `collection: NES\ngame: ${title}\nfile: ${path}\n`,
  '.config/retroarch/playlists/nes.lpl': (title, path) => playlistJson([{ path, label: title }]),
  '.config/retroarch/playlists/old.lpl': (title, path) => `${path}\n${title}\nDETECT\nDETECT\n\n\n`,
};

describe.each(Object.keys(LISTS))('%s', (list) => {
  test.each([
    ['GBK', '魂斗罗'],
    ['Shift_JIS', 'ソニック'],
    ['Windows-1251', 'Тетрис'],
  ])('in %s gets its titles right, since its files settle the code page', async (encoding, title) => {
    const content = iconv.encode(LISTS[list](title, `~/${title}.nes`), encoding);
    const { games, reader, home } = await openLibrary({ [list]: content, [`${title}.nes`]: '' });
    expect(games()).toMatchObject([{ name: title, file: `~/${title}.nes` }]);
    expect(reader.problems()).toMatchObject([{ file: join(home, list), message: expect.stringContaining(encoding) }]);
  });

  test.runIf(process.platform === 'linux')('finds a file whose name is the same legacy bytes', async () => {
    const home = folderWith({ [list]: Buffer.from(LISTS[list]('Pokémon', '~/é.nes'), 'latin1') });
    const rawName = nameFromBytes(Buffer.from('é.nes', 'latin1'));
    writeFileSync(nativePath(join(home, rawName)), '');
    const { games } = await openLibrary(home);
    expect(games()).toMatchObject([{ name: 'Pokémon', file: `~/${rawName}` }]);
  });
});

test.each([
  ['.config/pegasus-frontend/metadata.txt', 'collection: NES\ngame: Тетрис', 'save it as UTF-8'],
  ['.config/retroarch/playlists/nes.lpl', '{\n"name": "Тетрис"}', 'save it as UTF-8'],
  ['.config/retroarch/retroarch.cfg', '\nnetplay_nickname = "Тетрис"', 'save it as UTF-8'],
  ['.attract/romlists/nes.txt', '#Name\n#Тетрис', 'save it as UTF-8'],
  ['.local/share/Steam/steamapps/appmanifest_1.acf', '"AppState" {\n"name" "Тетрис" }', 'save it as UTF-8'],
  [
    'LaunchBox/Data/Platforms/NES.xml',
    '<LaunchBox>\n<Game><Title>Тетрис</Title></Game></LaunchBox>',
    'name its encoding',
  ],
  ['.emulationstation/es_settings.cfg', '\n<string name="ThemeSet" value="Тетрис" />', 'name its encoding'],
])('%s in an undeclared code page reaches the list of problems and the doctor', async (file, text, remedy) => {
  const { reader, stores, home } = await openLibrary({ ...retroPie(), [file]: iconv.encode(text, 'win1251') });
  const expected = [{ file: join(home, file), line: 2, remedy: expect.stringContaining(remedy) }];
  expect(reader.problems()).toMatchObject(expected);
  const { findings } = await examine(stores, { settings: {}, otherProblems: [] });
  expect(findings).toMatchObject(expected);
});

test('a playlist in the old form may have spaces at the ends of its lines', async () => {
  const lines = ['~/a.nes', 'Alpha', 'cores/nestopia_libretro.so', 'DETECT', '0|crc', 'nes.lpl', ''];
  const { games, reader } = await openLibrary({
    '.config/retroarch/playlists/mine.lpl': lines.join('  \n'),
    'a.nes': '',
  });
  expect(games()).toMatchObject([{ name: 'Alpha', file: '~/a.nes', system: 'nes' }]);
  expect(reader.problems()).toEqual([]);
});
