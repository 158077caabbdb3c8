import { join, resolve } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { expandHome } from '../files/paths.ts';
import { catalogSystems, itemsIn } from './catalog-systems.ts';
import type { FoundSetup, SystemDefinition } from './model.ts';

type SystemFolder = Pick<SystemDefinition, 'name' | 'romFolder'>;

const unknownSystem = (system: string, file: string) =>
  newProblem({
    file,
    message: msg('"{system}" in the setting extraFolders is not a system that Divan knows.', { system }),
    remedy: msg('Use its short name, such as snes or psx.'),
  });

async function systemFoldersIn(root: string, indexed: SystemDefinition[]): Promise<SystemFolder[]> {
  const items = await itemsIn(root);
  const present = items.map(({ name }) => ({ name, romFolder: join(root, name) }));
  const known = indexed.filter(({ romFolder }) => join(romFolder, '..') === root);
  // A mount point may hold stray files, so the drive counts as away while none of its systems is there.
  const isAway = known.every(({ romFolder }) => !present.some((each) => each.romFolder === romFolder));
  const isReplaced = ({ name }: SystemFolder) => present.some((each) => each.name.toLowerCase() === name.toLowerCase());
  return isAway ? [...present, ...known.filter((system) => !isReplaced(system))] : present;
}

/**
 * Each further folder is a system of its own to the scanner, with its gamelist inside it, and is shown as part of the
 * system of the same name. `indexed` are those that the index has games for, which stay while their drive is away.
 */
export async function extraSystems(
  { setup, systems }: FoundSetup,
  extraFolders: NonNullable<Settings['extraFolders']>,
  indexed: SystemDefinition[],
  problems: Problem[],
): Promise<SystemDefinition[]> {
  if (extraFolders.length === 0) return [];
  const known = [...systems, ...catalogSystems(setup.romRoot)];
  const definitionOf = (name: string) => known.find((system) => system.name.toLowerCase() === name.toLowerCase());
  const found = await Promise.all(
    extraFolders.map(async ({ folder, system }) => {
      const path = resolve(setup.home, expandHome(folder, setup.home));
      if (!system) return systemFoldersIn(path, indexed);
      if (!definitionOf(system)) problems.push(unknownSystem(system, path));
      return [{ name: system, romFolder: path }];
    }),
  );
  const usedFolders = new Set(systems.map(({ romFolder }) => romFolder));
  const extras: SystemDefinition[] = [];
  for (const { name, romFolder } of found.flat()) {
    const definition = definitionOf(name);
    if (!definition || usedFolders.has(romFolder)) continue;
    usedFolders.add(romFolder);
    extras.push({ ...definition, romFolder, mergesByName: true, keepsOwnGamelist: true });
  }
  return extras;
}
