import { basename, dirname, extname, join } from 'node:path';
import { emulators } from '../../resources/catalog/emulators.ts';
import { digest } from '../files/digest.ts';
import { withoutExtension } from '../files/paths.ts';
import { namesIn } from '../files/probe.ts';
import { filesInSheet } from '../formats/disc-sheets.ts';
import { parseReleaseName, withoutDisc } from '../formats/release-name.ts';
import { readCoreInfo } from '../retroarch/core-info.ts';
import type { Command } from '../systems/model.ts';
import { runsGameItself } from './choice.ts';
import { programName } from './command/interpreters.ts';
import type { Built } from './inspect.ts';
import type { LaunchRequest } from './request.ts';

/** Emulators open these by their own name only, never from a playlist. */
const NEVER_LISTED = /\.(m3u|zip|7z|lha|pbp|rp9)$/i;

export interface DiscPlaylist {
  file: string;
  content: string;
  links?: Record<string, string>;
  /** The command to run it with. */
  choice: Command;
}

/** The names of the game's discs in its folder, in order. */
function discsBeside(gamePath: string): string[] {
  const name = basename(gamePath);
  const discOf = (file: string) => parseReleaseName(withoutExtension(file)).disc ?? 0;
  if (!discOf(name) || NEVER_LISTED.test(name)) return [];
  const release = withoutDisc(withoutExtension(name));
  const [firstWord = ''] = release.split(' ');
  return namesIn(dirname(gamePath))
    .filter((other) => extname(other) === extname(name) && other.includes(firstWord))
    .filter((other) => discOf(other) && withoutDisc(withoutExtension(other)) === release)
    .sort((a, b) => discOf(a) - discOf(b));
}

function emulatorKeyOf({ emulatorName, program }: Built): string | undefined {
  const table = emulators();
  if (emulatorName && emulatorName in table) return emulatorName;
  return Object.keys(table).find((key) => table[key]?.programs?.split(' ').includes(programName(program)));
}

/** For an emulator or core that Divan knows nothing of, the system's list of extensions has the last word. */
function takesPlaylist({ system }: LaunchRequest, built: Built): boolean {
  const { retroArch } = built;
  // Saves would land in the cache, beside the playlist.
  if (retroArch?.usesContentFolder) return false;
  const info = retroArch && readCoreInfo(retroArch.core, retroArch.infoFolders);
  if (info) return info.extensions.includes('m3u');
  const key = retroArch ? undefined : emulatorKeyOf(built);
  return key ? Boolean(emulators()[key]?.takesPlaylist) : system.extensions.includes('.m3u');
}

/** Mednafen refuses a playlist that names another folder, and ties its saves to the order of the discs. */
function forMednafen(file: string, gamePath: string, discs: string[], choice: Command): DiscPlaylist | undefined {
  if (process.platform === 'win32') return undefined;
  const folder = dirname(gamePath);
  const stems = discs.map(withoutExtension);
  const tracks = discs.flatMap((disc) => filesInSheet(join(folder, disc)));
  const parts = namesIn(folder).filter((name) => stems.includes(withoutExtension(name)) || tracks.includes(name));
  const start = `-which_medium ${discs.indexOf(basename(gamePath))} `;
  return {
    file,
    content: `${discs.join('\n')}\n`,
    links: Object.fromEntries(parts.map((name) => [join(dirname(file), name), join(folder, name)])),
    choice: { ...choice, template: choice.template.replace(/["']?%ROM(_?RAW)?%/, (rom) => start + rom) },
  };
}

/** A playlist in the cache for a game whose discs lie loose, starting from the disc that was launched. */
export function discPlaylistFor(
  request: LaunchRequest,
  gamePath: string,
  choice: Command,
  built: Built,
): DiscPlaylist | undefined {
  const passesGame = ['ROM', 'ROMRAW', 'ROM_RAW'].some((name) => built.uses.has(name));
  const opensGameFile = passesGame && !choice.target && !runsGameItself(choice);
  const fitsOnPlaylistLine = !/[\r\n|]/.test(gamePath);
  if (!opensGameFile || !fitsOnPlaylistLine) return undefined;
  const discs = discsBeside(gamePath);
  if (discs.length < 2 || !takesPlaylist(request, built)) return undefined;
  const folder = dirname(gamePath);
  // Emulators name saves after the playlist, and RetroArch may sort them by its folder, so neither depends on the disc.
  const name = `${withoutDisc(withoutExtension(basename(gamePath)))}.m3u`;
  const file = join(request.cacheFolder, 'playlists', digest(folder).slice(0, 12), basename(folder), name);
  if (emulatorKeyOf(built) === 'MEDNAFEN') return forMednafen(file, gamePath, discs, choice);
  const first = discs.indexOf(basename(gamePath));
  const ordered = [...discs.slice(first), ...discs.slice(0, first)];
  const lines = ordered.map((disc) => `${join(folder, disc)}\n`);
  return { file, content: lines.join(''), choice };
}
