import { useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Action, Help, Press } from './actions.ts';

export type Handlers = Partial<Record<Action, ((press: Press) => unknown) | false | undefined>>;

interface Layer {
  handlers: Handlers;
  help: Help;
  /** Views lie under every menu, even one that was opened before them. */
  isView: boolean;
}

interface InputState {
  /** Of the layer that takes input now. */
  help: Help;
  device: 'pad' | 'keyboard';
  /** The pad that was used last. */
  padId: string;
  /** Those that are connected, ignored ones too. */
  pads: { id: string; isStandard: boolean }[];
  /** A pad that is being set up. Its presses are no actions, and `onPoll` gets its state, or nothing if it is gone. */
  learning: { id: string; onPoll?(pad: Gamepad | undefined, now: number): void } | undefined;
}

export const useInput = create<InputState>(() => ({
  help: {},
  device: 'keyboard',
  padId: '',
  pads: [],
  learning: undefined,
}));

const layers: { current: Layer }[] = [];
const waiting: [Action, Press][] = [];
let holds = 0;
/** Whatever never answers must not take the controls with it. */
const LONGEST_HOLD_MS = 10_000;

const topLayer = () => (layers.findLast((layer) => !layer.current.isView) ?? layers.at(-1))?.current;

function showHelp(): void {
  const help = topLayer()?.help ?? {};
  if (JSON.stringify(help) !== JSON.stringify(useInput.getState().help)) useInput.setState({ help });
}

/** Gives the component all input for as long as it is the latest mounted. */
export function useControls(handlers: Handlers, help: Help, { isView = false } = {}): void {
  const layer = useRef({ handlers, help, isView });
  useLayoutEffect(() => {
    layers.push(layer);
    return () => {
      layers.splice(layers.indexOf(layer), 1);
      showHelp();
    };
  }, []);
  useLayoutEffect(() => {
    layer.current = { handlers, help, isView };
    showHelp();
  });
}

const observers = new Set<(action: Action, press: Press) => boolean | undefined>();

/** Shows a listener every press before any screen gets it. By returning true it keeps the press. Returns its undo. */
export function observePresses(observer: (action: Action, press: Press) => boolean | undefined): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

export function dispatch(action: Action, press: Press = { repeats: 0 }): void {
  if (![...observers].map((observe) => observe(action, press)).includes(true)) deliver(action, press);
}

function deliver(action: Action, press: Press): void {
  if (holds > 0) {
    if (press.repeats === 0) waiting.push([action, press]);
    return;
  }
  const handler = topLayer()?.handlers[action];
  // Drawn at once, so that the next press meets the screen that this one led to.
  if (handler) flushSync(() => handler(press));
}

/** Keeps presses for later while the next screen loads, so that quick fingers lose none and none lands on the old screen. */
export function holdInput<T>(work: Promise<T>, timeoutMs = LONGEST_HOLD_MS): Promise<T> {
  holds++;
  const impatience = new Promise((resolve) => setTimeout(resolve, timeoutMs));
  void Promise.race([work.catch(() => {}), impatience]).then(() => {
    setTimeout(() => {
      holds--;
      for (let next = holds === 0 && waiting.shift(); next; next = holds === 0 && waiting.shift()) deliver(...next);
    });
  });
  return work;
}
