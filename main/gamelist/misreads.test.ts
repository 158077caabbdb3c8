import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openBackend } from '../../test-support/backend.ts';
import { folderWith, gamelistXml, link, readText, writeFiles } from '../../test-support/files.ts';
import { openLibrary } from '../../test-support/library.ts';

const LIST = 'ROMs/nes/gamelist.xml';

describe("an entry with another file's path", () => {
  const homeWith = (entries) => {
    const home = folderWith({
      'ROMs/nes/tetris.zip': 'NES',
      'ROMs/gb/tetris.zip': 'Game Boy',
      'nes/tetris.zip': 'Copy',
      linked: link('ROMs'),
    });
    return writeFiles(home, { [LIST]: gamelistXml(...entries).replaceAll('HOME', home) });
  };
  const nesGame = (library) => library.game('~/ROMs/nes/tetris.zip');

  test.each([
    'HOME/ROMs/gb/tetris.zip',
    '../gb/tetris.zip',
    'HOME/nes/tetris.zip',
    '/home/pi/RetroPie/roms/gb/tetris.zip',
  ])('is never guessed onto a game when that file exists: %s', async (path) => {
    const library = await openLibrary(homeWith([{ path, name: 'Other' }]));
    expect(nesGame(library).name).toBeUndefined();
    library.editor.edit({ ids: [nesGame(library).entry.id], fields: { name: 'Typed' } });
    expect(readText(library.home, LIST)).toMatch(/<name>Other<[\s\S]*<path>.\/tetris.zip<\/path>\s*<name>Typed</);
  });

  test.each(['HOME/ROMs/gb/tetris.zip', '/gone/roms/nes/tetris.zip'])("loses to the game's own: %s", async (path) => {
    const library = await openLibrary(
      homeWith([
        { path: './tetris.zip', name: 'Own' },
        { path, name: 'Other' },
      ]),
    );
    expect(nesGame(library).name).toBe('Own');
  });

  test.each(['/gone/roms/nes/tetris.zip', 'HOME/linked/nes/tetris.zip'])(
    'still counts where it is the same game: %s',
    async (path) => {
      expect(nesGame(await openLibrary(homeWith([{ path, name: 'Same' }]))).name).toBe('Same');
    },
  );

  test('is not guessed onto a game in a collection either', async () => {
    const home = homeWith([]);
    writeFiles(home, { '.local/share/divan/collections/custom-Best.cfg': `${join(home, 'nes/tetris.zip')}\n` });
    expect(await (await openBackend(home)).titles('custom-Best')).toEqual([]);
  });
});

describe('ratings have one scale in a file', () => {
  const libraryWith = (ratings) =>
    openLibrary({
      ...Object.fromEntries(ratings.map((_, at) => [`ROMs/nes/${at}.nes`, ''])),
      [LIST]: gamelistXml(...ratings.map((rating, at) => ({ path: `./${at}.nes`, rating }))),
    });
  const ratingsIn = (library) => library.games().map(({ rating }) => rating);

  test.each([
    [
      ['9', '6.5', '1'],
      [0.9, 0.65, 0.1],
    ],
    [
      ['10', '12', '18'],
      [0.5, 0.6, 0.9],
    ],
    [
      ['1', '0.5', '4', '5'],
      [0.2, 0.1, 0.8, 1],
    ],
    [
      ['85', '1', '40', '3/5'],
      [0.85, 0.01, 0.4, 0.6],
    ],
    [
      ['0.8', '1', '0.6', '85'],
      [0.8, 1, 0.6, 0.85],
    ],
    [
      ['1', '1'],
      [1, 1],
    ],
  ])('%j', async (written, read) => {
    expect(ratingsIn(await libraryWith(written))).toEqual(read);
  });

  test('and one that is typed there reads back as it was meant', async () => {
    const library = await libraryWith(['9', '6.5', '1', '7']);
    library.edit('3.nes', { rating: '100%' });
    await library.scan();
    expect(ratingsIn(library)).toEqual([0.9, 0.65, 0.1, 1]);
  });
});
