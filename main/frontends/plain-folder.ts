import { join, resolve } from 'node:path';
import { folderAnswers } from '../files/folder-probes.ts';
import { expandHome } from '../files/paths.ts';
import { isDirectory } from '../files/probe.ts';
import type { Folders } from '../settings/folders.ts';
import { catalogSystemsIn } from '../systems/catalog-systems.ts';
import type { FoundSetup, Setup } from '../systems/model.ts';
import { byFullName } from '../systems/systems-file.ts';
import type { Frontend } from './frontend.ts';
import { gamelistBesideGames, spelledFrom } from './shared-layout.ts';

const USUAL_ROM_ROOTS = ['ROMs', 'roms', 'Roms', 'RetroPie/roms', 'Emulation/roms'];

async function findUsualRoot(home: string, previous: Setup | undefined): Promise<string> {
  const usual = USUAL_ROM_ROOTS.map((name) => join(home, name));
  for (const folder of usual) {
    const isDeadShare = !(await folderAnswers(folder));
    if (isDeadShare || isDirectory(folder)) return folder;
  }
  if (previous?.kind === 'folder' && usual.includes(previous.romRoot)) return previous.romRoot;
  return join(home, 'ROMs');
}

export async function findPlainFolder(
  { home }: Folders,
  chosen: string | undefined,
  previous: Setup | undefined,
): Promise<FoundSetup> {
  const romRoot = chosen ? resolve(home, expandHome(chosen, home)) : await findUsualRoot(home, previous);
  return {
    systems: (await catalogSystemsIn(romRoot)).sort(byFullName),
    setup: { kind: 'folder', location: romRoot, home, romRoot, showHiddenGames: true },
  };
}

export const plainFolder: Frontend = {
  describesItsGames: false,
  playTimeTag: 'playtime',
  layersEntries: false,
  keepsEmulatorsInGamelist: true,
  launch: { tildes: 'wordStart', namesFoldersAsEsDe: true, startsBesideProgramOnWindows: false },
  gamelistPlaces(_setup, system) {
    const file = gamelistBesideGames(system);
    return { places: [{ file }], newFile: file };
  },
  collectionLine: (file, { romRoot }) => spelledFrom(romRoot, '%ROMPATH%', file),
};
