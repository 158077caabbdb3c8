import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import type { Scene, ViewName } from '../../preload/contract/scene.ts';
import { call } from '../api.ts';
import { useApp, windowSize } from './app.ts';
import { track } from './loading.ts';

const RESIZE_SETTLE_MS = 150;

/** `edition` goes up when every scene must be asked for again. The old ones are drawn until the new arrive. */
const useScenes = create<{ scenes: ReadonlyMap<string, Scene>; edition: number }>(() => ({
  scenes: new Map(),
  edition: 0,
}));

let requests = new Map<string, Promise<void>>();

let sizeDrawn = '';

function outdate(): void {
  sizeDrawn = String(windowSize());
  requests = new Map();
  useScenes.setState(({ edition }) => ({ edition: edition + 1 }));
}

let resizeTimer: number | undefined;
window.addEventListener('resize', () => {
  clearTimeout(resizeTimer);
  resizeTimer = window.setTimeout(() => {
    if (sizeDrawn !== String(windowSize())) outdate();
  }, RESIZE_SETTLE_MS);
});
useApp.subscribe(
  (now, before) => before.appearance && now.appearance.themeRevision !== before.appearance.themeRevision && outdate(),
);

/** Takes scenes that came unasked. */
export function seedScenes(scenes: Record<string, Scene>): void {
  sizeDrawn = String(windowSize());
  for (const key of Object.keys(scenes)) requests.set(key, Promise.resolve());
  useScenes.setState({ scenes: new Map(Object.entries(scenes)) });
}

export function loadScene(system: string, view: ViewName, { again = false } = {}): Promise<void> {
  const key = `${view} ${system}`;
  const known = requests.get(key);
  if (known && !again) return known;
  const request: Promise<void> = track(call('scene', { system, view, screen: windowSize() })).then(
    (scene) => {
      const { scenes } = useScenes.getState();
      // One that is as it was keeps its identity, so that nothing is drawn again.
      if (requests.get(key) === request && JSON.stringify(scenes.get(key)) !== JSON.stringify(scene))
        useScenes.setState({ scenes: new Map(scenes).set(key, scene) });
    },
    // Its system has just gone, which the overview is about to say.
    () => void requests.delete(key),
  );
  requests.set(key, request);
  return request;
}

export function useScene(system: string | undefined, view: ViewName): Scene | undefined {
  const edition = useScenes((state) => state.edition);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new edition is the signal to ask again.
  useEffect(() => void (system && loadScene(system, view)), [system, view, edition]);
  return useScenes(({ scenes }) => scenes.get(`${view} ${system}`));
}

/** The value, or while there is none, the last that there was. */
export function useLatest<T>(value: T | undefined): T | undefined {
  const latest = useRef(value);
  if (value !== undefined) latest.current = value;
  return latest.current;
}
