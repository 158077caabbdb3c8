import { appendFileSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  folderWith,
  gamelistXml,
  link,
  playlistJson,
  program,
  readText,
  retroPie,
  touched,
  writeFiles,
} from '../../test-support/files.ts';
import { openLauncher, openLibrary } from '../../test-support/library.ts';
import { belowRomFolder } from '../gamelist/entry-paths.ts';

const PLAYLIST = '.config/retroarch/playlists/nes.lpl';
const pegasus = (folder, games) => ({
  '.config/pegasus-frontend/game_dirs.txt': `~/${folder}`,
  [`${folder}/metadata.txt`]: `collection: NES\nlaunch: ./own {file.name}\n\n${games}`,
  [`${folder}/own`]: program(''),
});
const ONE = { ...pegasus('games', 'game: Title\nfile: a.nes\ndeveloper: Maker\ngenre: Puzzle'), 'games/a.nes': '' };

test('a game that two sources name, by whatever path, appears once with what both know', async () => {
  const { games } = await openLibrary({
    ...ONE,
    alias: link('games'),
    [PLAYLIST]: playlistJson([{ path: '~/alias/a.nes', label: 'Other title' }]),
    '.config/retroarch/content_favorites.lpl': playlistJson(['~/games/a.nes']),
  });
  expect(games()).toMatchObject([{ system: 'nes', file: '~/games/a.nes', name: 'Title', favorite: true }]);
});

test("a set-up's own game keeps its place, its gamelist and its command, and gains what it lacks", async () => {
  const { games, commandOf, reader } = await openLibrary({
    ...retroPie(),
    ...pegasus('roms/nes', 'game: Title\nfile: a.nes\ndeveloper: Maker\n\ngame: Far\nfile: ../../far.nes'),
    'roms/nes/gamelist.xml': gamelistXml({ path: './a.nes', name: 'Mine' }),
    ...touched('roms/nes/a.nes', 'far.nes'),
  });
  expect(games()).toMatchObject([{ name: 'Mine', developer: 'Maker' }, { name: 'Far' }]);
  expect(reader.systems()).toMatchObject([{ id: 'nes' }, { id: 'nes#2', mergesByName: true }]);
  expect([commandOf('a.nes')[1], commandOf('~/far.nes')]).toEqual(['~/roms/nes/a.nes', ['~/roms/nes/own', 'far.nes']]);
});

test("neither a game that the set-up links to nor a playlist of Divan's own is listed again", async () => {
  const { games } = await openLibrary({
    ...retroPie(),
    ...touched('store/a.nes', 'more/b.nes', '.cache/divan/playlists/c.m3u'),
    'roms/nes/linked.nes': link('../../store/a.nes'),
    'roms/nes/sub': link('../../more'),
    [PLAYLIST]: playlistJson([{ path: '~/store/a.nes', label: 'A' }, '~/more/b.nes', '~/.cache/divan/playlists/c.m3u']),
  });
  expect(games()).toMatchObject([{ file: '~/roms/nes/linked.nes', name: 'A' }, { file: '~/roms/nes/sub/b.nes' }]);
});

test("in a bare ROM folder, Pegasus's file gives titles and commands", async () => {
  const { '.config/pegasus-frontend/game_dirs.txt': _, ...files } = pegasus('ROMs/nes', 'game: Title\nfile: a.nes');
  const { games, commandOf } = await openLibrary({ ...files, 'ROMs/nes/a.nes': '' });
  expect([games().map(({ name }) => name), commandOf('a.nes')]).toEqual([['Title'], ['~/ROMs/nes/own', 'a.nes']]);
});

test("edits touch none of the other program's files, outlast its drive and its list, and can be undone", async () => {
  const { home, editor, game, games, scan } = await openLibrary(ONE);
  const theirs = () =>
    readdirSync(join(home, 'games')).map((name) => [name, statSync(join(home, 'games', name)).mtimeMs]);
  const before = theirs();
  const edit = (fields) => editor.edit({ ids: [game('~/games/a.nes').entry.id], fields });
  edit({ name: 'Mine', favorite: 'true' });
  edit({ developer: '' });
  await scan();
  expect([game('~/games/a.nes').entry.metadata, theirs(), editor.orphans()]).toEqual([
    { name: 'Mine', favorite: true, genre: 'Puzzle' },
    before,
    [],
  ]);
  editor.undo();
  await scan();
  expect(game('~/games/a.nes').developer).toBe('Maker');

  renameSync(join(home, 'games'), join(home, 'away'));
  await scan();
  expect(games()).toEqual([]);
  writeFiles(home, { 'games/a.nes': '', [PLAYLIST]: playlistJson(['~/games/a.nes']) });
  await scan();
  expect(games()).toMatchObject([{ name: 'Mine', favorite: true }]);
});

test('a reading is kept until a list, a folder or a variable behind it changes', async () => {
  const home = folderWith({
    ...ONE,
    'games/metadata.txt': 'collection: A\nextension: nes\nlaunch: ./own {env.DIVAN_TEST}',
  });
  const kept = join(home, '.cache/divan/other-libraries/pegasus.json');
  // What has only just changed is never kept.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => vi.useRealTimers().unstubAllEnvs());
  const { games, scan, commandOf, mediaOf } = await openLibrary(home);
  const after = async (change) => {
    change();
    await scan();
    return games().map(({ name }) => name);
  };
  expect(await after(() => writeFileSync(kept, readText(kept).replace('"name":"a"}', '"name":"kept"}')))).toEqual([
    'kept',
  ]);
  expect(await after(() => writeFiles(home, { 'games/sub/b.nes': '' }))).toEqual(['a', 'b']);
  expect(await after(() => appendFileSync(join(home, 'games/metadata.txt'), '\nignore-file: sub/b.nes'))).toEqual([
    'a',
  ]);
  await after(() => writeFiles(home, { 'games/media/a/logo.png': '' }));
  await after(() => vi.stubEnv('DIVAN_TEST', 'set'));
  expect([commandOf('~/games/a.nes')[1], Object.keys(await mediaOf('~/games/a.nes'))]).toEqual(['set', ['marquee']]);
  expect(await after(() => writeFileSync(kept, '{"cut'))).toEqual(['a']);
});

test('settings add a library elsewhere, and leave a usual place out', async () => {
  const settings = {
    otherLibraries: [
      { kind: 'retroarch', folder: '~/lists' },
      { kind: 'steam', folder: '/nowhere' },
    ],
    ignoredLibraries: ['pegasus'],
  };
  const { games, reader } = await openLibrary(
    { ...ONE, 'lists/My Picks.lpl': playlistJson(['../b.x']), 'b.x': '' },
    { settings },
  );
  expect([games(), reader.problems()]).toMatchObject([[{ system: 'my-picks', file: '~/b.x' }], [{ file: '/nowhere' }]]);
});

test('a whole path, as collections store it, leads back to a game of another library', async () => {
  const { home, reader, games } = await openLibrary(ONE);
  expect(belowRomFolder(join(home, 'games/a.nes'), { ...reader.systems()[0], home })).toBe(games()[0].entry.path);
});

test('a list that changes is followed', async () => {
  const { home, session } = await openLauncher({ [PLAYLIST]: playlistJson(['~/a.nes']), ...touched('a.nes', 'b.nes') });
  await session.follow();
  writeFiles(home, { [PLAYLIST]: playlistJson(['~/a.nes', '~/b.nes']) });
  await expect.poll(() => session.databases.stores.reader.systems()[0].counts.all.games, { timeout: 30_000 }).toBe(2);
});
