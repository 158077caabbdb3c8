import { cpSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openBackend, SETTINGS_FILE } from '../../../test-support/backend.ts';
import { divan, listed, ROOT } from '../../../test-support/cli.ts';
import { folderWith, gamelistXml, readText, retroPie, systemsXml, writeFiles } from '../../../test-support/files.ts';
import { openLibrary } from '../../../test-support/library.ts';
import { KEPT_AT, movePaths } from '../../../test-support/released-homes/move-home.ts';

const PNG = Buffer.from('89504e470d0a1a0a', 'hex');
const LIST = gamelistXml({ path: './a.nes', name: 'Alpha' });
const move = (home, from, to) => renameSync(join(home, from), join(home, to));
const romFolder = (folder) => ({ [SETTINGS_FILE]: JSON.stringify({ romFolder: `~/${folder}` }) });

describe('when the ROM folder moves', () => {
  test('plays, typed values, chosen artwork, backups and undo follow', async () => {
    const before = await openLibrary({ 'ROMs/nes/a.nes': 'a', 'ROMs/nes/gamelist.xml': LIST, 'cover.png': PNG });
    const { home } = before;
    const entry = before.entry('a.nes');
    before.editor.recordPlay({ entry, startedAt: 1, seconds: 60 });
    const add = { source: join(home, 'cover.png'), destination: join(home, 'ROMs/nes/images/a-thumb.png') };
    before.editor.edit({ ids: [entry.id], fields: { name: 'Typed' }, media: [{ type: 'cover', remove: [], add }] });
    move(home, 'ROMs', 'elsewhere');
    const { stores, editor, ...after } = await openLibrary(home, { settings: { romFolder: '~/elsewhere' } });
    const system = stores.reader.system('nes');
    expect(stores.plays.of(system, 'a.nes')).toEqual([{ startedAt: 1, seconds: 60 }]);
    expect(['name', 'cover'].map((kind) => stores.typedValues.has(system, after.entry('a.nes'), kind))).toEqual([
      true,
      true,
    ]);
    expect(editor.backups('nes').map(({ kind }) => kind)).toContain('original');
    editor.undo();
    expect(readText(home, 'elsewhere/nes/gamelist.xml')).toContain('<name>Alpha</name>');
    expect([existsSync(join(home, 'elsewhere/nes/images/a-thumb.png')), existsSync(join(home, 'ROMs'))]).toEqual([
      false,
      false,
    ]);
  });

  test('the emulators chosen for a system and a game are kept', async () => {
    const systemsIn = (folder) => ({
      '.emulationstation/es_systems.cfg': systemsXml({
        name: 'nes',
        path: `~/${folder}/nes`,
        extension: '.nes',
        command: '',
      }).replace(
        '<command></command>',
        ['One', 'Two', 'Three'].map((label) => `<command label="${label}">echo ${label}</command>`).join(''),
      ),
    });
    const before = await openLibrary({
      ...retroPie(),
      ...systemsIn('roms'),
      'roms/nes/a.nes': '',
      'roms/nes/b.nes': '',
    });
    before.editor.chooseSystemEmulator({ system: 'nes', label: 'Two' });
    before.editor.chooseGameEmulator({ id: before.entry('a.nes').id, label: 'Three' });
    move(before.home, 'roms', 'drive');
    writeFiles(before.home, systemsIn('drive'));
    const after = await openLibrary(before.home);
    expect(['a.nes', 'b.nes'].map((path) => after.commandOf(path).at(-1))).toEqual(['Three', 'Two']);
  });

  test('an edit made while the drive was away is written where it comes back', async () => {
    const home = folderWith({ ...romFolder('e'), 'e/nes/a.nes': 'a', 'e/nes/gamelist.xml': LIST });
    await listed(home);
    move(home, 'e', 'f');
    expect((await divan(home, ['edit', join(home, 'e/nes/a.nes'), 'genre=Puzzle'])).stderr).toContain('offline');
    writeFiles(home, romFolder('f'));
    await listed(home);
    expect(readText(home, 'f/nes/gamelist.xml')).toContain('<genre>Puzzle</genre>');
  });

  test('an undo that cannot be done fails, says why, and stays in the history', async () => {
    const home = folderWith({ 'ROMs/nes/a.nes': 'a', 'ROMs/nes/gamelist.xml': LIST });
    await divan(home, ['edit', join(home, 'ROMs/nes/a.nes'), 'name=Typed']);
    move(home, 'ROMs', 'away');
    expect(await divan(home, ['undo'])).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('offline'),
    });
    move(home, 'away', 'ROMs');
    expect((await divan(home, ['history'])).stdout).toMatch(/^1\t.*\tAlpha: title\n$/);
    expect((await divan(home, ['undo', '1'])).stdout).toBe('Took back Alpha: title\n');
    expect(readText(home, 'ROMs/nes/gamelist.xml')).toBe(LIST);
  });

  test('a released home that moved before its upgrade keeps its plays, approval and history', async () => {
    const home = folderWith();
    cpSync(join(ROOT, 'test-support/released-homes/0.1.0'), home, { recursive: true });
    movePaths(home, KEPT_AT, home);
    move(home, 'roms', 'drive');
    const systems = '.emulationstation/es_systems.cfg';
    writeFiles(home, { [systems]: readText(home, systems).replace('roms/gb', 'drive/gb') });
    const { call, idOf } = await openBackend(home);
    const id = await idOf('gb', 'Played');
    expect(await call('plays', { id })).toHaveLength(1);
    await call('undo');
    await call('undo');
    expect(readText(home, 'drive/gb/gamelist.xml')).not.toMatch(/Typed|Tide/);
    expect(await call('launch', { id })).toMatchObject({ status: 'played' });
  });
});

test('two folders of one system keep their games of one name apart', async () => {
  const settings = { extraFolders: [{ folder: '~/more', system: 'nes' }] };
  const { stores, editor, reader } = await openLibrary({ 'ROMs/nes/a.nes': 'a', 'more/a.nes': 'a' }, { settings });
  editor.recordPlay({ entry: reader.entryAt('nes#2', 'a.nes'), startedAt: 1, seconds: 60 });
  expect(reader.systems().map((system) => stores.plays.of(system, 'a.nes').length)).toEqual([0, 1]);
});

describe("a Pegasus game's edits", () => {
  const pegasusIn = (folder) => ({
    [SETTINGS_FILE]: JSON.stringify({ otherLibraries: [{ kind: 'pegasus', folder: `~/${folder}/nes` }] }),
  });

  async function edited() {
    const home = folderWith({
      ...pegasusIn('games'),
      'games/nes/a.nes': '',
      'games/nes/metadata.pegasus.txt': 'collection: NES\nshortname: nes\n\ngame: Listed\nfile: a.nes\ngenre: Action\n',
    });
    await divan(home, ['edit', join(home, 'games/nes/a.nes'), 'name=Typed', 'favorite=true']);
    return home;
  }

  test.each([
    ['its folder moves', (home) => [move(home, 'games', 'drive'), writeFiles(home, pegasusIn('drive'))]],
    ['its folder is chosen as the ROM folder', (home) => writeFiles(home, romFolder('games'))],
    ['its folder moves and is chosen', (home) => [move(home, 'games', 'drive'), writeFiles(home, romFolder('drive'))]],
  ])('stay, and can be undone, when %s', async (_, change) => {
    const home = await edited();
    change(home);
    expect(await listed(home)).toMatchObject([{ name: 'Typed', favorite: true, genre: 'Action' }]);
    expect((await divan(home, ['undo'])).stdout).toContain('Took back Listed');
    expect(await listed(home)).toMatchObject([{ name: 'Listed' }]);
  });

  test('come back along when its folder is no longer the ROM folder', async () => {
    const home = await edited();
    writeFiles(home, romFolder('games'));
    await divan(home, ['edit', join(home, 'games/nes/a.nes'), 'players=2']);
    writeFiles(home, pegasusIn('games'));
    expect(await listed(home)).toMatchObject([{ name: 'Typed', players: '2' }]);
  });
});

describe('a mount point with a stray file', () => {
  test.each([
    ['in its system folder', 'ROMs/nes', { 'ROMs/nes/systeminfo.txt': '' }, {}],
    ['of any name', 'ROMs/nes', { 'ROMs/nes/mount here.doc': '' }, {}],
    ['above a folder in capitals', 'ROMs/NES', { 'ROMs/systems.txt': '' }, {}],
    ['above a further folder', 'more/nes', { 'more/readme.txt': '' }, { extraFolders: [{ folder: '~/more' }] }],
  ])('%s is offline, and an edit waits for the drive', async (_, folder, stray, settings) => {
    const library = await openLibrary({ [`${folder}/a.nes`]: 'a', [`${folder}/gamelist.xml`]: LIST }, { settings });
    const { home, reader, edit, editor } = library;
    const [drive] = folder.split('/');
    move(home, drive, 'away');
    writeFiles(home, stray);
    await library.scan();
    expect([reader.systems().map(({ offline }) => offline), library.games()[0].name]).toEqual([[true], 'Alpha']);
    expect(edit('a.nes', { genre: 'Puzzle' }).waiting).toHaveLength(1);
    rmSync(join(home, drive), { recursive: true });
    move(home, 'away', drive);
    editor.saveWaiting();
    expect(readText(home, folder, 'gamelist.xml')).toMatch(/Alpha[\s\S]*Puzzle/);
  });

  test('is not a folder whose games were deleted', async () => {
    const library = await openLibrary({ 'ROMs/nes/a.nes': 'a', 'ROMs/nes/systeminfo.txt': '' });
    rmSync(join(library.home, 'ROMs/nes/a.nes'));
    await library.scan();
    expect(library.reader.systems()).toEqual([]);
  });
});
