import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Orphan } from '../../preload/contract/editing.ts';
import { digest } from '../files/digest.ts';
import { isMissing, namesIn, statIfReachable } from '../files/probe.ts';
import { isAbsoluteStoredPath, normalizeStoredPath } from '../gamelist/entry-paths.ts';
import { gamelistTargetOf } from '../gamelist/location.ts';
import type { IndexedSystem, IndexReader } from '../index/index-reader.ts';
import { titleOf } from '../index/titles.ts';
import type { Setup } from '../systems/model.ts';
import { currentGamelist } from '../user-data/current-gamelist.ts';
import type { Journal } from '../user-data/journal.ts';

/** True only if the file is certainly gone: not behind a broken link, and not in a folder that cannot be read. */
function isGone(path: string): boolean {
  try {
    lstatSync(path);
    return false;
  } catch (error) {
    if (!isMissing(error)) return false;
    return statIfReachable(dirname(path)) !== undefined || isGone(dirname(path));
  }
}

/** Entries of a system's gamelist whose files no longer exist. An offline system has none, nor has another program's library. */
export function orphansOf(setup: Setup, system: IndexedSystem, reader: IndexReader, journal: Journal): Orphan[] {
  if (system.offline || system.editsFolder || namesIn(system.romFolder).length === 0) return [];
  const target = gamelistTargetOf(setup, system);
  const present = new Set(reader.entriesOf(system.id).map(({ path }) => path));
  const exists = (path: string) => present.has(path);
  const { entries, document } = currentGamelist(target, journal, exists, []);
  // With gamelists only, the index holds games whose files are gone too.
  const isOnDisk = (path: string) => !isGone(join(system.romFolder, path));
  const used = new Set([...present].filter(isOnDisk).flatMap((path) => entries.find(path, exists)));
  const orphans = new Map<string, Orphan>();
  for (const { entry, stored, path } of entries.all) {
    const literal = normalizeStoredPath(stored, target.context);
    if (used.has(entry) || isOnDisk(path) || (isAbsoluteStoredPath(literal) && !isGone(literal))) continue;
    const name = document.childText(entry, 'name')?.trim() || undefined;
    const title = titleOf({ path, kind: entry.name, metadata: { name } });
    orphans.set(path, { id: digest(`${system.id}\0${path}`), systemName: system.fullName, path, title });
  }
  return [...orphans.values()];
}
