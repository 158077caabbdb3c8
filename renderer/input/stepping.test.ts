import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepCursor } from './stepping.ts';

const FRESH = { repeats: 0 };
const HELD = { repeats: 3 };

test.each([
  ['a fresh press wraps from the first to the last', 0, -1, FRESH, 4],
  ['a fresh press wraps from the last to the first', 4, 1, FRESH, 0],
  ['a held press stops at the first', 0, -1, HELD, 0],
  ['a held press stops at the last', 4, 1, HELD, 4],
  ['a jump stops at the end', 3, 10, FRESH, 4],
  ['a jump stops at the start', 3, -10, FRESH, 0],
])('%s of five', (_, cursor, delta, press, expected) => {
  expect(stepCursor(cursor, delta, 5, press)).toBe(expected);
});

test('the cursor of an empty list stays at 0', () => {
  expect(stepCursor(0, -1, 0, FRESH)).toBe(0);
  expect(stepCursor(0, 8, 0, HELD)).toBe(0);
});

test('the cursor never leaves the list, and a fresh step is undone by its opposite', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 500 }),
      fc.nat(),
      fc.integer({ min: -600, max: 600 }),
      (count, start, delta) => {
        const cursor = start % count;
        const moved = stepCursor(cursor, delta, count, HELD);
        expect(moved).toBeGreaterThanOrEqual(0);
        expect(moved).toBeLessThan(count);
        expect(stepCursor(stepCursor(cursor, 1, count, FRESH), -1, count, FRESH)).toBe(cursor);
      },
    ),
  );
});
