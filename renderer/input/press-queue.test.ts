import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PressQueue } from './press-queue.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function recordingQueue(onDeliver) {
  const delivered = [];
  const queue = new PressQueue((action) => {
    delivered.push(action);
    onDeliver?.(action, queue);
  });
  const press = (...actions) => {
    for (const action of actions) queue.push(action, { repeats: 0 });
  };
  return { queue, delivered, press };
}

test('presses wait for the last hold, and repeats are dropped meanwhile', () => {
  const { queue, delivered, press } = recordingQueue();
  const releaseFirst = queue.hold();
  const releaseSecond = queue.hold();
  press('down', 'menu');
  queue.push('down', { repeats: 1 });
  releaseFirst();
  releaseFirst();
  vi.advanceTimersByTime(100);
  expect(delivered).toEqual([]);
  releaseSecond();
  vi.advanceTimersByTime(1);
  expect(delivered).toEqual(['down', 'menu']);
});

test('a hold that is never released ends after its timeout', () => {
  const { queue, delivered, press } = recordingQueue();
  queue.hold(500);
  press('accept');
  vi.advanceTimersByTime(499);
  expect(delivered).toEqual([]);
  vi.advanceTimersByTime(5);
  expect(delivered).toEqual(['accept']);
});

test.each([0, 1000])('Back, pressed after %i ms, cuts short a hold that allows it', (pressedAt) => {
  const { queue, delivered, press } = recordingQueue();
  queue.hold(3000, 400);
  press('down');
  vi.advanceTimersByTime(pressedAt);
  expect(delivered).toEqual([]);
  press('back');
  vi.advanceTimersByTime(410);
  expect(delivered).toEqual(['down', 'back']);
});

test('whatever holds the presses start, each is delivered once and in order', () => {
  const step = fc.record({ action: fc.constantFrom('accept', 'back', 'down', 'menu'), pause: fc.nat(300) });
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const { delivered, press } = recordingQueue((action, queue) => {
        if (action === 'accept') queue.hold(200);
        if (action === 'menu') queue.hold(900, 100);
      });
      for (const { action, pause } of steps) {
        press(action);
        vi.advanceTimersByTime(pause);
      }
      vi.runAllTimers();
      expect(delivered).toEqual(steps.map(({ action }) => action));
    }),
  );
});
