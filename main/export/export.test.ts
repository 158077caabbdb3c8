import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  folderWith,
  gamelistXml,
  program,
  readText,
  retroArchWith,
  retroPie,
  touched,
  writeFiles,
} from '../../test-support/files.ts';
import { openLibrary, withBinOnPath } from '../../test-support/library.ts';
import { escapeText } from '../formats/xml/text.ts';
import { exportLibrary } from './export.ts';

const DETAILS = {
  name: 'A; "B" é',
  desc: 'One\n\nC:\\new',
  releasedate: '1995',
  publisher: 'P',
  genre: 'G, H',
  players: '1-2',
  rating: 0.8,
  favorite: true,
};
const LIBRARY = {
  ...retroArchWith(['gambatte', 'genesis_plus_gx']),
  'bin/cemu': program(''),
  'ROMs/gb/gamelist.xml': gamelistXml({ path: "./It's #1 (EU).gb", ...DETAILS }, { path: './hidden.gb', hidden: true }),
  ...touched(
    "ROMs/gb/It's #1 (EU).gb",
    "ROMs/gb/media/covers/It's #1 (EU).png",
    'ROMs/gb/hidden.gb',
    'ROMs/gb/twin.gb',
    'ROMs/gb/twin.gbc',
    'ROMs/gb/sub/twin.gb',
  ),
  ...touched('ROMs/genesis/g.md', 'ROMs/megadrive/m.md', 'ROMs/megadrivejp/j.md', 'ROMs/wiiu/w.wua'),
};
const KEPT = {
  pegasus: Object.keys(DETAILS),
  attractmode: Object.keys(DETAILS).filter((field) => field !== 'rating'),
  retroarch: ['name'],
};

/** Another home, which has nothing but the export. */
const readerOf = (kind, folder) => openLibrary(retroPie(), { settings: { otherLibraries: [{ kind, folder }] } });

describe.each(Object.keys(KEPT))('%s', (format) => {
  test('reading the export back gives the same games, details and commands', async () => {
    const source = await openLibrary(withBinOnPath(folderWith(LIBRARY)));
    const folder = folderWith();
    expect(await exportLibrary(source.stores, format, folder, false)).toEqual({ games: 8, systems: 5, warnings: [] });
    const back = await readerOf(format, folder);
    const summary = (library) =>
      library
        .games()
        .filter(({ hidden }) => !hidden)
        .map(({ system, file }) => [system, file, ...library.commandOf(file)].join('|').replaceAll(source.home, '~'))
        .sort();
    expect(summary(back)).toEqual(summary(source));
    expect(back.reader.problems()).toEqual([]);
    const file = `${source.home}/ROMs/gb/It's #1 (EU).gb`;
    expect(back.game(file)).toMatchObject(Object.fromEntries(KEPT[format].map((field) => [field, DETAILS[field]])));
    expect(Object.keys(await back.mediaOf(file))).toEqual(format === 'retroarch' ? [] : ['cover']);
  });

  test('any name and title come back, or the game is named as left out', async () => {
    const source = await openLibrary({ ...retroPie(), 'roms/nes/': '' });
    const folder = folderWith();
    const back = await readerOf(format, folder);
    const text = fc.string({ unit: fc.constantFrom(...'aB ;:"\'#\\$[]{}%&<é日.\n'), maxLength: 8 });
    const game = fc.record({
      file: text.map((name) => `x${name}.nes`),
      name: text.map((title) => `${title.replace(/\s+/g, ' ')}z`.trim()),
    });
    const games = fc.uniqueArray(game, {
      minLength: 8,
      maxLength: 16,
      selector: ({ file }) => file.toLowerCase().replaceAll('\\', '/'),
    });
    const property = fc.asyncProperty(games, async (written) => {
      rmSync(join(source.home, 'roms/nes'), { recursive: true });
      writeFiles(source.home, {
        ...touched(...written.map(({ file }) => `roms/nes/${file}`)),
        'roms/nes/gamelist.xml': gamelistXml(
          ...written.map(({ file, name }) => ({ path: escapeText(`./${file}`), name: escapeText(name) })),
        ),
      });
      await source.scan();
      const { warnings } = await exportLibrary(source.stores, format, folder, true);
      await back.scan();
      const leftOut = warnings[0]?.details ?? [];
      const expected = source.games().map(({ file, name }) => [source.home + file.slice(1), name]);
      expect(Object.fromEntries(back.games().map(({ file, name }) => [file, name]))).toEqual(
        Object.fromEntries(expected.filter(([file]) => !leftOut.includes(file))),
      );
      expect(leftOut.filter((file) => !/\n| \.nes$|\\\.nes$/.test(file))).toEqual([]);
    });
    await fc.assert(property, { numRuns: 6 });
  });
});

test('an export replaces its own files, and never one that someone else wrote or changed', async () => {
  const { stores, edit } = await openLibrary({ ...retroPie(), 'roms/nes/a.nes': '' });
  const folder = folderWith();
  const name = 'nes.metadata.pegasus.txt';
  for (const title of ['First', 'Second']) {
    edit('a.nes', { name: title });
    await exportLibrary(stores, 'pegasus', folder, true);
    expect(readText(folder, name)).toContain(`game: ${title}\n`);
  }
  const theirs = folderWith({ [name]: 'mine' });
  for (const target of [theirs, writeFiles(folder, { [name]: 'mine' })]) {
    await expect(exportLibrary(stores, 'pegasus', target, true)).rejects.toThrow(name);
    expect(readText(target, name)).toBe('mine');
  }
  expect(readdirSync(theirs)).toEqual([name]);
});

test('a shortcut is exported as the command in it', async () => {
  const { stores } = await openLibrary({
    'ROMs/ports/a.desktop': '[Desktop Entry]\nExec=/bin/echo "a b"',
    'ROMs/ports/b.sh': '',
  });
  const folder = folderWith();
  await exportLibrary(stores, 'pegasus', folder, true);
  expect(readText(folder, 'ports.metadata.pegasus.txt').match(/launch: .*/g)).toEqual([
    'launch: /bin/echo "a b"',
    expect.stringMatching(/bash \{file.path\}$/),
  ]);
});
