import { type LucideIcon, Minus, Pencil, Plus } from 'lucide-react';
import type { BackupComparison, EntryDifference } from '../../preload/contract/backups.ts';
import { FIELDS } from '../../preload/contract/fields.ts';
import { describeChange } from '../metadata/values.tsx';
import { messageId, t } from '../text.ts';
import './recovery.css';

/** The parts of a comparison share this many lines of titles. */
const LINES_BESIDE_MENU = 12;

const EFFECTS: { effect: EntryDifference['effect']; icon: LucideIcon; heading: string }[] = [
  {
    effect: 'returns',
    icon: Plus,
    heading: messageId('{count, plural, one {# entry comes back} other {# entries come back}}'),
  },
  {
    effect: 'goes',
    icon: Minus,
    heading: messageId('{count, plural, one {# entry is removed} other {# entries are removed}}'),
  },
  {
    effect: 'changes',
    icon: Pencil,
    heading: messageId('{count, plural, one {# entry changes} other {# entries change}}'),
  },
];

function partsOf({ counts, entries }: BackupComparison) {
  return EFFECTS.filter(({ effect }) => counts[effect] > 0).map(({ effect, icon, heading }) => ({
    icon,
    heading: t(heading, { count: counts[effect] }),
    count: counts[effect],
    entries: entries.filter((entry) => entry.effect === effect),
  }));
}

export const describeNoDifference = (): string => t('The files differ, but in no field that Divan shows.');

/** What restoring would do, in short, to be shown beside the list of backups. */
export function Differences({ comparison }: { comparison: BackupComparison }) {
  const parts = partsOf(comparison);
  if (parts.length === 0) return <p>{describeNoDifference()}</p>;
  const lines = Math.floor(LINES_BESIDE_MENU / parts.length);
  return parts.map(({ icon: Icon, heading, count, entries }) => {
    const listed = entries.slice(0, count > lines ? lines - 1 : lines);
    return (
      <div key={heading} className="recovery-part">
        <strong>
          <Icon aria-hidden="true" />
          {heading}
        </strong>
        <ul>
          {listed.map(({ path, title, fields }) => (
            <li key={path}>
              {title} <span className="note">{fields.map(({ field }) => t(FIELDS[field].label)).join(', ')}</span>
            </li>
          ))}
          {listed.length > 0 && count > listed.length && (
            <li className="note">{t('…and {n} more', { n: count - listed.length })}</li>
          )}
        </ul>
      </div>
    );
  });
}

/** The same in full, with each value before and after. */
export function differenceLines(system: string, comparison: BackupComparison): string[] {
  const lines: string[] = [];
  for (const { heading, count, entries } of partsOf(comparison)) {
    if (lines.length > 0) lines.push('');
    lines.push(heading);
    for (const { path, title, fields } of entries) {
      lines.push(`  ${title} (${path})`);
      for (const change of fields) lines.push(`    ${describeChange({ ...change, system, path, title })}`);
    }
    if (count > entries.length) lines.push(`  ${t('…and {n} more', { n: count - entries.length })}`);
  }
  return lines;
}
