import { basename, join, resolve } from 'node:path';
import { expandHome, extensionOf, withoutExtension } from '../../../files/paths.ts';
import { addressGame, isAddress } from '../addresses.ts';
import type { DiskItem } from '../disk.ts';
import {
  collectionNamed,
  type LibrarySource,
  metadataFrom,
  reportMissing,
  type SourceContext,
  type SourceGame,
} from '../source.ts';
import { type LaunchBoxEmulator, launchBoxCommand } from './launch.ts';
import { mediaOfPlatform } from './media.ts';
import { type LaunchBoxRecord, readRecords } from './records.ts';

const PROGRAMS = /\.(exe|bat|cmd|lnk|url|sh|appimage)$/i;
const STARS = 5;

/** Outside Windows, a drive letter means the Wine prefix that LaunchBox is in, or its folder before it was moved. */
function pathOf(written: string, root: string): string {
  const path = expandHome(written, root);
  const [, drive, rest = ''] = /^([a-z]):\/(.*)/i.exec(path) ?? [];
  if (!drive || process.platform === 'win32') return resolve(root, path);
  if (drive.toUpperCase() === 'Z') return `/${rest}`;
  const prefix = /^(.*)\/drive_c\//.exec(root)?.[1];
  const inside = /(?:^|\/)LaunchBox\/(.*)/i.exec(rest)?.[1];
  if (inside) return join(root, inside);
  return prefix ? join(prefix, 'dosdevices', `${drive.toLowerCase()}:`, rest) : path;
}

async function emulatorsOf(
  root: string,
  { disk, problems }: SourceContext,
): Promise<Map<string | undefined, LaunchBoxEmulator>> {
  const records = readRecords(join(root, 'Data/Emulators.xml'), { disk, problems });
  const emulators = new Map<string | undefined, LaunchBoxEmulator>();
  for (const record of records('emulator').filter(({ id, applicationpath }) => id && applicationpath)) {
    const written = pathOf(record.applicationpath ?? '', root);
    const found = await disk.find(written);
    const platforms = records('emulatorplatform').filter(({ emulator }) => emulator === record.id);
    emulators.set(record.id, {
      record,
      program: found?.path ?? written,
      isInstalled: Boolean(found),
      commandLines: new Map(platforms.map(({ platform, commandline }) => [platform, commandline])),
    });
  }
  return emulators;
}

function playersOf(game: LaunchBoxRecord): string | undefined {
  const most = Number(game.maxplayers);
  if (most > 1) return `1-${most}`;
  return most === 1 || game.playmode === 'Single Player' ? '1' : undefined;
}

function detailsOf(game: LaunchBoxRecord) {
  const stars = [game.starratingfloat, game.starrating, game.communitystarrating]
    .map(Number)
    .find((value) => value > 0);
  return {
    name: game.title,
    sortname: game.sorttitle,
    desc: game.notes,
    developer: game.developer,
    publisher: game.publisher,
    genre: game.genre?.replace(/\s*;\s*/g, ', '),
    family: game.series,
    region: game.region,
    releasedate: game.releasedate?.slice(0, 10),
    rating: stars ? `${stars}/${STARS}` : undefined,
    players: playersOf(game),
    favorite: game.favorite,
    completed: game.completed,
    hidden: game.hide,
    broken: game.broken,
    playcount: game.playcount,
    playtime: game.playtime,
    lastplayed: game.lastplayeddate?.slice(0, 19),
  };
}

function fileGame(game: LaunchBoxRecord, { path, isDirectory }: DiskItem, emulator: LaunchBoxEmulator | undefined) {
  const isRunnable = emulator !== undefined || PROGRAMS.test(path);
  return { file: path, isDirectory, command: isRunnable ? launchBoxCommand(game, path, emulator) : undefined };
}

async function gamesIn(root: string, context: SourceContext): Promise<SourceGame[]> {
  const { disk, problems, watched } = context;
  const folder = join(root, 'Data/Platforms');
  const emulators = await emulatorsOf(root, context);
  const games: SourceGame[] = [];
  watched.add(folder);
  for (const name of (await disk.namesIn(folder)).filter((each) => extensionOf(each) === '.xml')) {
    const list = join(folder, name);
    const records = readRecords(list, context)('game');
    const platform = records[0]?.platform ?? withoutExtension(name);
    const mediaOf = await mediaOfPlatform(root, platform, disk);
    const collection = collectionNamed([platform], platform);
    const missing: string[] = [];
    for (const game of records) {
      const { applicationpath: written, title = '' } = game;
      if (!written) continue;
      const item = isAddress(written) ? undefined : await disk.find(pathOf(written, root));
      if (!item && !isAddress(written)) {
        missing.push(written);
        continue;
      }
      const media = mediaOf(title, withoutExtension(basename(item?.path ?? title)));
      if (game.videopath) media.video = pathOf(game.videopath, root);
      if (game.manualpath) media.manual = pathOf(game.manualpath, root);
      const metadata = metadataFrom({ ...detailsOf(game), ...media });
      const found = item ? fileGame(game, item, emulators.get(game.emulator)) : addressGame(list, written);
      games.push({ ...found, collection, metadata });
    }
    reportMissing(list, missing, problems);
  }
  return games;
}

export const launchBox: LibrarySource = {
  kind: 'launchbox',
  usualFolders: ({ home }) => [join(home, 'LaunchBox'), join(home, '.wine/drive_c/users', basename(home), 'LaunchBox')],
  async read(roots, context) {
    const games: SourceGame[][] = [];
    for (const root of roots) games.push(await gamesIn(root, context));
    return games.flat();
  },
};
