import { join, relative } from 'node:path';
import { isLitter } from '../../files/list-folder.ts';
import { isInside } from '../../files/paths.ts';
import { namesIn } from '../../files/probe.ts';
import { pathsIn } from '../../gamelist/change.ts';
import { layoutOf, moveStoredPaths } from '../../stores/game-locations.ts';
import type { Stores } from '../../stores/stores.ts';
import type { Setup, System } from '../../systems/model.ts';
import type { GameFolder } from '../../user-data/games.ts';

/** A system as a scan has just left it. */
export interface ScannedFolder {
  setup: Setup;
  system: System;
  folder: number;
  /** Its paths that user.db has no game for. Those that get one are taken out. */
  unknown: Set<string>;
}

const isEmptied = (folder: string) => namesIn(folder).every(isLitter);

export function moveBelow(from: string, to: string): (path: string) => string {
  return (path) => (isInside(from, path) ? join(to, relative(from, path)) : path);
}

/** Lets user.db follow a folder of media, unless that is still where it was. */
export function followMediaFolder(stores: Stores, from: string | undefined, to: string | undefined): void {
  if (from && to && from !== to && isEmptied(from)) moveStoredPaths(stores, moveBelow(from, to));
}

/** Takes over the games that an earlier ROM folder of the same system had under the same relative paths. */
export function adoptFromFolder(stores: Stores, scanned: ScannedFolder, old: GameFolder): void {
  const { games, journal, reader } = stores;
  const { setup, system, folder, unknown } = scanned;
  const records = games.recordsIn(old.id);
  const isListed = (path: string) => reader.entryAt(system.id, path) !== undefined;
  const found = records.filter(({ path }) => unknown.has(path));
  // A file that was renamed on the way is then missing here, where its new name can be recognised.
  const hasMovedWhole = isEmptied(old.romFolder) && (found.length > 0 || !system.mergesByName);
  const adopted = hasMovedWhole ? records.filter(({ path }) => unknown.has(path) || !isListed(path)) : found;
  if (adopted.length === 0) return;
  const { target, mediaFolder } = layoutOf(setup, system);
  stores.inUserTransaction(() => {
    for (const { id, path, missingSince } of adopted) {
      games.move(id, { folder, path });
      if (!unknown.delete(path)) games.setMissing(id, missingSince);
    }
    for (const { id, change } of journal.waitingWrites(old.romFolder)) {
      if ((hasMovedWhole && found.length > 0) || pathsIn(change).every(isListed)) journal.retarget(id, target);
    }
    moveStoredPaths(stores, moveBelow(old.romFolder, system.romFolder));
    followMediaFolder(stores, old.layout?.mediaFolder, mediaFolder);
  });
}
