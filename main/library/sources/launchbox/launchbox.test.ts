import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith, program, touched, writeFiles } from '../../../../test-support/files.ts';
import { openLibrary, withBinOnPath } from '../../../../test-support/library.ts';
import { escapeText } from '../../../formats/xml/text.ts';
import { Disk } from '../disk.ts';
import { readRecords } from './records.ts';

const record = (kind, fields) =>
  `<${kind}>${Object.entries(fields)
    .map(([name, text]) => `<${name}>${escapeText(text)}</${name}>`)
    .join('\n')}<Empty /></${kind}>\n`;
const file = (...records) => `<?xml version="1.0" standalone="yes"?>\n<LaunchBox>\n${records.join('')}</LaunchBox>`;
const Platform = 'Super Nintendo Entertainment System';

test('games come with their details, pictures and emulator, under Wine outside Windows', async () => {
  const home = folderWith({
    'LaunchBox/Data/Emulators.xml': file(
      record('Emulator', { ID: 'e', Title: 'Emu', ApplicationPath: 'emulators\\Emu.exe', CommandLine: '-unused' }),
      record('EmulatorPlatform', { Emulator: 'e', Platform, CommandLine: '-L "cores\\my core.dll" -f' }),
    ),
    [`LaunchBox/Data/Platforms/${Platform}.xml`]: file(
      record('Game', {
        Title: "It's: A & B",
        Platform,
        ApplicationPath: '..\\GAMES\\a.sfc',
        Emulator: 'e',
        ReleaseDate: '1994-03-19T23:00:00-08:00',
        StarRatingFloat: '4.5',
        Rating: 'E',
        Favorite: 'true',
        Hide: 'false',
        Genre: 'Action; Puzzle',
      }),
      record('Game', {
        Title: 'Own line',
        Platform,
        ApplicationPath: 'D:\\LaunchBox\\Games\\b.sfc',
        Emulator: 'e',
        CommandLine: '-rom=%romfile% %platform%',
      }),
      record('Game', { Title: 'Steam', Platform, ApplicationPath: 'steam://rungameid/7' }),
      record('Game', { Title: 'Gone', Platform, ApplicationPath: 'gone.sfc' }),
    ),
    'bin/wine': program(''),
    'bin/steam': program(''),
    ...touched(
      'games/a.sfc',
      'LaunchBox/Games/b.sfc',
      'LaunchBox/Emulators/emu.exe',
      `LaunchBox/Images/${Platform}/Box - Front/Europe/It_s_ A & B-01.jpg`,
    ),
  });
  const { games, commandOf, mediaOf, reader } = await openLibrary(withBinOnPath(home));
  const [first, second, third] = games();
  expect(first).toMatchObject({
    system: 'snes',
    file: '~/games/a.sfc',
    releasedate: '1994-03-19',
    rating: 0.9,
    favorite: true,
    genre: 'Action, Puzzle',
  });
  expect([first, second, third].map((game) => commandOf(game.file))).toEqual([
    ['~/bin/wine', '~/LaunchBox/Emulators/emu.exe', '-L', 'cores\\my core.dll', '-f', '~/games/a.sfc'],
    ['~/bin/wine', '~/LaunchBox/Emulators/emu.exe', '-rom=~/LaunchBox/Games/b.sfc', Platform],
    ['~/bin/steam', 'steam://rungameid/7'],
  ]);
  expect([Object.keys(await mediaOf(first.file)), reader.problems()]).toMatchObject([
    ['cover'],
    [{ details: ['gone.sfc'] }],
  ]);
});

test('any text comes back, and a file that is cut short keeps its whole records', () => {
  const folder = folderWith();
  const title = fc.string({ minLength: 1 }).map((text) => `${text}é`.trim());
  const property = fc.property(fc.array(title, { maxLength: 4 }), fc.option(fc.nat()), (titles, cut) => {
    const text = file(...titles.map((Title) => record('Game', { Title })));
    const kept = cut === null ? text : text.slice(0, cut % text.length);
    const problems = [];
    const read = readRecords(join(writeFiles(folder, { f: kept }), 'f'), { disk: new Disk(), problems })('game');
    expect([read.map((game) => game.title), problems.length]).toEqual([
      titles.slice(0, kept.split('</Game>').length - 1),
      Number(cut !== null),
    ]);
  });
  fc.assert(property, { numRuns: 100 });
});
