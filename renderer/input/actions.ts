import type { PadControl } from '../../preload/contract/pads.ts';

export const DIRECTIONS = ['up', 'down', 'left', 'right'] as const;

/** What the user means, whichever device said it. */
export type Action =
  | (typeof DIRECTIONS)[number]
  | 'accept'
  | 'back'
  | 'edit'
  | 'favorite'
  | 'menu'
  | 'options'
  | 'pageUp'
  | 'pageDown'
  | 'first'
  | 'last'
  | 'search'
  | 'random';

/** How a press came about. */
export interface Press {
  /** How many times it has repeated by being held; 0 for the press itself. */
  repeats: number;
}

export const PAD_ACTIONS: Record<PadControl, Action> = {
  a: 'accept',
  b: 'back',
  x: 'edit',
  y: 'favorite',
  select: 'options',
  start: 'menu',
  lb: 'pageUp',
  rb: 'pageDown',
  lt: 'first',
  rt: 'last',
  l3: 'search',
  r3: 'random',
  up: 'up',
  down: 'down',
  left: 'left',
  right: 'right',
};

export const ALL_ACTIONS = Object.values(PAD_ACTIONS);

/** By `KeyboardEvent.key`, in lower case. */
export const KEYS: Record<string, Action | undefined> = {
  arrowup: 'up',
  arrowdown: 'down',
  arrowleft: 'left',
  arrowright: 'right',
  enter: 'accept',
  ' ': 'accept',
  escape: 'back',
  backspace: 'back',
  e: 'edit',
  f: 'favorite',
  m: 'menu',
  o: 'options',
  r: 'random',
  '/': 'search',
  pageup: 'pageUp',
  pagedown: 'pageDown',
  home: 'first',
  end: 'last',
};

/** An entry of the help bar, under the name that themes know it by. */
export type HelpButton =
  'a' | 'b' | 'x' | 'y' | 'start' | 'back' | 'lr' | 'ltrt' | 'left/right' | 'up/down' | 'up/down/left/right';
export type Help = Partial<Record<HelpButton, string | false | undefined>>;

/** What a click on an entry does. */
export const HELP_ACTIONS: Partial<Record<HelpButton, Action>> = {
  a: 'accept',
  b: 'back',
  x: 'edit',
  y: 'favorite',
  start: 'menu',
  back: 'options',
};

export const helpEntries = (help: Help) => Object.entries(help).filter(([, label]) => label) as [HelpButton, string][];
