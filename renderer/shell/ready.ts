import { useEffect } from 'react';
import { call } from '../api.ts';
import { startMusic } from '../audio/music.ts';
import { useBrowse } from '../browsing/browse.ts';
import { loadList } from '../browsing/lists.ts';
import { logFailure } from '../log.ts';
import { confirmState, isFullMode, useApp } from '../stores/app.ts';
import { whenDrawn } from '../stores/loading.ts';
import { endStart, invalidateScenes } from '../stores/scenes.ts';
import { loadFeatures } from './deferred.ts';

/** How long the first view waits for its pictures before it counts as there. A screenshot waits for all. */
const TIMEOUT_MS = 400;
const SCREENSHOT_TIMEOUT_MS = 30_000;

let isAnnounced = false;

/** A screenshot is taken only after this many frames in which nothing was loading. */
const SCREENSHOT_QUIET_FRAMES = 8;

/** What was kept from the last run stays on screen until today's answers are here. */
function reloadView(): void {
  const { systemId, list } = useBrowse.getState();
  invalidateScenes();
  if (systemId && list) void loadList(systemId, list.folders);
}

/** What the first view does not need is started only after it. */
async function announceReady(): Promise<void> {
  const { screenshot, startsWithPadSetup } = useApp.getState().host;
  if (screenshot) await whenDrawn(SCREENSHOT_TIMEOUT_MS, SCREENSHOT_QUIET_FRAMES);
  else await whenDrawn(TIMEOUT_MS);
  const [wasKept, { announceSetup, watchForIdle, openControllersMenu }] = await Promise.all([
    confirmState(),
    loadFeatures(),
  ]);
  if (wasKept) reloadView();
  endStart();
  document.body.dataset.ready = 'true';
  if (!screenshot) {
    announceSetup();
    startMusic();
    watchForIdle();
  }
  if (startsWithPadSetup && isFullMode()) void openControllersMenu();
  await call('ready', {});
}

/** Tells the main process, once, that a real view is painted and takes input. */
export function useAnnounceReady(isShown: boolean): void {
  useEffect(() => {
    if (!isShown || isAnnounced) return;
    isAnnounced = true;
    announceReady().catch(logFailure('The start was not announced.'));
  }, [isShown]);
}
