import { posix } from 'node:path';
import type { Metadata } from '../../../preload/contract/fields.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { extensionOf, withoutExtension } from '../../files/paths.ts';
import { fileStamp } from '../../files/probe.ts';
import type { FileHashes } from '../../index/file-hashes.ts';
import type { Setup, System } from '../../systems/model.ts';
import { findSupermodelList, readSupermodelList } from './supermodel.ts';
import { findWhdloadList, whdloadTitles } from './whdload.ts';

const ARCADE_PLATFORMS = ['arcade', 'neogeo'];
/** What a set of arcade ROMs comes as. A script or a shortcut with a set's name is something else. */
const SETS = ['.zip', '.7z', '.chd', '.neo', '.cmd'];

/** What an emulator's own lists say of a system's games. */
export interface KnownTitles {
  /** It differs whenever one of the lists does. */
  stamp: string;
  /** By path; null for a file that is no game. The lists are large, so they are read only now. */
  read(hashes: FileHashes, problems: Problem[]): Promise<Map<string, Metadata | null>>;
}

const shortNameOf = (path: string) => withoutExtension(posix.basename(path)).toLowerCase();

/** MAME's titles by short name. It is large, so it is loaded only when needed. */
export async function arcadeTable(): Promise<{ titles: Record<string, string>; notGames: string }> {
  const table = await import('../../../resources/catalog/arcade-titles.json');
  return table.default;
}

async function arcadeTitles(sets: string[]): Promise<[string, Metadata | null][]> {
  if (sets.length === 0) return [];
  const { titles, ...table } = await arcadeTable();
  const notGames = new Set(table.notGames.split(' '));
  return sets.flatMap((path): [string, Metadata | null][] => {
    const name = shortNameOf(path);
    if (notGames.has(name)) return [[path, null]];
    return Object.hasOwn(titles, name) ? [[path, { name: titles[name] }]] : [];
  });
}

export function knownTitlesOf(setup: Setup, system: System, paths: string[]): KnownTitles {
  const isArcade = system.platforms.some((platform) => ARCADE_PLATFORMS.includes(platform));
  const isModel3 = [system.name, ...system.platforms].includes('model3');
  const sets = isArcade || isModel3 ? paths.filter((path) => SETS.includes(extensionOf(path))) : [];
  const archives = paths.filter((path) => extensionOf(path) === '.lha');
  const supermodelList = isModel3 && sets.length > 0 ? findSupermodelList(setup, system) : undefined;
  const whdloadList = archives.length > 0 ? findWhdloadList(setup, system) : undefined;
  return {
    stamp: [supermodelList, whdloadList].map((file) => file && file + fileStamp(file)).join(),
    async read(hashes, problems) {
      const known = new Map(await arcadeTitles(sets));
      const model3 = supermodelList ? readSupermodelList(supermodelList, problems) : undefined;
      for (const path of sets) {
        const metadata = model3?.get(shortNameOf(path));
        if (metadata) known.set(path, metadata);
      }
      if (!whdloadList) return known;
      const titles = await whdloadTitles(whdloadList, system, archives, hashes, problems);
      for (const [path, name] of titles) known.set(path, { name });
      return known;
    },
  };
}
