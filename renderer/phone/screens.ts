import { create } from 'zustand';
import type { MediaItem } from '../../preload/contract/plays.ts';

export type Screen =
  | { name: 'systems' | 'search' | 'favorites' | 'recent' | 'playing' }
  | { name: 'list'; title: string; system: string; folder?: number }
  | { name: 'game' | 'edit'; id: number }
  | { name: 'media'; item: MediaItem };

const FIRST: Screen[] = [{ name: 'systems' }];

/** The screens that are open, the latest on top. The browser's history holds them, so that its Back works. */
export const useScreens = create<{ stack: Screen[] }>(() => ({ stack: FIRST }));
window.addEventListener('popstate', ({ state }) => useScreens.setState({ stack: state ?? FIRST }));

function showStack(stack: Screen[]): void {
  history.pushState(stack, '');
  useScreens.setState({ stack });
}

export const openScreen = (screen: Screen): void => showStack([...useScreens.getState().stack, screen]);
export const openTab = (screen: Screen): void => showStack([screen]);
export const goBack = (): void => history.back();
