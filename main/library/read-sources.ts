import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { errorMessage } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { realTarget } from '../files/atomic-write.ts';
import { expandHome } from '../files/paths.ts';
import { isDirectory } from '../files/probe.ts';
import { VERSION } from '../program.ts';
import type { Setup } from '../systems/model.ts';
import { attractMode } from './sources/attract-mode/attract-mode.ts';
import { Disk } from './sources/disk.ts';
import { type InputsSnapshot, isUnchanged } from './sources/inputs.ts';
import { launchBox } from './sources/launchbox/launchbox.ts';
import { pegasus } from './sources/pegasus/pegasus.ts';
import { retroArch } from './sources/retroarch/retroarch.ts';
import type { LibrarySource, SourceGame } from './sources/source.ts';
import { steam } from './sources/steam/steam.ts';

/** Where two name one game, the earlier one's word counts: these are in the order of how much they know. */
const SOURCES: LibrarySource[] = [pegasus, launchBox, attractMode, retroArch, steam];

export interface Reading {
  /** Each with its real path or its identity. */
  games: [key: string, game: SourceGame][];
  problems: Problem[];
  watched: string[];
}

interface KeptReading {
  /** What was asked for. */
  request: string;
  inputs: InputsSnapshot;
  reading: Reading;
}

function foldersOf(source: LibrarySource, setup: Setup, settings: Settings, problems: Problem[]): string[] {
  const named = (settings.otherLibraries ?? [])
    .filter(({ kind }) => kind === source.kind)
    .map(({ folder }) => resolve(setup.home, expandHome(folder, setup.home)));
  for (const file of named.filter((folder) => !isDirectory(folder)))
    problems.push({
      file,
      message: 'This folder from the setting otherLibraries cannot be reached.',
      remedy: 'Connect its drive, or correct the setting. Your edits to its games are kept.',
    });
  const usual = settings.ignoredLibraries?.includes(source.kind) ? [] : source.usualFolders(setup);
  // Steam's usual places are mostly links to one another.
  const folders = [...named, ...usual].filter(isDirectory);
  const real = folders.map(realTarget);
  return folders.filter((_, at) => real.indexOf(real[at] ?? '') === at);
}

async function keptReading(file: string, request: string): Promise<Reading | undefined> {
  try {
    const kept: KeptReading = JSON.parse(readFileSync(file, 'utf8'));
    return kept.request === request && (await isUnchanged(kept.inputs)) ? kept.reading : undefined;
  } catch {
    // It is not there, or was cut short.
    return undefined;
  }
}

function keep(file: string, kept: KeptReading): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(kept));
  } catch {
    // Without it the next scan is only slower.
  }
}

/** A large library takes seconds to read, so the result is kept in the cache for as long as nothing behind it changes. */
async function readSource(
  source: LibrarySource,
  folders: string[],
  setup: Setup,
  cacheFolder: string,
): Promise<Reading> {
  const file = join(cacheFolder, 'other-libraries', `${source.kind}.json`);
  const request = JSON.stringify([VERSION, setup.home, folders]);
  const kept = await keptReading(file, request);
  if (kept) return kept;
  const [disk, problems, watched] = [new Disk(), [] as Problem[], new Set<string>()];
  const games: Reading['games'] = [];
  try {
    for (const game of await source.read(folders, { setup, disk, problems, watched }))
      games.push([game.identity ?? (await disk.realFile(game.file)), game]);
  } catch (error) {
    problems.push({
      file: folders[0],
      message: `This library cannot be read: ${errorMessage(error)}.`,
      remedy: `Report it, and meanwhile add "${source.kind}" to the setting ignoredLibraries.`,
    });
    return { games: [], problems, watched: [...watched] };
  }
  const reading = { games, problems, watched: [...watched] };
  const inputs = disk.inputs.snapshot();
  if (inputs) keep(file, { request, inputs, reading });
  return reading;
}

/** The games of every other program, each once. Later sources fill what earlier ones lack. */
export async function readSources(setup: Setup, settings: Settings, cacheFolder: string): Promise<Reading> {
  const problems: Problem[] = [];
  const readings: Reading[] = [];
  for (const source of SOURCES) {
    const folders = foldersOf(source, setup, settings, problems);
    if (folders.length > 0) readings.push(await readSource(source, folders, setup, cacheFolder));
  }
  const games = new Map<string, SourceGame>();
  for (const [key, game] of readings.flatMap((reading) => reading.games)) {
    const first = games.get(key);
    games.set(
      key,
      first
        ? { ...first, command: first.command ?? game.command, metadata: { ...game.metadata, ...first.metadata } }
        : game,
    );
  }
  return {
    games: [...games],
    problems: problems.concat(readings.flatMap((reading) => reading.problems)),
    watched: readings.flatMap((reading) => reading.watched),
  };
}
