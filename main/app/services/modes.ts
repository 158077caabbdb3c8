import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { Preferences } from '../../../preload/contract/preferences.ts';
export function requireFullMode({ uiMode }: Pick<Preferences, 'uiMode'>): void {
  if (uiMode === 'full') return;
  throw new ProblemError({
    message: msg('Kiosk and kid mode do not allow that.'),
    remedy: msg('Press the unlock sequence, or start Divan with --force-full.'),
  });
}
