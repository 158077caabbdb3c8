import { useEffect, useLayoutEffect } from 'react';
import { call } from '../api.ts';
import { NowPlaying } from '../launching/NowPlaying.tsx';
import { Overlays } from '../menu-kit/Overlays.tsx';
import { usePalette } from '../menu-kit/use-palette.ts';
import { watchForUnlock } from '../settings/modes.ts';
import { useApp } from '../stores/app.ts';
import { useReducedMotion } from '../stores/motion.ts';
import { installDropped } from '../themes/theme-actions.tsx';
import { Browser } from './Browser.tsx';
import { StatusLine } from './StatusLine.tsx';
import { NothingShown, Searching, Welcome } from './Welcome.tsx';
import './shell.css';

const isFullMode = () => useApp.getState().preferences.uiMode === 'full';

/** F5 reloads the theme, and a file dropped on the window is installed as one. */
function useThemeShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'F5') return;
      event.preventDefault();
      if (isFullMode()) void call('reloadTheme', {});
    };
    const onDrop = (event: DragEvent) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      if (isFullMode()) void installDropped(file);
    };
    window.addEventListener('keydown', onKey, options);
    window.addEventListener('dragover', (event) => event.preventDefault(), options);
    window.addEventListener('drop', onDrop, options);
    return () => listening.abort();
  }, []);
}

export function App() {
  usePalette();
  useThemeShortcuts();
  useEffect(watchForUnlock, []);
  // Drawing from here down again is what makes a new language show everywhere.
  const language = useApp(({ translation }) => translation.language);
  const reducesMotion = useReducedMotion();
  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.body.classList.toggle('reduces-motion', reducesMotion);
  }, [language, reducesMotion]);
  const Page = useApp(({ overview, preferences }) => {
    if (overview.systems.length > 0) return Browser;
    if (overview.scanning && overview.isLibraryEmpty) return Searching;
    return overview.isLibraryEmpty && preferences.uiMode === 'full' ? Welcome : NothingShown;
  });
  const isTakingScreenshot = useApp(({ host }) => host.screenshot !== undefined);
  return (
    <>
      <Page />
      {!isTakingScreenshot && <StatusLine />}
      <Overlays />
      <NowPlaying />
    </>
  );
}
