import { create } from 'zustand';
import type { ThemeProgress } from '../../preload/contract/appearance.ts';
import type { FirstView, State } from '../../preload/contract/calls.ts';
import type { ScanProgress } from '../../preload/contract/library.ts';
import type { RemoteState } from '../../preload/contract/remote.ts';
import { call, listen } from '../api.ts';

type AppState = State & {
  themeProgress?: ThemeProgress | undefined;
  remote?: RemoteState;
  scanProgress?: ScanProgress | null;
  /** A game was handed to another program, and the user has not come back from it. */
  isHandedOff?: boolean;
};

export const windowSize = (): [number, number] => [Math.max(1, window.innerWidth), Math.max(1, window.innerHeight)];

/** This is enough for the text and the pad of an error screen, should `connect` fail. */
const BEFORE_CONNECTING = {
  playing: null,
  host: {},
  translation: { language: 'en', catalog: {} },
  preferences: { pads: {}, swapButtons: false, glyphs: 'automatic', overscan: 0 },
} as AppState;

/** What the main process announces. Only an error screen is drawn before `connect` has filled it. */
export const useApp = create<AppState>(() => BEFORE_CONNECTING);

export async function connect(): Promise<FirstView> {
  // An event that overtakes the answer is newer than it.
  const earlyEvents: Partial<AppState> = {};
  let isConnected = false;
  listen(({ name, payload }) => {
    if (isConnected) useApp.setState({ [name]: payload });
    else Object.assign(earlyEvents, { [name]: payload });
  });
  // Electron's page can run before its window has a size, and scenes depend on that.
  if (window.innerWidth === 0)
    await new Promise((resolve) => window.addEventListener('resize', resolve, { once: true }));
  const { head, ...state } = await call('start', { screen: windowSize(), languages: navigator.languages.slice(0, 50) });
  useApp.setState({ ...state, ...earlyEvents });
  isConnected = true;
  return head;
}

export const isFullMode = (): boolean => useApp.getState().preferences.uiMode === 'full';
export const useIsFullMode = (): boolean => useApp(({ preferences }) => preferences.uiMode === 'full');

export const systemById = (id: string | undefined) =>
  useApp.getState().overview.systems.find((system) => system.id === id);

export const isPlaying = (): boolean => useApp.getState().playing !== null;
