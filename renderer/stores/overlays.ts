import type { ReactNode } from 'react';
import { create } from 'zustand';

const NOTICE_MS = 4500;

export interface Overlay {
  id: number;
  render(): ReactNode;
  /** Closes it as if the user had gone back. */
  dismiss(): void;
}

interface OverlayState {
  /** Menus and dialogs, the latest on top. */
  stack: Overlay[];
  notice: { id: number; text: string } | undefined;
}

export const useOverlays = create<OverlayState>(() => ({ stack: [], notice: undefined }));

let nextId = 0;

/** Shows a menu or dialog, and resolves to what it closes with, or to undefined if it cannot be drawn. */
export function show<T = void>(render: (close: (result: T) => void) => ReactNode): Promise<T> {
  const id = nextId++;
  return new Promise((resolve) => {
    const close = (result: T) => {
      useOverlays.setState(({ stack }) => ({ stack: stack.filter((overlay) => overlay.id !== id) }));
      resolve(result);
    };
    const overlay = { id, render: () => render(close), dismiss: () => close(undefined as T) };
    useOverlays.setState(({ stack }) => ({ stack: [...stack, overlay] }));
  });
}

export function closeAllOverlays(): void {
  useOverlays.setState({ stack: [] });
}

/** A line that shows for a moment and needs no answer. */
export function notify(text: string): void {
  const id = nextId++;
  useOverlays.setState({ notice: { id, text } });
  setTimeout(() => {
    if (useOverlays.getState().notice?.id === id) useOverlays.setState({ notice: undefined });
  }, NOTICE_MS);
}

export const useIsMenuOpen = (): boolean => useOverlays(({ stack }) => stack.length > 0);
