import { useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { toProblem } from '../../preload/common/problems.ts';
import { log } from '../log.ts';
import { notify } from '../stores/overlays.ts';
import { problemText } from '../text.ts';
import type { Action, Help, HelpButton, Press } from './actions.ts';
import { HELP_ACTIONS } from './actions.ts';
import { PressQueue } from './press-queue.ts';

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

/** The help bars show the buttons of the device that was used last. */
export function noteDevice(device: InputState['device'], padId = useInput.getState().padId): void {
  const before = useInput.getState();
  if (before.device !== device || before.padId !== padId) useInput.setState({ device, padId });
  document.body.classList.remove('has-pointer');
}

const layers: { current: Layer }[] = [];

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

function reportFailure(error: unknown): void {
  log.error('A press could not be carried out.', error);
  notify(problemText(toProblem(error)));
}

function deliver(action: Action, press: Press): void {
  const handler = topLayer()?.handlers[action];
  if (!handler) return;
  try {
    // The result is drawn at once, so that the next press meets the screen that this one led to.
    const result = flushSync(() => handler(press));
    if (result instanceof Promise) result.catch(reportFailure);
  } catch (error) {
    // An exception must not stop the polling of the pads, nor strand the presses that wait.
    reportFailure(error);
  }
}

const queue = new PressQueue(deliver);

type PressObserver = (action: Action, press: Press) => boolean | undefined;
const observers = new Set<PressObserver>();

/** Shows a listener every press before any screen gets it. By returning true it keeps the press. Returns its undo. */
export function observePresses(observer: PressObserver): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

export function dispatch(action: Action, press: Press = { repeats: 0 }): void {
  const verdicts = [...observers].map((observe) => observe(action, press));
  if (!verdicts.includes(true)) queue.push(action, press);
}

/** Does what a click on an entry of a help bar stands for. */
export function dispatchHelpButton(button: HelpButton): void {
  const action = HELP_ACTIONS[button];
  if (action) dispatch(action);
}

/**
 * Keeps presses for later while the next screen loads, so that quick fingers lose none and none lands on the old screen.
 * After `backAfterMs`, a press of Back ends the wait.
 */
export function holdInput<T>(work: Promise<T>, timeoutMs?: number, backAfterMs?: number): Promise<T> {
  const release = queue.hold(timeoutMs, backAfterMs);
  work.then(release, release);
  return work;
}

/** Does the same for as long as a condition is true. */
export function useHoldInput(isHeld: boolean): void {
  useLayoutEffect(() => (isHeld ? queue.hold() : undefined), [isHeld]);
}
