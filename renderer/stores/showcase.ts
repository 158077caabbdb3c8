import { useEffect } from 'react';
import { create } from 'zustand';
import type { Row } from '../../preload/contract/library.ts';
import type { Scene } from '../../preload/contract/scene.ts';
import { call } from '../api.ts';
import { logFailure } from '../log.ts';
import { useApp, windowSize } from './app.ts';
import { track } from './loading.ts';

type Showcase = Record<string, Row[]>;

const NONE: Showcase = {};
const useShowcaseGames = create<{ key: string | undefined; games: Showcase }>(() => ({ key: undefined, games: NONE }));

/** The key is undefined where nothing is to be picked. The mode is in it because kid mode must not keep showing other games. */
function keyOf(scene: Scene | undefined, system: string | undefined): string | undefined {
  const selectors = scene?.elements.filter(({ type }) => type === 'gameselector') ?? [];
  return system && selectors.length > 0
    ? JSON.stringify([system, selectors, useApp.getState().preferences.uiMode])
    : undefined;
}

/** Takes the games that came with the answer to `start`. */
export function seedShowcase(scene: Scene | undefined, system: string | undefined, games: Showcase): void {
  useShowcaseGames.setState({ key: keyOf(scene, system), games });
}

/** The games that a system view's selectors pick. They are kept for as long as the system is on screen. */
export function useShowcase(scene: Scene | undefined, system: string | undefined): Showcase {
  const key = keyOf(scene, system);
  useEffect(() => {
    if (key === useShowcaseGames.getState().key) return;
    if (!key || !system) return useShowcaseGames.setState({ key, games: NONE });
    let isCurrent = true;
    void track(call('showcase', { system, screen: windowSize() }))
      .catch(logFailure("The theme's game selectors got no games."))
      .then((games = NONE) => {
        if (isCurrent) useShowcaseGames.setState({ key, games });
      });
    return () => {
      isCurrent = false;
    };
  }, [key, system]);
  return useShowcaseGames((picked) => (picked.key === key ? picked.games : NONE));
}
