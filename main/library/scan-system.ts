import { dirname } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { digest } from '../files/digest.ts';
import { folderAnswers } from '../files/folder-probes.ts';
import { hasContent } from '../files/list-folder.ts';
import { parentOf } from '../files/paths.ts';
import { failureReason, fileError, isFile, isMissing, statIfReachable } from '../files/probe.ts';
import type { Gamelist } from '../gamelist/gamelist.ts';
import { gamelistTargetOf, locateGamelist } from '../gamelist/location.ts';
import type { FoundEntry } from '../index/index-reader.ts';
import { VERSION } from '../program.ts';
import type { Stores } from '../stores/stores.ts';
import type { Setup, System } from '../systems/model.ts';
import { hasGameExtension } from '../systems/model.ts';
import { currentGamelist, gamelistStamp } from '../user-data/current-gamelist.ts';
import { gamelistHoldsSystemChoice } from '../user-data/emulator-choices.ts';
import { describeEntry } from './describe.ts';
import { knownTitlesOf } from './known-titles/known-titles.ts';
import type { ImportedGames } from './other-libraries.ts';
import { type FoundGame, type Walked, walkSystem } from './walk.ts';

const NOTHING: Walked = { games: [], flatten: false, folders: [], unreachable: [], problems: [] };

/** The games, and each folder that has any below it. */
function withFolders(games: FoundGame[], flatten: boolean): FoundEntry[] {
  const entries = new Map<string, FoundEntry>();
  for (const game of games)
    entries.set(game.path, { ...game, kind: 'game', parent: flatten ? '' : parentOf(game.path) });
  for (const { parent } of entries.values()) {
    if (parent && !entries.has(parent))
      entries.set(parent, { path: parent, parent: parentOf(parent), kind: 'folder', isDirectory: true });
  }
  return [...entries.values()];
}

function gamesNamedBy(gamelist: Gamelist | undefined, system: System): FoundGame[] {
  return (gamelist?.entries.all ?? [])
    .filter(({ entry, path }) => entry.name === 'game' && hasGameExtension(system, path))
    .map(({ path }) => ({ path, isDirectory: false }));
}

/** For a system whose folder is not walked: the games of other programs' lists, in one flat list, or none. */
function listedElsewhere(imported: ImportedGames | undefined) {
  const games = [...(imported?.games ?? [])].map(([path, { isDirectory = false }]) => ({ path, isDirectory }));
  return { ...NOTHING, games, flatten: imported !== undefined, device: null, offline: false };
}

function offlineProblem({ romFolder, fullName }: System, error: unknown): Problem {
  return {
    file: romFolder,
    message: `${fullName} is offline. Its folder cannot be read: ${failureReason(error)}.`,
    remedy: 'Connect its drive. Its games and their metadata are kept meanwhile.',
  };
}

/** What is on disk now. Where that cannot be known, the games last seen stand in: unreachable is not deleted. */
async function look({ reader, writer }: Stores, setup: Setup, system: System) {
  const last = writer.lastScanOf(system.id);
  const known = () => reader.entriesOf(system.id).filter(({ kind }) => kind === 'game');
  try {
    const walked = await walkSystem(setup, system);
    const device = statIfReachable(system.romFolder)?.dev ?? null;
    // The mount point of an unplugged drive is an empty folder on another device.
    if (last?.hadEntries && device !== last.device && !(await hasContent(system.romFolder))) throw fileError('ENOENT');
    const isUnreachable = ({ path }: FoundGame) =>
      walked.unreachable.some((place) => `${path}/`.startsWith(`${place}/`));
    const kept = walked.unreachable.length > 0 ? known().filter(isUnreachable) : [];
    const games = [...walked.games, ...kept.map(({ path, isDirectory }) => ({ path, isDirectory }))];
    return { ...walked, games, device, offline: false };
  } catch (error) {
    const entries = last?.hadEntries ? known() : [];
    return {
      ...NOTHING,
      games: entries.map(({ path, isDirectory }) => ({ path, isDirectory })),
      flatten: entries.some(({ path, parent }) => parent !== parentOf(path)),
      problems: entries.length > 0 || !isMissing(error) ? [offlineProblem(system, error)] : [],
      device: last?.device ?? null,
      offline: entries.length > 0,
    };
  }
}

/** Brings one system's part of the index up to date. Returns the folders in which a change would matter. */
export async function scanSystem(
  stores: Stores,
  setup: Setup,
  system: System,
  imported?: ImportedGames,
  isSecondLook = false,
): Promise<string[]> {
  const { options, reader, writer, journal } = stores;
  if (!system.editsFolder && !(await folderAnswers(system.romFolder))) {
    const isAlone = await folderAnswers(dirname(system.romFolder));
    writer.storeSilence(system.id, offlineProblem(system, fileError('ETIMEDOUT')), isAlone);
    return [];
  }
  const usesGamelist = options.gamelistMode !== 'ignored';
  const gamelistOnly = usesGamelist && !system.editsFolder && (options.gamelistMode === 'only' || setup.gamelistOnly);
  const found =
    gamelistOnly || system.editsFolder
      ? listedElsewhere(system.editsFolder ? imported : undefined)
      : await look(stores, setup, system);
  // Most of the catalog's systems have no games, and nothing else of theirs needs looking at.
  if (!gamelistOnly && found.games.length + found.problems.length === 0 && writer.noteStillEmpty(system.id))
    return found.folders;
  const target = gamelistTargetOf(setup, system);
  const paths = found.games.map(({ path }) => path);
  const storedChoice = gamelistHoldsSystemChoice(setup, system) ? undefined : stores.emulatorChoices.of(system);
  const stamps = [imported?.stamp, knownTitlesOf(setup, system, paths).stamp, storedChoice];
  const filesDigest = digest(
    JSON.stringify([VERSION, target, system, gamelistOnly, stamps, { ...found, games: null, folders: null }]) +
      paths.join('\0'),
  );
  const signatureNow = () => filesDigest + (usesGamelist ? gamelistStamp(target, journal) : '');

  // Goes round again if an edit lands meanwhile, which the rows just stored would otherwise hide.
  for (let signature = signatureNow(); signature !== writer.lastScanOf(system.id)?.signature; ) {
    const problems = [...found.problems];
    const scanned = withFolders(found.games, found.flatten);
    const existing = new Set(scanned.map(({ path }) => path));
    const exists = (path: string) => existing.has(path);
    const wanted = usesGamelist && (gamelistOnly || scanned.length > 0);
    const gamelist = wanted ? currentGamelist(target, journal, exists, problems) : undefined;
    const games = gamelistOnly ? gamesNamedBy(gamelist, system) : found.games;
    const known = await knownTitlesOf(
      setup,
      system,
      games.map(({ path }) => path),
    ).read(stores.hashes, problems);
    const entries =
      !gamelistOnly && known.size === 0
        ? scanned
        : withFolders(
            games.filter(({ path }) => known.get(path) !== null),
            found.flatten,
          );
    // A drive that was pulled after its folders were listed has taken the gamelist along, which must not count as empty.
    const wasListed = !gamelistOnly && !system.editsFolder && !found.offline && found.games.length > 0;
    if (wasListed && !isSecondLook && !(await hasContent(system.romFolder)))
      return scanSystem(stores, setup, system, imported, true);
    // The gamelist may be on the same absent drive as the games.
    const lastSeen = found.offline && !isFile(locateGamelist(target).readFrom);
    const described = entries.map((entry) =>
      lastSeen
        ? { ...entry, metadata: reader.entryAt(system.id, entry.path)?.metadata ?? {} }
        : describeEntry(entry, gamelist, exists, known.get(entry.path) ?? undefined, imported?.games.get(entry.path)),
    );
    writer.storeScan(system.id, described, {
      signature,
      device: found.device,
      offline: found.offline,
      chosenEmulator: (storedChoice ?? gamelist?.alternativeEmulator) || undefined,
      problems: [...problems, ...(gamelist?.document.problems ?? [])],
    });
    if (signature === signatureNow()) break;
    signature = signatureNow();
  }
  return found.folders;
}
