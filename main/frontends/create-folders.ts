import { mkdirSync } from 'node:fs';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { failureReason } from '../files/probe.ts';
import type { Folders } from '../settings/folders.ts';
import { discover } from './discover.ts';

export interface CreatedFolders {
  romRoot: string;
  made: string[];
  problems: Problem[];
}

/** Makes the ROM folder of each of the set-up's systems that has none. Nothing that is there is touched. */
export async function createSystemFolders(folders: Folders, settings: Settings): Promise<CreatedFolders> {
  const { setup, systems } = await discover(folders, settings);
  const result: CreatedFolders = { romRoot: setup.romRoot, made: [], problems: [] };
  for (const { romFolder } of systems.filter(({ mergesByName }) => !mergesByName)) {
    try {
      if (mkdirSync(romFolder, { recursive: true })) result.made.push(romFolder);
    } catch (error) {
      result.problems.push({
        file: romFolder,
        message: `This folder cannot be made: ${failureReason(error)}.`,
        remedy: 'Check that its drive is connected and writable, and that no file has its name.',
      });
    }
  }
  return result;
}
