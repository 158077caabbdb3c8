import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { age, batocera, gamelistXml, link, picture, readText, retroPie, writeFiles } from '../../test-support/files.ts';
import { fieldEdit, GAME_FILES, generatedGamelist } from '../../test-support/generated-gamelists.ts';
import { openLibrary } from '../../test-support/library.ts';
import { MediaResolver } from '../media/resolver.ts';
import { planMediaEdit } from './media-plan.ts';

const LIST = 'ROMs/nes/gamelist.xml';
const A = { path: './a.nes', name: 'A', mine: 'kept' };
const B = { path: './b.nes', name: 'B' };
const FILES = { 'ROMs/nes/a.nes': '', 'ROMs/nes/b.nes': '', [LIST]: gamelistXml(A, B) };

test('any run of edits, undone in turn, restores the file exactly', async () => {
  const library = await openLibrary(Object.fromEntries(GAME_FILES.map((path) => [`ROMs/nes/${path}`, ''])));
  const edits = fc.array(fc.tuple(fc.subarray(GAME_FILES, { minLength: 1 }), fieldEdit), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(generatedGamelist, edits, async (bytes, steps) => {
    writeFileSync(join(library.home, LIST), bytes);
    age(library.home, LIST);
    await library.scan();
    const made = steps
      .map(([paths, { field, typed }]) => library.edit(paths, { [field]: typed }))
      .filter(({ summary }) => summary);
    await library.scan();
    const [paths, { field, value }] = steps.at(-1);
    for (const path of paths) expect(library.entry(path).metadata[field]).toBe(value);
    for (const _ of made) expect(library.editor.undo().waiting).toEqual([]);
    expect(readFileSync(join(library.home, LIST)).equals(bytes)).toBe(true);
  });
  await fc.assert(property, { numRuns: 40 });
});

describe('saving', () => {
  test('goes through a link, keeps the mode, and leaves no other file', async () => {
    const { edit, home } = await openLibrary({
      ...FILES,
      [LIST]: link('../../real/list.xml'),
      'real/list.xml': gamelistXml(A),
    });
    chmodSync(join(home, 'real/list.xml'), 0o640);
    edit('a.nes', { name: 'New' });
    expect(readText(home, 'real/list.xml')).toBe(gamelistXml({ ...A, name: 'New' }));
    expect([
      lstatSync(join(home, LIST)).isSymbolicLink(),
      statSync(join(home, LIST)).mode & 0o777,
      readdirSync(join(home, 'real')),
    ]).toEqual([true, 0o640, ['list.xml']]);
  });

  test('keeps what another program wrote since the scan', async () => {
    const { edit, home } = await openLibrary(FILES);
    writeFiles(home, { [LIST]: gamelistXml({ path: './c.nes' }, { ...A, desc: 'Scraped' }) });
    edit('a.nes', { favorite: 'true' });
    expect(readText(home, LIST)).toBe(gamelistXml({ path: './c.nes' }, { ...A, desc: 'Scraped', favorite: true }));
  });

  test('keeps the first version, the last five and the one last seen', async () => {
    const { edit, home } = await openLibrary(FILES);
    for (let version = 1; version <= 9; version++) edit('a.nes', { name: `v${version}` });
    const root = join(home, '.local/share/divan/backups');
    const folder = join(root, readdirSync(root)[0]);
    expect(readdirSync(folder).map((name) => /<name>(.*?)</.exec(readText(folder, name))[1])).toEqual([
      'v4',
      'v5',
      'v6',
      'v7',
      'v8',
      'A',
      'v9',
    ]);
  });

  test.each([
    ['ES-DE', { 'ES-DE/': '', 'ROMs/nes/a.nes': '' }, 'ES-DE/gamelists/nes/gamelist.xml', 'playtime'],
    ['RetroPie', { ...retroPie(), 'roms/nes/a.nes': '' }, '.emulationstation/gamelists/nes/gamelist.xml', 'playtime'],
    ['Batocera', { ...batocera(), 'roms/nes/a.nes': '' }, 'roms/nes/gamelist.xml', 'gametime'],
  ])('a new gamelist is where %s looks, in its terms, and undo removes it', async (_, files, file, timeTag) => {
    const { edit, editor, home } = await openLibrary(files);
    edit('a.nes', { releasedate: '1995-03-11', playtime: '90' });
    expect(readText(home, file)).toBe(gamelistXml({ path: './a.nes', releasedate: '19950311T000000', [timeTag]: 90 }));
    editor.undo();
    expect(existsSync(join(home, file))).toBe(false);
  });

  test('a gamelist that ES-DE would ignore is copied to where it looks', async () => {
    const { edit, home } = await openLibrary({ ...FILES, 'ES-DE/': '' });
    edit('b.nes', { name: 'New' });
    expect([readText(home, LIST), readText(home, 'ES-DE/gamelists/nes/gamelist.xml')]).toEqual([
      FILES[LIST],
      gamelistXml(A, { ...B, name: 'New' }),
    ]);
  });

  test("Batocera's unsaved changes are carried into the file, and cannot take a later edit back", async () => {
    const xml = gamelistXml({ ...A, playcount: 1 });
    const note = gamelistXml({ path: './a.nes', name: 'A', playcount: 2 }).replace(
      '<gameList>',
      `<gameList parentHash="${xml.length}">`,
    );
    const library = await openLibrary({
      ...batocera(),
      'roms/nes/a.nes': '',
      'roms/nes/gamelist.xml': xml,
      '.emulationstation/recovery/nes/a.xml': note,
    });
    library.edit('a.nes', { name: 'Z' });
    await library.scan();
    expect(library.entry('a.nes').metadata).toEqual({ name: 'Z', playcount: 2 });
  });

  test('a folder gets a <folder> entry', async () => {
    const { edit, home } = await openLibrary({ 'ROMs/nes/x/a.nes': '' });
    edit('x', { folderlink: 'a.nes' });
    expect(readText(home, LIST)).toContain(
      '<folder>\n\t\t<path>./x</path>\n\t\t<folderlink>a.nes</folderlink>\n\t</folder>',
    );
  });

  test('an edit that changes nothing is no edit', async () => {
    const { edit, editor } = await openLibrary(FILES);
    expect([edit('a.nes', { name: 'A', favorite: 'false' }).summary, editor.history()]).toEqual([undefined, []]);
  });

  test('a play adds to the counts in the file', async () => {
    const { editor, entry, home, stores } = await openLibrary(FILES);
    writeFiles(home, { [LIST]: gamelistXml({ ...A, playcount: 4, playtime: 100 }) });
    editor.recordPlay({ entry: entry('a.nes'), startedAt: new Date(2024, 1, 3, 20, 5, 9).getTime(), seconds: 61 });
    expect(readText(home, LIST)).toBe(
      gamelistXml({ ...A, playcount: 5, playtime: 161, lastplayed: '20240203T200509' }),
    );
    expect(stores.plays.secondsBetween(0, Date.now())).toEqual(61);
  });
});

describe('an edit that cannot be written', () => {
  test('is reported, shown, kept across a rebuilt index, and written when it can be', async () => {
    const { edit, home } = await openLibrary(FILES);
    chmodSync(join(home, LIST), 0o444);
    expect(edit('a.nes', { name: 'New' }).waiting).toMatchObject([
      { file: join(home, LIST), message: expect.stringContaining('permission') },
    ]);
    rmSync(join(home, '.cache'), { recursive: true });
    const restarted = await openLibrary(home);
    expect([restarted.entry('a.nes').metadata.name, readText(home, LIST)]).toEqual(['New', FILES[LIST]]);
    chmodSync(join(home, LIST), 0o644);
    expect(restarted.editor.saveWaiting().waiting).toEqual([]);
    expect(readText(home, LIST)).toBe(gamelistXml({ ...A, name: 'New' }, B));
  });

  test('waits for an absent drive, and puts nothing in its place', async () => {
    const library = await openLibrary(FILES);
    const [here, away] = ['ROMs', 'unplugged'].map((name) => join(library.home, name));
    renameSync(here, away);
    await library.scan();
    expect(library.edit('a.nes', { favorite: 'true' }).waiting).toHaveLength(1);
    await library.scan();
    expect([existsSync(here), library.entry('a.nes').metadata]).toEqual([false, { name: 'A', favorite: true }]);
    renameSync(away, here);
    library.editor.saveWaiting();
    expect(readText(library.home, LIST)).toBe(gamelistXml({ ...A, favorite: true }, B));
  });

  test('can be undone before it ever is', async () => {
    const { edit, editor, entry, home } = await openLibrary(FILES);
    chmodSync(join(home, LIST), 0o444);
    edit('a.nes', { name: 'New' });
    expect([editor.undo().waiting, entry('a.nes').metadata.name]).toEqual([[], 'A']);
  });

  test('never replaces a file that was refused', async () => {
    const refused = '<!DOCTYPE x [<!ENTITY a "b">]><gameList/>';
    const { edit, home } = await openLibrary({ ...FILES, [LIST]: refused });
    expect([edit('a.nes', { name: 'New' }).waiting.length, readText(home, LIST)]).toEqual([1, refused]);
  });
});

describe('undo', () => {
  test('survives a restart, and leaves alone what others have changed since', async () => {
    const { edit, home } = await openLibrary(FILES);
    edit('a.nes', { name: 'New', genre: 'Mine' });
    writeFiles(home, { [LIST]: gamelistXml({ ...A, name: 'New', genre: 'Theirs' }, { ...B, desc: 'Scraped' }) });
    expect((await openLibrary(home)).editor.undo().kept).toBe(1);
    expect(readText(home, LIST)).toBe(gamelistXml({ ...A, genre: 'Theirs' }, { ...B, desc: 'Scraped' }));
  });

  test('can pick an older edit', async () => {
    const { edit, editor, home } = await openLibrary(FILES);
    edit('a.nes', { name: 'First' });
    edit('b.nes', { name: 'Second' });
    editor.undo(editor.history()[1].id);
    expect([readText(home, LIST), editor.history().map(({ undone }) => undone)]).toEqual([
      gamelistXml(A, { ...B, name: 'Second' }),
      [false, true],
    ]);
  });
});

test('several games in several systems are previewed, changed and undone together', async () => {
  const { editor, entries, home } = await openLibrary({
    ...FILES,
    [LIST]: gamelistXml({ ...A, genre: 'Same' }, B),
    'ROMs/gb/c.gb': '',
  });
  const request = { ids: entries().map(({ id }) => id), fields: { genre: 'Same' } };
  expect(editor.preview(request)).toMatchObject({ games: 2, changes: [{ title: 'B', after: 'Same' }, { title: 'c' }] });
  expect(editor.edit(request).summary).toBe('2 games: genre');
  expect(editor.suggestions('genre')).toEqual(['Same']);
  editor.undo();
  expect([readText(home, LIST), existsSync(join(home, 'ROMs/gb/gamelist.xml'))]).toEqual([
    gamelistXml({ ...A, genre: 'Same' }, B),
    false,
  ]);
});

test('clean-up offers only entries whose files are certainly gone, and removes only those chosen', async () => {
  const others = ['./gone.nes', './also gone.nes', './notes.txt', './usb/c.nes', './A.NES'].map((path) => ({ path }));
  const xml = gamelistXml(...others, B);
  const { editor, home } = await openLibrary({
    ...FILES,
    [LIST]: xml,
    'ROMs/nes/notes.txt': '',
    'ROMs/nes/usb': link('/no/such/drive'),
  });
  const orphans = editor.orphans();
  expect(orphans.map(({ title }) => title)).toEqual(['gone', 'also gone']);
  editor.removeOrphans([orphans[0].id]);
  expect(readText(home, LIST)).toBe(gamelistXml(...others.slice(1), B));
  editor.undo();
  expect(readText(home, LIST)).toBe(xml);
});

describe('media', () => {
  const [OLD, NEW] = [picture('#f00'), picture('#00f')];
  async function changeCover({ reader, editor, entry, home }, source) {
    const game = { setup: reader.setup(), system: reader.system('nes'), entry: entry('a.nes') };
    const [current] = await new MediaResolver().find(game.setup, game.system, [game.entry]);
    return editor.edit({
      ids: [game.entry.id],
      ...(await planMediaEdit(game, current, { cover: source && join(home, source) })),
    });
  }

  test('for ES-DE goes by name into its folder, under its real type, and undo brings the old file back', async () => {
    const covers = 'ES-DE/downloaded_media/nes/covers';
    const library = await openLibrary({ 'ROMs/nes/a.nes': '', [`${covers}/a.jpg`]: OLD, 'new.jpeg': NEW });
    await changeCover(library, 'new.jpeg');
    expect([readdirSync(join(library.home, covers)), readFileSync(join(library.home, covers, 'a.png'))]).toEqual([
      ['a.png'],
      NEW,
    ]);
    await changeCover(library, null);
    expect(readdirSync(join(library.home, covers))).toEqual([]);
    library.editor.undo();
    library.editor.undo();
    expect([readdirSync(join(library.home, covers)), readFileSync(join(library.home, covers, 'a.jpg'))]).toEqual([
      ['a.jpg'],
      OLD,
    ]);
  });

  test('for Batocera goes beside the games and into the tag', async () => {
    const library = await openLibrary({ ...batocera(), 'roms/nes/a.nes': '', 'new.png': NEW, 'fake.png': '<html>' });
    await expect(changeCover(library, 'fake.png')).rejects.toThrow(/fake.png: This is not a PNG/);
    expect((await changeCover(library, 'new.png')).summary).toBe('a: cover');
    expect([
      readText(library.home, 'roms/nes/gamelist.xml'),
      readFileSync(join(library.home, 'roms/nes/images/a-thumb.png')),
    ]).toEqual([gamelistXml({ path: './a.nes', thumbnail: './images/a-thumb.png' }), NEW]);
  });
});
