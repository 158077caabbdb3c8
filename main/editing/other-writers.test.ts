import { closeSync, openSync, readdirSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openBackend } from '../../test-support/backend.ts';
import { divan, listed } from '../../test-support/cli.ts';
import { age, folderWith, gamelistXml, readText, writeFiles } from '../../test-support/files.ts';
import { openLibrary } from '../../test-support/library.ts';

const LIST = 'ROMs/nes/gamelist.xml';
const TITLES = ['Alpha', 'Beta', 'Gamma', 'Omega'];
const GAMES = TITLES.map((name) => ({ path: `./${name[0]}.nes`, name, desc: `All about ${name}.` }));
const WHOLE = gamelistXml(...GAMES);
const FILES = { ...Object.fromEntries(TITLES.map((name) => [`ROMs/nes/${name[0]}.nes`, ''])), [LIST]: WHOLE };

const titlesIn = (library) => library.games().map(({ name }) => name);
const backupsIn = (home) =>
  readdirSync(join(home, '.local/share/divan/backups'), { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map(({ parentPath, name }) => readText(parentPath, name));

describe('while another program writes a gamelist', () => {
  test('an edit waits and says so, even the first time that Divan sees the file', async () => {
    const home = folderWith(FILES);
    const descriptor = openSync(join(home, LIST), 'w');
    writeSync(descriptor, WHOLE.slice(0, 200));
    const { code, stderr } = await divan(home, ['edit', join(home, 'ROMs/nes/O.nes'), 'genre=Puzzle']);
    writeSync(descriptor, WHOLE.slice(200));
    closeSync(descriptor);
    expect([code, stderr]).toEqual([0, expect.stringContaining('another program is still writing it')]);
    expect((await listed(home)).map(({ name }) => name)).toEqual(TITLES);
    expect(readText(home, LIST)).toBe(gamelistXml(...GAMES.slice(0, 3), { ...GAMES[3], genre: 'Puzzle' }));
  });

  test.each([
    ['empty', ''],
    ['only a declaration', '<?xml version="1.0"?>\n'],
    ['cut inside a value', WHOLE.slice(0, WHOLE.indexOf('Beta') + 2)],
    ['cut between entries', WHOLE.slice(0, WHOLE.lastIndexOf('<game>'))],
    ['made at its full size', WHOLE.slice(0, 100).padEnd(WHOLE.length, '\0')],
    ['well-formed and much smaller', gamelistXml(GAMES[0])],
  ])('and it is %s, the index keeps what it had, and a play waits', async (_, partial) => {
    const library = await openLibrary(FILES);
    const { home, editor, entry } = library;
    writeFiles(home, { [LIST]: partial });
    const { waiting } = editor.recordPlay({ entry: entry('G.nes'), startedAt: Date.now(), seconds: 5 });
    await library.scan();
    expect(waiting).toHaveLength(1);
    expect(readText(home, LIST)).toBe(partial);
    expect(titlesIn(library)).toEqual(TITLES);
    expect(entry('G.nes').metadata.playcount).toBe(1);
    writeFiles(home, { [LIST]: WHOLE });
    expect(editor.saveWaiting().waiting).toEqual([]);
    expect(readText(home, LIST).match(/<name>|<playcount>1/g)).toHaveLength(5);
  });

  test.runIf(process.platform === 'linux')('a writer that has paused for long is known by its open file', async () => {
    const { home, edit } = await openLibrary(FILES);
    const descriptor = openSync(join(home, LIST), 'w');
    age(home, LIST);
    expect(edit('A.nes', { genre: 'Puzzle' }).waiting).toHaveLength(1);
    closeSync(descriptor);
  });

  test('an undo fails and stays in the history', async () => {
    const { home, edit, editor } = await openLibrary(FILES);
    edit('A.nes', { genre: 'Puzzle' });
    const edited = readText(home, LIST);
    writeFiles(home, { [LIST]: '' });
    expect(() => editor.undo()).toThrow(/was not taken back.*still writing/);
    writeFiles(home, { [LIST]: edited });
    editor.undo();
    expect(readText(home, LIST)).toBe(WHOLE);
  });
});

describe('a gamelist that stays cut short', () => {
  async function cutShort() {
    const library = await openLibrary(FILES);
    writeFiles(library.home, { [LIST]: WHOLE.slice(0, WHOLE.indexOf('Beta')) });
    age(library.home, LIST);
    return library;
  }

  test('is saved, and its last whole version outlasts any number of saves', async () => {
    const { home, edit } = await cutShort();
    for (let count = 0; count < 12; count++) expect(edit('A.nes', { genre: `Genre ${count}` }).waiting).toEqual([]);
    expect(backupsIn(home)).toContain(WHOLE);
  });

  test('is listed, compared and put back by divan restore, which undo takes back', async () => {
    const { home } = await cutShort();
    const cut = readText(home, LIST);
    const json = async (...args) => JSON.parse((await divan(home, ['restore', ...args, '--json'])).stdout);
    expect(await json()).toMatchObject([{ system: 'nes', file: join(home, LIST) }]);
    const { id, kind } = (await json(join(home, LIST))).find(({ entries }) => entries === 4);
    expect(kind).toBe('beforeShrinking');
    const { stdout } = await divan(home, ['restore', 'nes', id, '--diff']);
    expect(stdout).toMatch(
      /name: nothing -> "Beta"[\s\S]*Gamma \(G.nes\) comes back[\s\S]*come back: 2\. That go: 0\. That change: 1/,
    );
    expect(readText(home, LIST)).toBe(cut);
    expect((await divan(home, ['restore', 'nes', id])).code).toBe(0);
    expect(readText(home, LIST)).toBe(WHOLE);
    expect((await divan(home, ['undo'])).stdout).toContain('backup restored');
    expect(readText(home, LIST)).toBe(cut);
    expect(await divan(home, ['restore', 'nes', 'none'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no backup "none"'),
    });
  });
});

test('a backup goes over a file that is no gamelist at all, ahead of the edit that waits for it', async () => {
  const { home, edit, editor } = await openLibrary(FILES);
  writeFiles(home, { [LIST]: '<!DOCTYPE a [<!ENTITY b "c">]>' });
  age(home, LIST);
  expect(edit('A.nes', { genre: 'Puzzle' }).waiting).toHaveLength(1);
  editor.restoreBackup({ system: 'nes', id: editor.backups('nes')[0].id });
  expect(readText(home, LIST)).toBe(gamelistXml({ ...GAMES[0], genre: 'Puzzle' }, ...GAMES.slice(1)));
});

test('a change to a collection waits for another writer, and shows meanwhile', async () => {
  const file = '.local/share/divan/collections/custom-Best.cfg';
  const lines = '%ROMPATH%/nes/A.nes\n%ROMPATH%/nes/B.nes\n';
  const { home, call, titles, idOf } = await openBackend({ ...FILES, [file]: lines });
  await titles('custom-Best');
  writeFileSync(join(home, file), lines.slice(0, 8));
  const { waiting } = await call('setMembership', { name: 'Best', ids: [await idOf('nes', 'Omega')], isMember: true });
  expect(waiting).toMatchObject([{ message: 'Another program is still writing this file.' }]);
  expect([readText(home, file), await titles('custom-Best')]).toEqual([lines.slice(0, 8), ['Alpha', 'Beta', 'Omega']]);
  writeFileSync(join(home, file), lines);
  await call('rescan');
  expect(readText(home, file)).toBe(`${lines}%ROMPATH%/nes/O.nes\n`);
  expect(await call('problems')).toEqual([]);
});
