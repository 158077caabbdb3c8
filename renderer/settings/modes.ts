import type { UiMode } from '../../preload/contract/preferences.ts';
import { call } from '../api.ts';
import { useBrowse } from '../browsing/browse.ts';
import type { Action } from '../input/actions.ts';
import { holdInput, observePresses } from '../input/controls.ts';
import { choose } from '../menu-kit/choices.tsx';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { useApp } from '../stores/app.ts';
import { closeAllOverlays, notify } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { setPreferences } from './preferences.ts';

const LETTERS: Partial<Record<Action, string>> = {
  up: 'u',
  down: 'd',
  left: 'l',
  right: 'r',
  accept: 'a',
  back: 'b',
  edit: 'x',
  favorite: 'y',
};
const ARROWS: Record<string, string | undefined> = { u: '↑', d: '↓', l: '←', r: '→' };

export async function chooseMode(): Promise<void> {
  const uiMode = await choose<UiMode>({ title: t('Kiosk and kid mode'), shape: 'side' }, [
    { label: t('Kiosk mode'), note: t('Games can be found and played, and nothing can be changed.'), result: 'kiosk' },
    {
      label: t('Kid mode'),
      note: t('As kiosk mode, with only the games that are marked for children.'),
      result: 'kid',
    },
  ]);
  if (!uiMode) return;
  const sequence = [...useApp.getState().preferences.unlockSequence]
    .map((letter) => ARROWS[letter] ?? letter.toUpperCase())
    .join(' ');
  const message = t('To unlock it again, press {sequence}', { sequence });
  const answer = await ask({ title: t('Lock Divan?'), message, answers: ['Cancel', 'Lock it'] });
  if (answer !== 'Lock it') return;
  closeAllOverlays();
  useBrowse.setState({ marked: undefined });
  await setPreferences({ uiMode });
}

/** The press that completes the sequence does nothing else: it would start a game. Returns its undo. */
export function watchForUnlock(): () => void {
  let pressed = '';
  return observePresses((action, { repeats }) => {
    const { uiMode, unlockSequence: sequence } = useApp.getState().preferences;
    if (uiMode === 'full' || repeats > 0) return false;
    pressed = (pressed + (LETTERS[action] ?? ' ')).slice(-sequence.length);
    if (pressed !== sequence) return false;
    pressed = '';
    void attempt(t('The setting was not saved'), () =>
      holdInput(call('unlock', { sequence })).then(() => notify(t('Unlocked.'))),
    );
    return true;
  });
}
