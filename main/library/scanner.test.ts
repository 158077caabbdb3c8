import { readdirSync, readFileSync, renameSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openBackend } from '../../test-support/backend.ts';
import { batocera, folderWith, gamelistXml, link, retroPie, SAMPLES, writeFiles } from '../../test-support/files.ts';
import { openLibrary } from '../../test-support/library.ts';
import { Gamelist } from '../gamelist/gamelist.ts';
import { titleOf } from '../index/titles.ts';
import { openUserDb } from '../user-data/user-db.ts';

const inSystem = (system, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`ROMs/${system}/${path}`, content]));
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']));
const gamesIn = async (system, files) => (await openLibrary(inSystem(system, files))).paths();

describe('what counts as a game', () => {
  test('subfolders and extensions in any case, but no hidden files or sidecars', async () => {
    const files = empty(
      'a.NeS',
      'x/y/b.nes',
      'notes.txt',
      '._a.nes',
      '.c.nes',
      '.trash/d.nes',
      '__MACOSX/e.nes',
      'off/noload.txt',
      'off/deep/f.nes',
    );
    expect(await gamesIn('nes', files)).toEqual(['a.NeS', 'x/y/b.nes']);
  });

  test('noload.txt at the top turns the system off', async () =>
    expect(await gamesIn('nes', empty('a.nes', 'noload.txt'))).toEqual([]));

  test('folders come first, numbers sort by value, and folders without games are dropped', async () => {
    const { titles } = await openBackend(
      inSystem('nes', empty('b 10.nes', 'B 2.nes', 'Á.nes', 'z/c.nes', 'docs/x.txt')),
    );
    expect(await titles('nes')).toEqual(['z', 'Á', 'B 2', 'b 10']);
  });

  test('flatten.txt makes one list', async () => {
    const { reader } = await openLibrary(inSystem('nes', empty('flatten.txt', 'x/a.nes', 'y/z/b.nes')));
    expect(reader.entriesOf('nes').map(({ path, parent }) => parent + path)).toEqual(['x/a.nes', 'y/z/b.nes']);
  });

  test('a folder with an extension is one game', async () =>
    expect(await gamesIn('psx', empty('Saga.m3u/Saga.m3u', 'Saga.m3u/1.chd'))).toEqual(['Saga.m3u']));

  test('tracks and discs belong to the sheet that names them', async () => {
    const files = {
      ...empty('a (Track 1).bin', 'lone.bin', 'discs/1.bin', 'discs/2.chd', 'c.img'),
      'a.cue': 'FILE "A (track 1).BIN" BINARY\r\n  TRACK 01 MODE2/2352\r\n',
      'discs/1.cue': 'FILE 1.bin BINARY',
      'b.m3u': '\ufeff#EXTM3U\ndiscs\\1.cue\n./discs/2.chd|Disc 2\nb.m3u\n',
      'c.ccd': '',
    };
    expect(await gamesIn('psx', files)).toEqual(['a.cue', 'b.m3u', 'c.ccd', 'lone.bin']);
    expect(
      await gamesIn('dreamcast', {
        'd.gdi': '2\n1 0 4 2352 t1.iso 0\n2 45000 4 2352 "t 2.iso" 0\n',
        ...empty('t1.iso', 't 2.iso'),
      }),
    ).toEqual(['d.gdi']);
  });

  test('links are followed, but each real folder is entered once', async () => {
    const links = {
      loop: link('.'),
      up: link('..'),
      alias: link('real'),
      self: link('self'),
      away: link('../../elsewhere'),
      'l.nes': link('real/a.nes'),
      'broken.nes': link('nowhere'),
    };
    const library = await openLibrary({
      ...inSystem('nes', { 'real/a.nes': '', ...links }),
      'elsewhere/b.nes': '',
      'ROMs/fds/': '',
    });
    expect(library.paths()).toEqual(['away/b.nes', 'l.nes', 'real/a.nes']);
  });

  test('a name that is not UTF-8 is listed, readably', async () => {
    const home = folderWith({ 'ROMs/nes/': '' });
    writeFileSync(Buffer.concat([Buffer.from(`${home}/ROMs/nes/Caf`), Buffer.of(0xe9), Buffer.from('.nes')]), '');
    expect((await openLibrary(home)).entries().map(titleOf)).toEqual(['Café']);
  });
});

describe('gamelists', () => {
  const named = (name) => gamelistXml({ path: './a.nes', name });
  test.each([
    [
      'RetroPie, beside the games first',
      {
        ...retroPie(),
        'roms/nes/a.nes': '',
        'roms/nes/gamelist.xml': named('Right'),
        '.emulationstation/gamelists/nes/gamelist.xml': named('Wrong'),
      },
    ],
    [
      'RetroPie, in its own folder',
      { ...retroPie(), 'roms/nes/a.nes': '', '.emulationstation/gamelists/nes/gamelist.xml': named('Right') },
    ],
    [
      'ES-DE, in its own folder first',
      {
        'ROMs/nes/a.nes': '',
        'ROMs/nes/gamelist.xml': named('Wrong'),
        'ES-DE/gamelists/nes/gamelist.xml': named('Right'),
      },
    ],
    [
      'ES-DE, beside the games if there is no other',
      { 'ROMs/nes/a.nes': '', 'ROMs/nes/gamelist.xml': named('Right'), 'ES-DE/': '' },
    ],
    [
      'Batocera, with what it had not saved yet',
      {
        ...batocera(),
        'roms/nes/a.nes': '',
        'roms/nes/gamelist.xml': named('Old'),
        '.emulationstation/recovery/nes/a.xml': named('Right').replace(
          '<gameList>',
          `<gameList parentHash="${named('Old').length}">`,
        ),
      },
    ],
  ])('%s', async (_, files) => expect((await openLibrary(files)).entry('a.nes').metadata.name).toBe('Right'));

  test('one that is refused costs only its own metadata', async () => {
    const home = folderWith({
      'ROMs/nes/a.nes': '',
      'ROMs/nes/gamelist.xml': '',
      'ROMs/fds/a.nes': '',
      'ROMs/fds/gamelist.xml': named('Fine'),
    });
    truncateSync(join(home, 'ROMs/nes/gamelist.xml'), 600_000_000);
    const library = await openLibrary(home);
    expect(library.entries().map(titleOf)).toEqual(['a', 'Fine']);
    expect(library.reader.problems()).toMatchObject([
      { file: join(home, 'ROMs/nes/gamelist.xml'), message: expect.stringContaining('500 MB') },
    ]);
  });

  test('they can be all that is read, or not be read at all', async () => {
    const home = folderWith({
      'ROMs/nes/b.nes': '',
      'ROMs/nes/gamelist.xml': gamelistXml({ path: './a.nes', name: 'A' }, { path: './b.nes', name: 'B' }),
    });
    expect((await openLibrary(home, { gamelistMode: 'only' })).entries().map(titleOf)).toEqual(['A', 'B']);
    expect((await openLibrary(home, { gamelistMode: 'ignored' })).entries().map(titleOf)).toEqual(['b']);
  });

  test.skipIf(!SAMPLES).each(SAMPLES ? readdirSync(join(SAMPLES, 'gamelists')) : ['none'])(
    'the sample %s opens with all its games',
    async (name) => {
      const bytes = readFileSync(join(SAMPLES, 'gamelists', name));
      const stored = Array.from(
        bytes.toString().matchAll(/<game[ >][\s\S]*?<path>(.*?)<\/path>/g),
        (match) => match[1],
      );
      const paths = [
        ...new Set(
          stored.map((path) =>
            path
              .replace(/^\.\/|^\/home\/pi\/RetroPie\/roms\/\w+\//, '')
              .replaceAll('&amp;', '&')
              .replace(/&#39;|&apos;/g, "'"),
          ),
        ),
      ];
      const files = Object.fromEntries(paths.map((path) => [`roms/nes/${path}`, '']));
      const library = await openLibrary({
        ...retroPie('true', '.nes .zip .a26 .z64 .v64'),
        ...files,
        'roms/nes/gamelist.xml': bytes,
      });
      expect(library.entries().filter(({ kind, metadata }) => kind === 'game' && metadata.name)).toHaveLength(
        paths.length,
      );
      expect(new Gamelist(bytes, name, { name: 'nes', romFolder: '/', home: '/' }).document.problems).toEqual([]);
    },
  );
});

describe('later scans', () => {
  test('change nothing if nothing changed, and keep the ids of games that stay', async () => {
    const library = await openLibrary(inSystem('nes', empty('a.nes', 'b.nes')));
    const [{ revision }, { id }] = [library.reader.system('nes'), library.entry('b.nes')];
    await library.scan();
    expect(library.reader.system('nes').revision).toBe(revision);
    rmSync(join(library.home, 'ROMs/nes/a.nes'));
    writeFiles(library.home, { 'ROMs/nes/c.nes': '' });
    await library.scan();
    expect([library.paths(), library.entry('b.nes').id]).toEqual([['b.nes', 'c.nes'], id]);
  });

  test('take an unreachable folder as offline, never as deleted', async () => {
    const library = await openLibrary(
      inSystem('nes', { 'a.nes': '', 'gamelist.xml': gamelistXml({ path: './a.nes', favorite: true }) }),
    );
    renameSync(join(library.home, 'ROMs'), join(library.home, 'unplugged'));
    await library.scan();
    expect([library.reader.system('nes').offline, library.entry('a.nes').metadata]).toEqual([true, { favorite: true }]);
    expect(library.reader.problems()[0].message).toContain('offline');
    renameSync(join(library.home, 'unplugged'), join(library.home, 'ROMs'));
    await library.scan();
    expect([library.reader.system('nes').offline, library.reader.problems()]).toEqual([false, []]);
  });

  test('keep the games behind a link whose drive is away', async () => {
    const library = await openLibrary({ 'ROMs/nes/usb': link('../../drive'), 'drive/a.nes': '' });
    renameSync(join(library.home, 'drive'), join(library.home, 'unplugged'));
    await library.scan();
    expect(library.paths()).toEqual(['usb/a.nes']);
  });
});

test('a damaged index is rebuilt, and a damaged user.db is set aside', async () => {
  const junk = 'not a database'.repeat(500);
  const library = await openLibrary({
    'ROMs/nes/a.nes': '',
    '.cache/divan/library.db': junk,
    '.local/share/divan/user.db': junk,
  });
  expect(library.paths()).toEqual(['a.nes']);
  expect(readdirSync(join(library.home, '.local/share/divan'))).toContainEqual(
    expect.stringMatching(/^user\.db\.damaged-/),
  );
});

test("a newer Divan's database is refused", async () => {
  const { stores, home } = await openLibrary({});
  const userDb = openUserDb(stores.options.folders.data);
  userDb.pragma('user_version = 99');
  userDb.close();
  await expect(openLibrary(home)).rejects.toThrow(/user\.db: .*newer Divan/);
});
