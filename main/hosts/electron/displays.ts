import { type BrowserWindow, screen } from 'electron';
import { logFailure } from '../../log.ts';
import type { BackendThread } from './backend-thread.ts';

/** Moves the window to the display of the user's choice, whenever that choice or the displays change. */
export function keepOnChosenDisplay(window: BrowserWindow, backend: BackendThread, keptChoice?: number): void {
  let lastTarget: number | undefined;
  const place = async (knownChoice?: number) => {
    const displays = screen.getAllDisplays();
    const descriptions = displays.map(({ label, size }) => `${label} ${size.width}×${size.height}`.trim());
    const chosenNumber = knownChoice ?? (await backend.ask('tellDisplays', descriptions));
    const target = displays[chosenNumber - 1];
    // Only a change moves it, so a window that the user dragged elsewhere stays there.
    const hasChanged = target?.id !== lastTarget;
    lastTarget = target?.id;
    if (!target || !hasChanged || window.isDestroyed()) return;
    if (screen.getDisplayMatching(window.getBounds()).id === target.id) return;
    const isFullScreen = window.isFullScreen();
    window.setFullScreen(false);
    window.setPosition(target.workArea.x, target.workArea.y);
    window.setFullScreen(isFullScreen);
  };
  const placeSafely = () => void place().catch(logFailure('The window was not moved to its display.'));
  screen.on('display-added', placeSafely);
  screen.on('display-removed', placeSafely);
  backend.on('event', ({ name }) => {
    if (name === 'preferences') placeSafely();
  });
  if (keptChoice) void place(keptChoice).catch(logFailure('The window was not moved to its display.'));
  placeSafely();
}
