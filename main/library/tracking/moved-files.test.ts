import { cpSync, mkdirSync, readdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openBackend } from '../../../test-support/backend.ts';
import { divan, listed } from '../../../test-support/cli.ts';
import { folderWith, gamelistXml, readText, writeFiles } from '../../../test-support/files.ts';
import { openLibrary } from '../../../test-support/library.ts';

const LIST = 'ES-DE/gamelists/nes/gamelist.xml';
const BEST = 'ES-DE/collections/custom-Best.cfg';
const COVERS = 'ES-DE/downloaded_media/nes/covers';
const ALPHA = { path: './a.nes', name: 'Alpha', favorite: true, unknown: 'kept' };
const FILES = {
  'ROMs/nes/a.nes': 'ROM of Alpha',
  'ROMs/nes/b.nes': 'ROM of Beta',
  [LIST]: gamelistXml(ALPHA),
  [BEST]: '# Mine\r\n%ROMPATH%/nes/a.nes\r\n',
  [`${COVERS}/a.png`]: 'Cover',
};

function move(home, from, to) {
  mkdirSync(dirname(join(home, 'ROMs', to)), { recursive: true });
  renameSync(join(home, 'ROMs', from), join(home, 'ROMs', to));
}

/** Scans, and then lets the editor follow what the scan is sure of. */
async function follow(library) {
  await library.scan();
  const { summary } = library.editor.relinkCertain();
  await library.scan();
  return summary;
}

test('a renamed game keeps its entry, collections and artwork, as one edit that undo takes back for good', async () => {
  const home = folderWith(FILES);
  await listed(home);
  rmSync(join(home, '.cache'), { recursive: true });
  move(home, 'nes/a.nes', 'nes/Alpha (USA).nes');
  const { stdout, stderr } = await divan(home, ['list', '--json', '--system', 'Best']);
  expect(stderr).toContain('Alpha: followed to Alpha (USA).nes');
  expect(JSON.parse(stdout)).toMatchObject([
    { name: 'Alpha', favorite: true, media: { cover: join(home, COVERS, 'Alpha (USA).png') } },
  ]);
  expect(readText(home, LIST)).toBe(gamelistXml({ ...ALPHA, path: './Alpha (USA).nes' }));
  expect(readText(home, BEST)).toBe('# Mine\r\n%ROMPATH%/nes/Alpha (USA).nes\r\n');

  expect((await divan(home, ['undo'])).code).toBe(0);
  expect((await listed(home)).map(({ name }) => name)).toEqual(['Alpha (USA)', 'b']);
  expect([readText(home, LIST), readText(home, BEST), readdirSync(join(home, COVERS))]).toEqual([
    FILES[LIST],
    FILES[BEST],
    ['a.png'],
  ]);
  expect((await divan(home, ['relink'])).stdout).toBe('');
});

test.each(['nes/Sorted/a.nes', 'nes/A.nes', 'famicom/Alpha (Japan).nes'])(
  'a game that moves to %s keeps its plays and cover, and an earlier edit can still be undone',
  async (to) => {
    const library = await openLibrary(FILES);
    const { home, editor, stores } = library;
    editor.recordPlay({ entry: library.entry('a.nes'), startedAt: 1, seconds: 60 });
    library.edit('a.nes', { name: 'Typed' });
    move(home, 'nes/a.nes', to);
    await follow(library);
    const { entry, ...game } = library.game(`~/ROMs/${to}`);
    expect(game).toMatchObject({ name: 'Typed', favorite: true, playcount: 1 });
    expect(stores.plays.of(stores.reader.systemOf(entry), entry.path)).toHaveLength(1);
    expect(readText((await library.mediaOf(`~/ROMs/${to}`)).cover.replace('~', home))).toBe('Cover');
    editor.undo(editor.history()[1].id);
    await library.scan();
    expect(library.game(`~/ROMs/${to}`).name).toBe('Alpha');
  },
);

test('a renamed folder takes its own entry along, and its games are one edit', async () => {
  const games = gamelistXml({ path: './Old/a.nes', name: 'Alpha' }, { path: './Old/b.nes', name: 'Beta' });
  const list = games.replace('</gameList>', '<folder><path>./Old</path><name>Box</name></folder></gameList>');
  const library = await openLibrary({
    'ROMs/nes/Old/a.nes': '',
    'ROMs/nes/Old/b.nes': '',
    'ROMs/nes/gamelist.xml': list,
  });
  move(library.home, 'nes/Old', 'nes/New');
  expect(await follow(library)).toBe('2 games: followed to their new files');
  expect(readText(library.home, 'ROMs/nes/gamelist.xml')).toBe(list.replaceAll('Old', 'New'));
});

test('artwork that a tag names stays, and artwork that another game shares is copied', async () => {
  const library = await openLibrary({
    'ROMs/nes/a.nes': 'One',
    'ROMs/nes/a.zip': 'Other',
    'ROMs/nes/images/a-image.png': '',
    'ROMs/nes/images/a-thumb.png': '',
    'ROMs/nes/gamelist.xml': gamelistXml({ path: './a.nes', image: './images/a-image.png' }),
  });
  move(library.home, 'nes/a.nes', 'nes/c.nes');
  await follow(library);
  expect(readdirSync(join(library.home, 'ROMs/nes/images'))).toEqual(['a-image.png', 'a-thumb.png', 'c-thumb.png']);
});

test('two copies of a file are two games, and one that outlives the other is only offered for review', async () => {
  const library = await openLibrary(FILES);
  cpSync(join(library.home, 'ROMs/nes/a.nes'), join(library.home, 'ROMs/nes/copy.nes'));
  expect(await follow(library)).toBeUndefined();
  rmSync(join(library.home, 'ROMs/nes/a.nes'));
  expect(await follow(library)).toBeUndefined();
  expect(library.entry('copy.nes').metadata).toEqual({});
  expect(library.editor.movedFileReviews()).toMatchObject([
    { title: 'Alpha', to: expect.stringContaining('copy.nes') },
  ]);
});

test.each([
  ['an empty file of another name', '', '', 0],
  ['other content of the same size', 'abc', 'abd', 0],
  [
    'a large file that differs where it is not sampled',
    'a'.repeat(200_000),
    `${'a'.repeat(50_000)}b${'a'.repeat(149_999)}`,
    1,
  ],
])('%s is never relinked by itself', async (_, content, other, reviews) => {
  const library = await openLibrary({ ...FILES, 'ROMs/nes/a.nes': content });
  writeFiles(library.home, { 'ROMs/nes/new.nes': other });
  utimesSync(join(library.home, 'ROMs/nes/new.nes'), 1000, 1000);
  rmSync(join(library.home, 'ROMs/nes/a.nes'));
  expect(await follow(library)).toBeUndefined();
  expect(library.editor.movedFileReviews()).toHaveLength(reviews);
});

test('of two new copies the user picks one, which keeps what it had of its own', async () => {
  const { home, call, rows, backend } = await openBackend(FILES);
  writeFiles(home, { 'ROMs/nes/one.nes': 'ROM of Alpha', 'ROMs/nes/two.nes': 'ROM of Alpha' });
  rmSync(join(home, 'ROMs/nes/a.nes'));
  await call('rescan');
  const two = async () => (await rows('nes')).find(({ path }) => path === 'two.nes');
  await call('edit', { ids: [(await two()).id], fields: { name: 'Its own' } });
  expect(backend.session.pageState.overview().movedFilesToReview).toBe(1);
  const reviews = await call('movedFiles');
  await call('settleMovedFile', { id: reviews.find(({ to }) => to.endsWith('one.nes')).id, isSameGame: false });
  const [left, ...others] = await call('movedFiles');
  expect(others).toEqual([]);
  await call('settleMovedFile', { id: left.id, isSameGame: true });
  await call('rescan');
  expect((await two()).metadata).toEqual({ name: 'Its own', favorite: true });
  expect(await call('movedFiles')).toEqual([]);
});

test('a game that was zipped is offered by divan relink', async () => {
  const home = folderWith(FILES);
  await listed(home);
  rmSync(join(home, 'ROMs/nes/a.nes'));
  writeFiles(home, { 'ROMs/nes/a.zip': 'Packed' });
  expect((await divan(home, ['list'])).stderr).toContain('1 game may have been renamed or moved');
  const [{ id }] = JSON.parse((await divan(home, ['relink', '--json'])).stdout);
  expect((await divan(home, ['relink', String(id)])).stdout).toBe('Alpha: followed to a.zip\n');
  expect(readdirSync(join(home, COVERS))).toEqual(['a.png']);
});

test('a zipped game is offered first, however many other files have its old content', async () => {
  const twins = Object.fromEntries([1, 2, 3, 4, 5, 6].map((each) => [`ROMs/gb/${each}.gb`, FILES['ROMs/nes/a.nes']]));
  const library = await openLibrary({ ...FILES, ...twins });
  await follow(library);
  rmSync(join(library.home, 'ROMs/nes/a.nes'));
  writeFiles(library.home, { 'ROMs/nes/a.zip': 'Packed' });
  await follow(library);
  expect(library.editor.movedFileReviews()[0].to).toContain('a.zip');
});

test('an undo shows at once on a game that was renamed since the edit', async () => {
  const library = await openLibrary(FILES);
  library.editor.edit({ ids: [library.entry('a.nes').id], fields: { genre: 'Puzzle' } });
  const [{ id }] = library.editor.history();
  move(library.home, 'nes/a.nes', 'nes/c.nes');
  await follow(library);
  library.editor.undo(id);
  expect(library.entry('c.nes').metadata).toEqual({ name: 'Alpha', favorite: true });
});

test('a scan that was killed before it paired the files is made good by the next', async () => {
  const library = await openLibrary(FILES);
  move(library.home, 'nes/a.nes', 'nes/c.nes');
  vi.spyOn(library.stores.fileMatches, 'add').mockImplementationOnce(() => {
    throw new Error('Killed');
  });
  await expect(library.scan()).rejects.toThrow('Killed');
  await follow(library);
  expect(library.entry('c.nes').metadata.name).toBe('Alpha');
});

test('an edit that a crash kept out of the index shows while the drive is still away', async () => {
  const library = await openLibrary(FILES);
  renameSync(join(library.home, 'ROMs'), join(library.home, 'away'));
  renameSync(join(library.home, 'ES-DE/gamelists'), join(library.home, 'away too'));
  await library.scan();
  vi.spyOn(library.stores.writer, 'storeEdited').mockImplementationOnce(() => {
    throw new Error('Killed');
  });
  expect(() => library.editor.edit({ ids: [library.entry('a.nes').id], fields: { genre: 'Puzzle' } })).toThrow(
    'Killed',
  );
  const restarted = await openLibrary(library.home);
  restarted.editor.saveWaiting();
  expect(restarted.entry('a.nes').metadata).toMatchObject({ name: 'Alpha', genre: 'Puzzle' });
});

test('a game without data is followed in silence', async () => {
  const library = await openLibrary(FILES);
  move(library.home, 'nes/b.nes', 'nes/c.nes');
  expect([await follow(library), library.editor.history()]).toEqual([undefined, []]);
});

test('the running app notices a rename by itself, and says so', async () => {
  const { home, backend, rows } = await openBackend(FILES);
  const notices = [];
  backend.listen(({ name, payload }) => name === 'notice' && notices.push(payload));
  await backend.session.follow();
  move(home, 'nes/a.nes', 'nes/z.nes');
  await expect
    .poll(async () => (await rows('nes'))[0], { timeout: 30_000 })
    .toMatchObject({ title: 'Alpha', path: 'z.nes' });
  expect(notices).toHaveLength(1);
});
