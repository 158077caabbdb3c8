import { basename, dirname, extname } from 'node:path';
import { foldName, withoutExtension } from '../files/paths.ts';
import { ARTWORK } from '../library/sources/attract-mode/attract-mode.ts';
import { COLUMNS, formatRow, parseRow } from '../library/sources/attract-mode/romlist.ts';
import { asFileName, type ExportFormat, fitsOnLine, linesToText } from './format.ts';
import { type ExportedGame, type ExportedSystem, withPlaceholders } from './gather.ts';

const PLACEHOLDERS = { path: '[romfilename]', folder: '[rompath]', name: '[name][romext]', stem: '[name]' };

const nameOf = ({ file, isDirectory }: ExportedGame) =>
  isDirectory ? basename(file) : withoutExtension(basename(file));
const endingOf = ({ file, isDirectory }: ExportedGame) => (isDirectory ? '<DIR>' : extname(file));
const fitsInList = (folder: string) => fitsOnLine(folder) && !/[;"]/.test(folder);
const joinDistinct = (values: string[]) => [...new Set(values)].join(';');

function quoted(word: string): string {
  if (/^[\w./=:,+-]+$/.test(word)) return word;
  const specialCharacters = process.platform === 'win32' ? /"/g : /["\\$`]/g;
  const escaped = word.replace(specialCharacters, '\\$&');
  return `"${withPlaceholders(escaped, PLACEHOLDERS)}"`;
}

function artworkFolders(label: string, games: ExportedGame[]): string[] {
  const folders: string[] = [];
  for (const [tag, mainLabel] of ARTWORK) {
    if (mainLabel !== label) continue;
    for (const game of games) {
      const file = game.media[tag];
      if (!file) continue;
      // Attract-Mode finds a picture by the game's name alone.
      const isNamedAfterGame = withoutExtension(basename(file)) === nameOf(game);
      if (isNamedAfterGame && fitsInList(dirname(file))) folders.push(dirname(file));
    }
  }
  return folders;
}

/** The games share one extension and one command. */
function emulatorFile(system: string, games: ExportedGame[]): string {
  const launch = games[0]?.launch;
  const [program, ...args] = launch?.words.every(fitsOnLine) ? launch.words : [];
  const workingFolder = launch?.workingFolder ?? '';
  // Attract-Mode fills no placeholder in the working folder.
  const isFolderFixed = withPlaceholders(workingFolder, PLACEHOLDERS) === workingFolder;
  const settings: Record<string, string | undefined> = {
    executable: program && withPlaceholders(program, PLACEHOLDERS),
    args: args.map(quoted).join(' '),
    workdir: isFolderFixed ? workingFolder : undefined,
    rompath: joinDistinct(games.map(({ file }) => dirname(file))),
    romext: joinDistinct(games.map(endingOf)),
    system,
  };
  for (const [, label = ''] of ARTWORK) settings[`artwork ${label}`] = joinDistinct(artworkFolders(label, games));
  const present = Object.entries(settings).filter(([, value]) => value);
  return linesToText(present.map(([key, value]) => `${key.padEnd(20)} ${value}`));
}

/** A list names a game only by its stem, so games that the stem would not tell apart get emulators of their own. */
function byEmulator(list: string, games: ExportedGame[]): Map<string, ExportedGame[]> {
  const nameCounts = new Map<string, number>();
  for (const game of games) {
    const name = foldName(nameOf(game));
    nameCounts.set(name, (nameCounts.get(name) ?? 0) + 1);
  }
  const groups = new Map<string, ExportedGame[]>();
  for (const game of games) {
    const folder = nameCounts.get(foldName(nameOf(game))) === 1 ? '' : dirname(game.file);
    const key = JSON.stringify([game.launch, endingOf(game), folder]);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(game);
  }
  return new Map([...groups.values()].map((group, at) => [at === 0 ? list : `${list} ${at + 1}`, group]));
}

function romlistRow(game: ExportedGame, emulator: string): string {
  const { metadata } = game;
  return formatRow({
    Name: nameOf(game),
    Title: game.title,
    Emulator: emulator,
    Year: metadata.releasedate?.slice(0, 4),
    Manufacturer: metadata.publisher ?? metadata.developer,
    Category: metadata.genre,
    Players: metadata.players,
    Series: metadata.family,
    Language: metadata.lang,
    Region: metadata.region,
  });
}

function filesOfSystem({ name, games }: ExportedSystem): [string, string][] {
  const list = asFileName(name);
  const files: [string, string][] = [];
  const rows = new Map<ExportedGame, string>();
  for (const [emulator, group] of byEmulator(list, games)) {
    files.push([`emulators/${emulator}.cfg`, emulatorFile(name, group)]);
    for (const game of group) {
      const { desc } = game.metadata;
      if (desc) files.push([`scraper/${emulator}/overview/${nameOf(game)}.txt`, `${desc}\n`]);
      rows.set(game, romlistRow(game, emulator));
    }
  }
  const header = `#${COLUMNS.join(';')}`;
  const favorites = games.filter(({ metadata }) => metadata.favorite);
  return [
    [`romlists/${list}.txt`, linesToText([header, ...games.map((game) => rows.get(game) ?? '')])],
    [`romlists/${list}.tag`, linesToText(favorites.map(nameOf))],
    ...files,
  ];
}

export const attractModeFormat: ExportFormat = {
  canName(game) {
    if (game.address !== undefined) return false;
    const name = nameOf(game);
    const ending = endingOf(game);
    const nameRoundTrips = fitsOnLine(name) && parseRow(formatRow({ Name: name }))?.Name === name;
    return nameRoundTrips && ending !== '' && fitsInList(ending) && fitsInList(dirname(game.file));
  },
  filesFor: (systems) => new Map(systems.flatMap(filesOfSystem)),
};
