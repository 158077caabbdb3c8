import { join } from 'node:path';
import type { Orphan } from '../../preload/contract/editing.ts';
import { digest } from '../files/digest.ts';
import { isLitter } from '../files/list-folder.ts';
import { isGone, namesIn } from '../files/probe.ts';
import { isAbsoluteStoredPath, normalizeStoredPath } from '../gamelist/entry-paths.ts';
import { gamelistTargetOf } from '../gamelist/location.ts';
import type { IndexedSystem } from '../index/index-reader.ts';
import { titleOf } from '../index/titles.ts';
import type { Stores } from '../stores/stores.ts';
import { currentGamelist } from '../user-data/current-gamelist.ts';

/** Entries of a system's gamelist whose files no longer exist. An offline system has none, nor has another program's library. */
export function orphansOf(stores: Stores, system: IndexedSystem): Orphan[] {
  const { reader, options } = stores;
  if (options.gamelistMode === 'ignored') return [];
  if (system.offline || system.editsFolder || namesIn(system.romFolder).every(isLitter)) return [];
  const target = gamelistTargetOf(reader.setup(), system);
  const present = new Set(reader.entriesOf(system.id).map(({ path }) => path));
  const exists = (path: string) => present.has(path);
  const { entries, document } = currentGamelist(target, stores, exists, []).gamelist;
  // With gamelists only, the index holds games whose files are gone too.
  const isOnDisk = (path: string) => !isGone(join(system.romFolder, path));
  const used = new Set([...present].filter(isOnDisk).flatMap((path) => entries.find(path, exists)));
  const orphans = new Map<string, Orphan>();
  for (const located of entries.all) {
    const { entry, stored, path } = located;
    const literal = normalizeStoredPath(stored, target.context);
    if (used.has(entry) || isOnDisk(path) || (isAbsoluteStoredPath(literal) && !isGone(literal))) continue;
    if (entries.isForAnotherFile(located)) continue;
    const name = document.childText(entry, 'name')?.trim() || undefined;
    const title = titleOf({ path, kind: entry.name, metadata: { name } });
    orphans.set(path, { id: digest(`${system.id}\0${path}`), systemName: system.fullName, path, title });
  }
  return [...orphans.values()];
}
