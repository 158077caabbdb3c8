import { posix } from 'node:path';
import { ProblemError } from '../../../preload/contract/problem.ts';
import type { IndexedEntry } from '../../index/index-reader.ts';
import type { Session } from '../session.ts';

export function requireFullMode({ preferences }: Session): void {
  if (preferences.uiMode === 'full') return;
  throw new ProblemError({
    message: 'Kiosk and kid mode do not allow that.',
    remedy: 'Press the unlock sequence, or start Divan with --force-full.',
  });
}

/** Outside full mode, only what is listed is played, and no new command is approved. */
export function checkLaunch(
  session: Session,
  entry: IndexedEntry,
  { approval }: { approval?: string | undefined },
): void {
  const { view, reader } = session;
  const { folderlink } = entry.metadata;
  const game = (folderlink && reader.entryAt(entry.system, posix.join(entry.path, folderlink))) || entry;
  if (approval !== undefined || view.entries([entry.id, game.id]).length < 2) requireFullMode(session);
}
