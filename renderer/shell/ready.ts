import { useEffect } from 'react';
import { call } from '../api.ts';
import { startMusic } from '../audio/music.ts';
import { watchForIdle } from '../screensaver/Screensaver.tsx';
import { openControllersMenu } from '../settings/controllers-menu.tsx';
import { useApp } from '../stores/app.ts';
import { whenDrawn } from '../stores/loading.ts';
import { announceSetup } from './library-menu.tsx';

/** How long the first view waits for its pictures before it counts as there. A screenshot waits for all. */
const TIMEOUT_MS = 200;
const SCREENSHOT_TIMEOUT_MS = 30_000;

let isAnnounced = false;

/** Tells the main process, once, that a real view is painted and takes input. */
export function useAnnounceReady(isShown: boolean): void {
  useEffect(() => {
    if (!isShown || isAnnounced) return;
    isAnnounced = true;
    const { screenshot, startsWithPadSetup } = useApp.getState().host;
    void (screenshot ? whenDrawn(SCREENSHOT_TIMEOUT_MS, 8) : whenDrawn(TIMEOUT_MS)).then(() => {
      document.body.dataset.ready = 'true';
      if (!screenshot) {
        announceSetup();
        startMusic();
        watchForIdle();
      }
      if (startsWithPadSetup && useApp.getState().preferences.uiMode === 'full') void openControllersMenu();
      return call('ready', {});
    });
  }, [isShown]);
}
