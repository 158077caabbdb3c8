import type { Press } from './actions.ts';

/** Where a cursor goes. A fresh press at either end wraps round; a held one stops there. */
export function stepCursor(cursor: number, delta: number, count: number, { repeats }: Press): number {
  if (count === 0) return 0;
  const wraps = repeats === 0 && Math.abs(delta) === 1;
  if (wraps) return (cursor + delta + count) % count;
  return Math.min(count - 1, Math.max(0, cursor + delta));
}
