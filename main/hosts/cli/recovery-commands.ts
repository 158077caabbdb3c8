import { dirname, resolve } from 'node:path';
import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type {
  BackedUpGamelist,
  Backup,
  BackupComparison,
  BackupKind,
  EntryDifference,
} from '../../../preload/contract/backups.ts';
import type { FieldValue } from '../../../preload/contract/fields.ts';
import { requireFullMode } from '../../app/services/modes.ts';
import type { Edits } from '../../editing/edits.ts';
import type { Flags } from '../flags.ts';
import { UsageError } from '../flags.ts';
import { withLibrary } from './library-access.ts';
import { print, printable, warn } from './output.ts';

type JsonFlags = Flags & { json?: boolean };

const KIND_WORDS: Record<BackupKind, string> = {
  original: "before Divan's first save",
  beforeSave: 'before a save',
  beforeShrinking: 'before it lost entries',
  lastSeen: 'as last seen',
};
const EFFECT_WORDS = { returns: 'comes back', goes: 'goes', changes: 'changes' };

const timeOf = (milliseconds: number) => new Date(milliseconds).toLocaleString('sv').slice(0, 16);

/** Prints the items as JSON, or else one line of tab-separated columns for each. */
async function printTable<Item>(
  { json }: JsonFlags,
  items: Item[],
  columnsOf: (item: Item) => unknown[],
): Promise<number> {
  const lines = items.map((item) => `${columnsOf(item).join('\t')}\n`);
  await print(json ? `${JSON.stringify(items, null, 2)}\n` : printable(lines.join('')));
  return 0;
}

function inFullMode(flags: Flags, work: (edits: Edits) => Promise<number>): Promise<number> {
  return withLibrary(flags, ({ preferences, edits }) => {
    requireFullMode(preferences.current);
    return work(edits);
  });
}

export const history = (flags: JsonFlags) =>
  inFullMode(flags, async (edits) => {
    const items = (await edits.query('history')).map(({ summaryText: _, ...item }) => item);
    return printTable(flags, items, ({ id, madeAt, summary, undone }) => [
      id,
      timeOf(madeAt),
      undone ? `${summary} (undone)` : summary,
    ]);
  });

export const relink = (flags: JsonFlags & { reject?: boolean }, id: number | undefined) =>
  inFullMode(flags, async (edits) => {
    if (id === undefined) {
      const reviews = await edits.query('movedFileReviews');
      console.error(
        reviews.length > 0
          ? '"divan relink ID" says that two are the same game, and --reject that they are not.'
          : 'No file waits for review.',
      );
      return printTable(flags, reviews, (review) => [review.id, review.title, review.from, review.to]);
    }
    const { summary = 'It had no data to take along.', waiting } = await edits.save('settleMovedFile', {
      id,
      isSameGame: !flags.reject,
    });
    warn(waiting);
    await print(flags.reject ? 'They stay two games.\n' : `${printable(summary)}\n`);
    return 0;
  });

function describeDifference({ path, title, effect, fields }: EntryDifference): string {
  const shown = (value: FieldValue | undefined) =>
    value === undefined ? 'nothing' : JSON.stringify(value).slice(0, 60);
  const changes = fields.map(({ field, before, after }) => `  ${field}: ${shown(before)} -> ${shown(after)}\n`);
  return `${title} (${path}) ${EFFECT_WORDS[effect]}\n${changes.join('')}`;
}

function describeComparison({ counts: { returns, goes, changes }, entries }: BackupComparison): string {
  const unlisted = returns + goes + changes - entries.length;
  const more = unlisted > 0 ? `…and ${unlisted} more\n` : '';
  return `${entries.map(describeDifference).join('')}${more}Entries that come back: ${returns}. That go: ${goes}. That change: ${changes}.\n`;
}

/** A gamelist is named by its system, by its own path or by its folder's. */
function gamelistNamed(gamelists: BackedUpGamelist[], name: string): BackedUpGamelist {
  const isNamed = ({ system, file }: BackedUpGamelist) =>
    system.toLowerCase() === name.toLowerCase() || [file, dirname(file)].includes(resolve(name));
  const gamelist = gamelists.find(isNamed);
  if (gamelist) return gamelist;
  throw new ProblemError({
    message: msg('Divan has no backup of a gamelist for "{name}".', { name }),
    remedy: msg('It has backups for these systems:'),
    details: gamelists.map(({ system }) => system),
  });
}

export const restore = (flags: JsonFlags & { diff?: boolean }, name: string | undefined, id: string | undefined) =>
  inFullMode(flags, async (edits) => {
    if (flags.diff && id === undefined) throw new UsageError('--diff needs a system and a backup.');
    const gamelists = await edits.query('backedUpGamelists');
    if (name === undefined) {
      console.error(
        gamelists.length > 0
          ? '"divan restore SYSTEM" lists the backups of one of these.'
          : 'There are no backups yet.',
      );
      return printTable(flags, gamelists, ({ system, file }) => [system, file]);
    }
    const { system, file } = gamelistNamed(gamelists, name);
    if (id === undefined) {
      console.error(
        printable(`"divan restore ${system} BACKUP" puts one back, and with --diff shows what that would change.`),
      );
      const noteOn = ({ kind, isCurrent }: Backup) => (isCurrent ? 'the same as now' : KIND_WORDS[kind]);
      const backups = await edits.query('backups', system);
      return printTable(flags, backups, (backup) => [
        backup.id,
        timeOf(backup.savedAt),
        `entries: ${backup.entries}`,
        noteOn(backup),
      ]);
    }
    const comparison = await edits.query('compareBackup', { system, id });
    const saved = flags.diff ? undefined : await edits.save('restoreBackup', { system, id });
    await print(flags.json ? `${JSON.stringify(comparison, null, 2)}\n` : printable(describeComparison(comparison)));
    if (!saved) return 0;
    warn(saved.waiting);
    console.error(
      printable(
        saved.summary ? `Restored ${file}. "divan undo" takes that back.` : 'The gamelist is that backup already.',
      ),
    );
    return 0;
  });
