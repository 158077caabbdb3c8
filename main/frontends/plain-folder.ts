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

export async function findPlainFolder(
  { home }: Folders,
  chosen: string | undefined,
  previous: Setup | undefined,
): Promise<FoundSetup> {
  const usual = USUAL_ROM_ROOTS.map((name) => join(home, name));
  const lastUsed = usual.find((folder) => previous?.kind === 'folder' && previous.romRoot === folder);
  const firstPresent = async () => {
    for (const folder of usual) if (!(await folderAnswers(folder)) || isDirectory(folder)) return folder;
    return lastUsed ?? join(home, 'ROMs');
  };
  const romRoot = chosen ? resolve(home, expandHome(chosen, home)) : await firstPresent();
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
