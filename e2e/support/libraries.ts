import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith, gamelistXml, picture, program, SAMPLES, systemsXml } from '../../test-support/files.ts';

/** The sample generator's made-up library, which the reference pictures show. */
export function madeLibrary(games, systems, layout = 'es-de') {
  const home = folderWith();
  execFileSync(join(SAMPLES, '../tools/make-library'), [
    home,
    '--games',
    games,
    '--systems',
    systems,
    '--layout',
    layout,
  ]);
  return home;
}

export const NES_LIST = 'ES-DE/gamelists/nes/gamelist.xml';
export const ALPHA = {
  path: './alpha.nes',
  name: 'Alpha',
  desc: 'The first.',
  rating: 0.8,
  genre: 'Puzzle',
  custom: 'kept',
};
export const BETA = { path: './beta.nes', name: 'Beta', genre: 'Racing' };

/** An ES-DE set-up with two systems: NES, with a folder, Alpha and Beta, and then Game Boy. */
export const SMALL_LIBRARY = {
  'ROMs/nes/alpha.nes': '',
  'ROMs/nes/beta.nes': '',
  'ROMs/nes/More/gamma.nes': '',
  'ROMs/gb/delta.gb': '',
  'ES-DE/downloaded_media/nes/covers/alpha.png': picture(),
  [NES_LIST]: gamelistXml(ALPHA, BETA),
};

export const SETTINGS = '.config/divan/settings.json';

const LIVED_IN_GAMES = [
  {
    path: './Quest (USA).nes',
    name: 'Quest',
    genre: 'Adventure',
    rating: 0.6,
    kidgame: true,
    playcount: 3,
    playtime: 9000,
  },
  { path: './Quest (Japan).nes', name: 'Quest', genre: 'Adventure' },
  { path: './More/eclair.nes', name: 'Éclair', genre: 'Puzzle', developer: 'Quiet Works', rating: 1 },
  { path: './racer.nes', name: 'Racer', genre: 'Racing', rating: 0.8, favorite: true },
  { path: './tower.nes', name: 'The Able Tower', genre: 'Puzzle' },
];

/** An ES-DE set-up whose emulator only adds the name of each game that it is given to the file `played`. */
export const LIVED_IN = {
  ...Object.fromEntries(LIVED_IN_GAMES.map(({ path }) => [`ROMs/nes/${path}`, ''])),
  'ROMs/gb/pocket.gb': '',
  [NES_LIST]: gamelistXml(...LIVED_IN_GAMES),
  'ES-DE/downloaded_media/nes/covers/racer.png': picture(),
  'ES-DE/custom_systems/es_systems.xml': systemsXml(
    ...['nes', 'gb'].map((name, at) => ({
      name,
      fullname: name.toUpperCase(),
      systemsortname: at,
      path: `%ROMPATH%/${name}`,
      extension: `.${name}`,
      command: '~/emulator %BASENAME%',
    })),
  ),
  emulator: program('echo "$1" >> "$(dirname "$0")/played"'),
  played: '',
};

export const manyGames = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`ROMs/nes/Game ${index + 1}.nes`, '']));
