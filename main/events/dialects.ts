import type { EventDetails, ScriptEvent } from '../../preload/contract/script-events.ts';

/** An event's details, with the game and system looked up. What is not known is empty. */
export interface EventContext extends Pick<EventDetails, 'cause' | 'screensaver' | 'theme' | 'oldTheme'> {
  path: string;
  stem: string;
  title: string;
  system: string;
  fullName: string;
  romFolder: string;
}

/** A folder of scripts, and what each is passed. */
export type Call = [folder: string, ...args: string[]];

export interface Dialect {
  /** Events that are not listed run the folder of their own name, with no arguments. */
  calls: Partial<Record<ScriptEvent, (context: EventContext) => Call[]>>;
  /** A script that fails keeps the later ones of its folder from running. */
  stopsAtFailure?: boolean;
  /** Files directly in `scripts/` get every event, and only `quit` is waited for. */
  isBatocera?: boolean;
}

const COMMON_CALLS: Dialect['calls'] = {
  'theme-changed': ({ theme = '', oldTheme = '' }) => [['theme-changed', theme, oldTheme]],
  'settings-changed': () => [['config-changed'], ['settings-changed']],
  'controls-changed': () => [['config-changed'], ['controls-changed']],
  'library-changed': ({ cause = 'scan' }) => [['library-changed', cause]],
};

const withGame =
  (folder: string) =>
  ({ path, title, system, fullName }: EventContext): Call[] => [[folder, path, title, system, fullName]];

export const ES_DE: Dialect = {
  calls: {
    ...COMMON_CALLS,
    reboot: () => [['reboot'], ['quit']],
    poweroff: () => [['poweroff'], ['quit']],
    'game-start': withGame('game-start'),
    'game-end': withGame('game-end'),
    'game-select': withGame('game-select'),
    'screensaver-game-select': withGame('screensaver-game-select'),
    'system-select': ({ system, fullName, romFolder }) => [['system-select', system, fullName, romFolder]],
    'screensaver-start': ({ cause = 'timer' }) => [['screensaver-start', cause]],
    'screensaver-end': ({ cause = 'cancel' }) => [['screensaver-end', cause]],
  },
};

export const RETROPIE: Dialect = {
  stopsAtFailure: true,
  calls: {
    ...COMMON_CALLS,
    reboot: () => [['quit', 'reboot'], ['reboot']],
    poweroff: () => [['quit', 'shutdown'], ['shutdown']],
    suspend: () => [['sleep']],
    'game-start': ({ path, stem, title }) => [['game-start', path, stem, title]],
    'game-select': ({ system, path, title }) => [
      path ? ['game-select', system, path, title, 'input'] : ['game-select', 'NULL', 'NULL', 'NULL', 'input'],
    ],
    'system-select': ({ system }) => [['system-select', system, 'input']],
    'screensaver-end': () => [['screensaver-stop']],
    'screensaver-game-select': ({ system, path, title, screensaver }) => [
      ['screensaver-game-select', system, path, title, screensaver === 'slideshow' ? 'slideshow' : 'randomvideo'],
    ],
  },
};

const gameSelected = ({ system, path, title }: EventContext): Call[] => [['game-selected', system, path, title]];

export const BATOCERA: Dialect = {
  isBatocera: true,
  calls: {
    ...RETROPIE.calls,
    startup: () => [['start']],
    'game-select': gameSelected,
    'screensaver-game-select': gameSelected,
    'system-select': ({ system }) => [['system-selected', system]],
    'screensaver-start': ({ screensaver = 'dim' }) => [
      ['screensaver-start', screensaver === 'video' ? 'random video' : screensaver],
    ],
  },
};
