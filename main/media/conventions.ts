import { join, posix } from 'node:path';
import type { MediaType } from '../../preload/contract/media.ts';
import { MEDIA, MEDIA_TYPES } from '../../preload/contract/media.ts';
import { parentOf, withoutExtension } from '../files/paths.ts';
import { frontendOf } from '../frontends/all.ts';
import type { MediaFolder } from '../frontends/frontend.ts';
import type { PathContext } from '../gamelist/entry-paths.ts';
import { belowRomFolder, isAbsoluteStoredPath, normalizeStoredPath } from '../gamelist/entry-paths.ts';
import type { FoundEntry } from '../index/index-reader.ts';
import type { Setup, System } from '../systems/model.ts';
import { mediaRootOf } from '../systems/model.ts';

/** Files named `<stem><suffix>.<extension>` in `folder` are media of this type. */
export interface Convention extends MediaFolder {
  type: MediaType;
  /** The set-up's own frontend finds media only this way, so it goes before the gamelist's tags. */
  beforeTags?: boolean;
}

export type NamedEntry = Pick<FoundEntry, 'path' | 'isDirectory'>;

/** A folder keeps its whole name, even one that counts as a file. */
export const stemOf = ({ path, isDirectory }: NamedEntry): string =>
  isDirectory ? posix.basename(path) : withoutExtension(posix.basename(path));

/** The folder in which a convention has the media of the entry at this path. */
export const folderFor = ({ folder, mirrorsSubfolders }: MediaFolder, path: string): string =>
  mirrorsSubfolders ? join(folder, parentOf(path)) : folder;

/** ES-DE's layout, below one system's folder in it. */
export function esDeConventions(systemFolder: string): Convention[] {
  return MEDIA_TYPES.flatMap((type) => {
    const { folder } = MEDIA[type];
    return folder
      ? { type, folder: join(systemFolder, folder), suffix: '', mirrorsSubfolders: true, beforeTags: true }
      : [];
  });
}

function conventionsAmongGames(setup: Setup, system: System, type: MediaType): Convention[] {
  const { folder, scraperFolders = [], local } = MEDIA[type];
  const scraped = folder ? [folder, ...scraperFolders] : scraperFolders;
  const at = (path: string, suffix: string, mirrorsSubfolders: boolean) => ({
    folder: join(system.romFolder, path),
    suffix,
    mirrorsSubfolders,
  });
  const places = [
    ...local.flatMap(([place, suffix]) => [at(place, suffix, true), at(place, suffix, false)]),
    ...['media', '.media'].flatMap((root) => scraped.map((place) => at(join(root, place), '', true))),
    ...(frontendOf(setup).mediaFolders?.(setup, system, type) ?? []),
  ];
  return places.map((place) => ({ type, ...place }));
}

/** Where a system's media is looked for by name. For each type, the first is the best, and is where Divan puts it. */
export function conventionsFor(setup: Setup, system: System): Convention[] {
  const mediaRoot = mediaRootOf(setup, system);
  const own = mediaRoot ? esDeConventions(join(mediaRoot, system.name)) : [];
  // Another program's library has named its pictures already.
  if (system.editsFolder) return own;
  return [...own, ...MEDIA_TYPES.flatMap((type) => conventionsAmongGames(setup, system, type))];
}

/** The files that a media tag may mean: the one it names, then the same one after a move from another machine. */
export function placesOfTag(stored: string, context: PathContext): string[] {
  const { romFolder, home } = context;
  const path = normalizeStoredPath(stored, context);
  if (!isAbsoluteStoredPath(path)) return [join(romFolder, path)];
  const inRoms = belowRomFolder(path, context);
  const inHome = /^(?:[a-z]:)?\/(?:home|Users)\/[^/]+\/(.+)/i.exec(path)?.[1];
  const places = new Set([path]);
  if (inHome) places.add(join(home, inHome));
  if (inRoms) places.add(join(romFolder, inRoms));
  return [...places];
}
