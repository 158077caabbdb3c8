import { useEffect } from 'react';
import { call } from '../api.ts';
import { startMusic } from '../audio/music.ts';
import { watchForIdleness } from '../screensaver/Screensaver.tsx';
import { openControllersMenu } from '../settings/controllers-menu.tsx';
import { useApp } from '../stores/app.ts';
import { whenDrawn } from '../stores/loading.ts';
import { announceSetup } from './library-menu.tsx';

/** How long the first view waits for its pictures before it counts as there. A screenshot waits for all. */
const PATIENCE_MS = 200;
const POSE_PATIENCE_MS = 30_000;

let isAnnounced = false;

/** Tells the main process, once, that a real view is painted and takes input. */
export function useAnnounceReady(isShown: boolean): void {
  useEffect(() => {
    if (!isShown || isAnnounced) return;
    isAnnounced = true;
    const { screenshot, startsWithPadSetup } = useApp.getState().host;
    void (screenshot ? whenDrawn(POSE_PATIENCE_MS, 8) : whenDrawn(PATIENCE_MS)).then(() => {
      document.body.dataset.ready = 'true';
      if (!screenshot) {
        announceSetup();
        startMusic();
        watchForIdleness();
      }
      if (startsWithPadSetup && useApp.getState().preferences.uiMode === 'full') void openControllersMenu();
      return call('ready', {});
    });
  }, [isShown]);
}
