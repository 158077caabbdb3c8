import { useApp } from '../stores/app.ts';
import type { Action } from './actions.ts';
import { actionsHeldOn, connectedPads } from './gamepads.ts';

const CHORD: Action[] = ['pageUp', 'pageDown', 'menu'];
const POLL_MS = 250;
const POLLS_HELD = 8;

/**
 * The only input that Divan takes during a game. Pads are read only while Divan has the focus, which it has when the
 * emulator never opened a window or the user switched back. Returns its undo.
 */
export function watchForEndChord(onChord: () => void): () => void {
  let polls = 0;
  const isHeld = () =>
    connectedPads().some((pad) => {
      const { ignored, mapping } = useApp.getState().preferences.pads[pad.id] ?? {};
      return !ignored && CHORD.every((action) => actionsHeldOn(pad, new Set(), mapping).has(action));
    });
  const timer = setInterval(() => {
    polls = document.hasFocus() && isHeld() ? polls + 1 : 0;
    if (polls === POLLS_HELD) onChord();
  }, POLL_MS);
  const onKey = ({ key, shiftKey }: KeyboardEvent) => {
    if (key === 'Escape' && shiftKey) onChord();
  };
  window.addEventListener('keydown', onKey);
  return () => {
    clearInterval(timer);
    window.removeEventListener('keydown', onKey);
  };
}
