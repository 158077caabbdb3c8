import { useSyncExternalStore } from 'react';
import { useApp } from './app.ts';

const query = matchMedia('(prefers-reduced-motion: reduce)');

function subscribe(onChange: () => void): () => void {
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** Whether the system or Divan's own setting asks for reduced motion. */
export function useReducedMotion(): boolean {
  const isAskedBySystem = useSyncExternalStore(subscribe, () => query.matches);
  return useApp(({ preferences }) => preferences.reduceMotion) || isAskedBySystem;
}
