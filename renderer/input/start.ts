import { call } from '../api.ts';
import { useApp } from '../stores/app.ts';
import { type Action, KEYS } from './actions.ts';
import { dispatch, useInput } from './controls.ts';
import { actionsHeldOn, connectedPads } from './gamepads.ts';
import { HeldActions } from './held-actions.ts';

const KEYBOARD = 'keyboard';
const POLL_MS = 8;
/** Still shorter than the quickest tap. */
const IDLE_POLL_MS = 40;
const RESTS_AFTER_MS = 3000;
const WHEEL_STEP = 50;

const isPlaying = () => useApp.getState().playing !== null;
const isTextField = (target: EventTarget | null) =>
  target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;

let listed = '[[],[]]';

function listPads(connected: Gamepad[]): void {
  const pads = connected.map(({ id, mapping }) => ({ id, isStandard: mapping === 'standard' }));
  const described = connected
    .slice(0, 16)
    .map(({ id, index, buttons, axes }) => ({ id, index, buttons: buttons.length, axes: axes.length }));
  const now = JSON.stringify([pads, described]);
  if (now === listed) return;
  listed = now;
  useInput.setState({ pads });
  call('notePads', { pads: described }).catch(() => {});
}

function use(device: 'pad' | 'keyboard', padId = useInput.getState().padId): void {
  if (useInput.getState().device !== device || useInput.getState().padId !== padId)
    useInput.setState({ device, padId });
  document.body.classList.remove('has-pointer');
}

function watchPads(held: HeldActions, onUnknownPad: (id: string) => void): void {
  // Where there is no window manager, focus never comes at all, so only losing it counts.
  let isBlurred = false;
  let ignoresHeld = true;
  let known: string[] = [];
  let lastUsed = 0;
  let timer: number | undefined;
  const poll = () => {
    const now = performance.now();
    const { pads: settings, swapButtons } = useApp.getState().preferences;
    const connected = connectedPads();
    listPads(connected);
    const pads = connected.filter(({ id }) => !settings[id]?.ignored);
    const sources = pads.map(({ index, id }) => `${index} ${id}`);
    for (const [at, pad] of pads.entries()) {
      const [source = '', mapping] = [sources[at], settings[pad.id]?.mapping];
      const isHeard = !(ignoresHeld || isBlurred || isPlaying());
      if (isHeard && pad.mapping !== 'standard' && !mapping && pad.buttons.some(({ pressed }) => pressed))
        onUnknownPad(pad.id);
      const actions = actionsHeldOn(pad, held.heldBy(source), mapping, swapButtons);
      if (!known.includes(source) || actions.size > held.heldBy(source).size) use('pad', pad.id);
      held.update(source, actions, now, !isHeard || useInput.getState().learning?.id === pad.id);
    }
    const { learning } = useInput.getState();
    // Of two pads of one kind, the one in the user's hands.
    learning?.onPoll?.(
      connected.filter(({ id }) => id === learning.id).sort((a, b) => b.timestamp - a.timestamp)[0],
      now,
    );
    held.keepOnly([KEYBOARD, ...sources], now);
    held.tick(now);
    known = sources;
    ignoresHeld = false;
    if (learning || held.isRepeating || sources.some((source) => held.heldBy(source).size > 0)) lastUsed = now;
    timer = isPlaying() ? undefined : window.setTimeout(poll, now - lastUsed < RESTS_AFTER_MS ? POLL_MS : IDLE_POLL_MS);
  };
  for (const type of ['blur', 'focus']) {
    window.addEventListener(type, () => {
      isBlurred = type === 'blur';
      ignoresHeld = true;
    });
  }
  useApp.subscribe(({ playing }, before) => {
    if (playing || !before.playing) return;
    // The buttons that quit the game are still down.
    ignoresHeld = true;
    isBlurred = false;
    if (timer === undefined) poll();
  });
  poll();
}

function watchKeyboard(held: HeldActions): void {
  const down = new Map<string, Action>();
  const update = (silently = false) => held.update(KEYBOARD, new Set(down.values()), performance.now(), silently);
  window.addEventListener('keydown', (event) => {
    const action = KEYS[event.key.toLowerCase()];
    if (
      !action ||
      isTextField(event.target) ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey
    )
      return;
    event.preventDefault();
    // The system's own repeats also arrive for a key that was held before the window had focus.
    if (event.repeat) return;
    use('keyboard');
    down.set(event.code, action);
    update(isPlaying());
  });
  window.addEventListener('keyup', (event) => down.delete(event.code) && update());
  window.addEventListener('blur', () => {
    down.clear();
    update();
  });
}

function watchMouse(): void {
  let travelled = 0;
  window.addEventListener('pointermove', () => document.body.classList.add('has-pointer'));
  window.addEventListener('contextmenu', (event) => {
    if (isTextField(event.target)) return;
    event.preventDefault();
    if (!isPlaying()) dispatch('back');
  });
  window.addEventListener('wheel', ({ deltaY, target }) => {
    travelled += deltaY;
    if (Math.abs(travelled) < WHEEL_STEP || isPlaying() || isTextField(target)) return;
    // Counted as a repeat, so that it stops at the end of a list.
    dispatch(travelled > 0 ? 'down' : 'up', { repeats: 1 });
    travelled = 0;
  });
}

/** The one place where devices become actions. `onStrangePad` hears of each press on a pad whose layout is not known. */
export function startInput(onUnknownPad: (id: string) => void): void {
  if (useApp.getState().host.screenshot) use('pad');
  const held = new HeldActions(dispatch);
  watchPads(held, onUnknownPad);
  watchKeyboard(held);
  watchMouse();
}
