import { join, resolve } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import { folderAnswers } from '../files/folder-probes.ts';
import { listFolder } from '../files/list-folder.ts';
import { expandHome } from '../files/paths.ts';
import { catalogSystems } from './catalog-systems.ts';
import type { FoundSetup, SystemDefinition } from './model.ts';

/**
 * Each further folder is a system of its own to the scanner, with its gamelist inside it, and is shown as part of its
 * namesake. `remembered` are those that the index has games for, which stay while their drive is away.
 */
export async function extraSystems(
  { setup, systems }: FoundSetup,
  extraFolders: NonNullable<Settings['extraFolders']>,
  remembered: SystemDefinition[],
  problems: Problem[],
): Promise<SystemDefinition[]> {
  if (extraFolders.length === 0) return [];
  const known = [...systems, ...catalogSystems(setup.romRoot)];
  const modelOf = (name: string) => known.find((system) => system.name.toLowerCase() === name.toLowerCase());
  const found = await Promise.all(
    extraFolders.map(async ({ folder, system }) => {
      const path = resolve(setup.home, expandHome(folder, setup.home));
      if (system && !modelOf(system)) {
        const message = `"${system}" in the setting extraFolders is not a system that Divan knows.`;
        problems.push({ file: path, message, remedy: 'Use its short name, such as snes or psx.' });
      }
      if (system) return [{ name: system, romFolder: path }];
      const items = (await folderAnswers(path)) ? await listFolder(path).catch(() => undefined) : undefined;
      return items?.length
        ? items.map(({ name }) => ({ name, romFolder: join(path, name) }))
        : remembered.filter(({ romFolder }) => join(romFolder, '..') === path);
    }),
  );
  const taken = new Set(systems.map(({ romFolder }) => romFolder));
  return found.flat().flatMap(({ name, romFolder }) => {
    const model = modelOf(name);
    if (!model || taken.has(romFolder)) return [];
    taken.add(romFolder);
    return { ...model, romFolder, mergesByName: true, keepsOwnGamelist: true };
  });
}
