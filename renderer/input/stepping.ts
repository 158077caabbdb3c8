import type { Press } from './actions.ts';

/** Where a cursor goes. A fresh press at either end wraps round; a held one stops there. */
export function stepCursor(cursor: number, delta: number, count: number, { repeats }: Press): number {
  const last = Math.max(0, count - 1);
  if (repeats === 0 && Math.abs(delta) === 1) return (cursor + delta + count) % count || 0;
  return Math.min(last, Math.max(0, cursor + delta));
}
