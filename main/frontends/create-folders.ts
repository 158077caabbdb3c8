import { mkdirSync } from 'node:fs';
import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { reasonFor } from '../files/probe.ts';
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
      const firstCreated = mkdirSync(romFolder, { recursive: true });
      if (firstCreated) result.made.push(romFolder);
    } catch (error) {
      result.problems.push(
        newProblem({
          file: romFolder,
          message: msg('This folder cannot be made: {reason}.', { reason: reasonFor(error) }),
          remedy: msg('Check that its drive is connected and writable, and that no file has its name.'),
        }),
      );
    }
  }
  return result;
}
