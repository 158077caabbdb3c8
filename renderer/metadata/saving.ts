import type { SaveResult } from '../../preload/contract/editing.ts';
import { attempt, showProblem } from '../menu-kit/dialogs.tsx';
import { t } from '../text.ts';

/** These are the problems that the user has been told about. After that, the status line is reminder enough. */
const shownProblems = new Set<string>();

/** Says why edits that are stored have not reached their files yet. */
export async function reportWaiting(waiting: SaveResult['waiting']): Promise<void> {
  if (waiting.length === 0) shownProblems.clear();
  for (const problem of waiting) {
    const key = `${problem.file} ${problem.message}`;
    if (shownProblems.has(key)) continue;
    shownProblems.add(key);
    await showProblem(t('Kept, but not yet written'), problem);
  }
}

/** Makes a change and says what went wrong with it, if anything. Undefined if nothing was stored. */
export async function save(change: () => Promise<SaveResult>): Promise<SaveResult | undefined> {
  const result = await attempt(t('The change was not saved'), change);
  if (result) await reportWaiting(result.waiting);
  return result;
}
