import { join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { digest } from '../files/digest.ts';
import { failureReason, readIfPresent } from '../files/probe.ts';
import { readLines } from '../formats/text-file.ts';
import type { Stores } from '../stores/stores.ts';
import { attractModeFormat } from './attract-mode.ts';
import { linesToText } from './format.ts';
import { gatherLibrary } from './gather.ts';
import { pegasusFormat } from './pegasus.ts';
import { retroArchFormat } from './retroarch.ts';

const FORMATS = { pegasus: pegasusFormat, attractmode: attractModeFormat, retroarch: retroArchFormat };
export type ExportFormatName = keyof typeof FORMATS;

/** The digest and path of each file that export wrote, which are the only ones that it may replace. */
const RECORD = '.divan-export';
const PATHS_SHOWN = 20;

export interface Exported {
  games: number;
  systems: number;
  warnings: Problem[];
}

function writeFiles(folder: string, files: Map<string, string>): void {
  const recorded = new Set(readLines(join(folder, RECORD), []).filter(Boolean));
  const lineFor = (path: string, content: Buffer | string) => `${digest(content)} ${path}`;
  const changed = [...files].filter(([path, content]) => readIfPresent(join(folder, path))?.toString() !== content);
  const foreign = changed.filter(([path]) => {
    const present = readIfPresent(join(folder, path));
    return present && !recorded.has(lineFor(path, present));
  });
  if (foreign.length > 0)
    throw new ProblemError({
      file: folder,
      message:
        'Nothing was exported, because it would replace files that Divan did not write or that were changed since.',
      remedy: 'Export to an empty folder, or move these away:',
      details: foreign.slice(0, PATHS_SHOWN).map(([path]) => path),
    });
  // Noted first, so that an export that is cut short can be run again.
  const lines = [...files].map(([path, content]) => lineFor(path, content));
  const writeRecord = (kept: string[]) =>
    writeAtomically(join(folder, RECORD), linesToText([...new Set([...kept, ...lines])]));
  writeRecord([...recorded]);
  for (const [path, content] of changed) writeAtomically(join(folder, path), content);
  writeRecord([...recorded].filter((line) => !files.has(line.slice(line.indexOf(' ') + 1))));
}

/** Writes the library's lists for another frontend. Games and pictures stay where they are. */
export async function exportLibrary(
  stores: Stores,
  formatName: ExportFormatName,
  folder: string,
  withHidden: boolean,
): Promise<Exported> {
  const format = FORMATS[formatName];
  const all = await gatherLibrary(stores, withHidden);
  const systems = all
    .map((system) => ({ ...system, games: system.games.filter(format.canName) }))
    .filter(({ games }) => games.length > 0);
  const leftOut = all.flatMap(({ games }) => games.filter((game) => !format.canName(game)));
  const unlaunchable = systems.filter(({ games }) => games.some(({ launch }) => !launch));
  const warnings: Problem[] = [];
  if (leftOut.length > 0)
    warnings.push({
      message: `Games are left out because this format cannot name them: ${leftOut.length}.`,
      remedy: 'Those that are files can be renamed. The first are:',
      details: leftOut.slice(0, PATHS_SHOWN).map(({ file, address }) => address || file),
    });
  if (unlaunchable.length > 0 && formatName !== 'retroarch')
    warnings.push({
      message: 'Some games are listed without a launch command, because their emulator was not found.',
      remedy: 'Run "divan doctor" to see what these systems lack, then export again:',
      details: unlaunchable.map(({ name }) => name),
    });
  try {
    writeFiles(folder, format.filesFor(systems));
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    throw new ProblemError({
      file: folder,
      message: `The export cannot be written: ${failureReason(error)}.`,
      remedy: 'Choose a folder that is writable and has room.',
    });
  }
  return { games: systems.reduce((sum, { games }) => sum + games.length, 0), systems: systems.length, warnings };
}
