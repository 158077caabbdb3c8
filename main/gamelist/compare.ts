import { posix } from 'node:path';
import type { BackupComparison, EntryDifference } from '../../preload/contract/backups.ts';
import type { Metadata } from '../../preload/contract/fields.ts';
import { FIELD_KEYS } from '../../preload/contract/fields.ts';
import type { Gamelist } from './gamelist.ts';

const DIFFERENCES_LISTED = 200;
const anyFile = () => true;

const kindsByPath = ({ entries }: Gamelist) => new Map(entries.all.map(({ path, entry }) => [path, entry.name]));

function fieldsThatDiffer(current: Metadata, backup: Metadata): EntryDifference['fields'] {
  const differing = FIELD_KEYS.filter((field) => current[field] !== backup[field]);
  return differing.map((field) => ({ field, before: current[field], after: backup[field] }));
}

/** What putting `backup` in the place of `current` would change. */
export function compareGamelists(current: Gamelist, backup: Gamelist): BackupComparison {
  const inCurrent = kindsByPath(current);
  const inBackup = kindsByPath(backup);
  const comparison: BackupComparison = { counts: { returns: 0, goes: 0, changes: 0 }, entries: [] };
  for (const path of new Set([...inBackup.keys(), ...inCurrent.keys()])) {
    const now = current.metadataOf(path, anyFile);
    const then = backup.metadataOf(path, anyFile);
    const fields = fieldsThatDiffer(now, then);
    let effect: EntryDifference['effect'] = 'changes';
    if (!inCurrent.has(path)) effect = 'returns';
    else if (!inBackup.has(path)) effect = 'goes';
    else if (fields.length === 0) continue;
    comparison.counts[effect]++;
    if (comparison.entries.length >= DIFFERENCES_LISTED) continue;
    const title = now.name ?? then.name ?? posix.basename(path);
    comparison.entries.push({ path, title, effect, fields: effect === 'changes' ? fields : [] });
  }
  return comparison;
}
