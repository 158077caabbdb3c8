import { resolve } from 'node:path';
import type { SetupKind, SetupSummary } from '../../preload/contract/library.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { hasContent } from '../files/list-folder.ts';
import { expandHome } from '../files/paths.ts';
import type { Folders } from '../settings/folders.ts';
import { extraSystems } from '../systems/extra-folders.ts';
import type { FoundSetup, Setup, System, SystemDefinition } from '../systems/model.ts';
import { findEmulationStation } from './emulationstation.ts';
import { findEsDe } from './es-de.ts';
import { findPlainFolder } from './plain-folder.ts';

export interface Discovery {
  setup: Setup;
  systems: System[];
  otherSetups: SetupSummary[];
  problems: Problem[];
}

export function withIds(systems: SystemDefinition[]): System[] {
  return systems.map((system, at) => {
    const namesakes = systems.slice(0, at).filter(({ name }) => name === system.name).length;
    return { ...system, id: namesakes === 0 ? system.name : `${system.name}#${namesakes + 1}` };
  });
}

function hasFiles({ systems }: FoundSetup): Promise<boolean> {
  const checks = systems.map(async ({ romFolder }) => (await hasContent(romFolder)) || Promise.reject());
  return Promise.any(checks).catch(() => false);
}

/**
 * Finds every set-up in the home folder and picks one: the one in the settings, else the first that has files.
 * `previous` is the set-up that the index has games for, and `remembered` its systems: they are kept while their drive is away.
 */
export async function discover(
  folders: Folders,
  settings: Settings,
  previous?: Setup,
  remembered: System[] = [],
): Promise<Discovery> {
  // Those of every set-up are reported: a damaged file may be the very reason why one is passed over.
  const problems: Problem[] = [];
  const frontends = [await findEsDe(folders, problems), findEmulationStation(folders, problems)].filter(
    (found) => found !== undefined,
  );
  const folder = await findPlainFolder(folders, settings.romFolder, previous);
  const all = [...frontends, folder];
  const filled = await Promise.all(all.map(hasFiles));
  const ofKind = (kind: SetupKind | undefined) => all.find(({ setup }) => setup.kind === kind);
  const chosen =
    ofKind(settings.setup ?? (settings.romFolder ? 'folder' : undefined)) ??
    all.find(({ setup }, at) => filled[at] || (setup.kind === previous?.kind && setup.kind !== 'folder')) ??
    ofKind(previous?.kind) ??
    frontends[0] ??
    folder;

  // A ROM folder that a frontend already covers is not a set-up of its own.
  const isFolderDistinct = filled.at(-1) && frontends.every(({ setup }) => setup.romRoot !== folder.setup.romRoot);
  const others = all.filter((found) => found !== chosen && (found !== folder || isFolderDistinct));
  const extras = await extraSystems(chosen, settings.extraFolders ?? [], remembered, problems);
  const mediaRoot = settings.mediaFolder && resolve(folders.home, expandHome(settings.mediaFolder, folders.home));
  return {
    setup: { ...chosen.setup, isHomeReplaced: folders.isHomeReplaced, ...(mediaRoot && { mediaRoot }) },
    systems: withIds([...chosen.systems, ...extras]),
    otherSetups: others.map(({ setup: { kind, location } }) => ({ kind, location })),
    problems,
  };
}
