import { join, posix } from 'node:path';
import { MEDIA, MEDIA_TYPES, type MediaType } from '../../preload/contract/media.ts';
import { withoutExtension } from '../files/paths.ts';
import { frontendOf } from '../frontends/all.ts';
import { belowRomFolder, isAbsoluteStoredPath, normalizeStoredPath } from '../gamelist/entry-paths.ts';
import type { FoundEntry } from '../index/index-reader.ts';
import type { Setup, System } from '../systems/model.ts';

/** Files named `<stem><suffix>.<extension>` in `folder` are media of this type. */
export interface Convention {
  type: MediaType;
  folder: string;
  suffix: string;
  /** The set-up's own frontend finds media only this way, so it goes before the gamelist's tags. */
  beforeTags?: boolean;
}

/** A folder keeps its whole name, even one that counts as a file. */
export const stemOf = ({ path, isDirectory }: FoundEntry): string =>
  isDirectory ? posix.basename(path) : withoutExtension(posix.basename(path));

/** Where the system's media lies in ES-DE's layout, if anywhere. */
export const mediaRootOf = ({ mediaRoot }: Setup, { editsFolder }: System): string | undefined =>
  editsFolder ? join(editsFolder, 'media') : mediaRoot;

/** Where media is looked for by name, best first, for entries in `subfolder` of the ROM folder. */
export function conventionsFor(setup: Setup, system: System, subfolder: string): Convention[] {
  const { name, romFolder } = system;
  const mediaRoot = mediaRootOf(setup, system);
  return MEDIA_TYPES.flatMap((type) => {
    const { folder, scraperFolders = [], local } = MEDIA[type];
    const at = (path: string, suffix = '') => ({ type, folder: path, suffix });
    const scraped = [folder ?? [], scraperFolders].flat();
    const own = mediaRoot && folder ? [{ ...at(join(mediaRoot, name, folder, subfolder)), beforeTags: true }] : [];
    // Another program's library has named its pictures already.
    if (system.editsFolder) return own;
    return [
      ...own,
      ...local.flatMap(([place, suffix]) =>
        [...new Set([subfolder, ''])].map((below) => at(join(romFolder, place, below), suffix)),
      ),
      ...['media', '.media'].flatMap((root) => scraped.map((place) => at(join(romFolder, root, place, subfolder)))),
      ...(frontendOf(setup).mediaFolders?.(setup, system, type, subfolder) ?? []).map((place) => ({ type, ...place })),
    ];
  });
}

/** The files that a media tag may mean: the one it names, then the same one after a move from another machine. */
export function placesOfTag(stored: string, { home }: Setup, { name, romFolder }: System): string[] {
  const context = { name, romFolder, home };
  const path = normalizeStoredPath(stored, context);
  if (!isAbsoluteStoredPath(path)) return [join(romFolder, path)];
  const inRoms = belowRomFolder(path, context);
  const inHome = /^(?:[a-z]:)?\/(?:home|Users)\/[^/]+\/(.+)/i.exec(path)?.[1];
  return [
    ...new Set(
      [path, inHome && join(home, inHome), inRoms && join(romFolder, inRoms)].filter((place) => place !== undefined),
    ),
  ];
}
