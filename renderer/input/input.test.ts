import { expect, test } from 'vitest';
import { actionsHeldOn } from './gamepads.ts';
import { HeldActions } from './held-actions.ts';
import { stepCursor } from './stepping.ts';

function recorder() {
  const presses = [];
  const held = new HeldActions((action) => presses.push(action));
  return {
    presses,
    held,
    hold: (source, actions, now, silently) => held.update(source, new Set(actions), now, silently),
  };
}

const leaning = (axes, before = []) => [...actionsHeldOn({ buttons: [], axes }, new Set(before))];

test('a stick has a dead zone, one direction at a time, and does not chatter at the edge', () => {
  expect([leaning([0.3, -0.4]), leaning([0.6, 0.9]), leaning([0, 0.45]), leaning([0, 0.45], ['down'])]).toEqual([
    [],
    ['down'],
    [],
    ['down'],
  ]);
});

test('a held direction waits, then repeats faster and faster; a held button does not', () => {
  const { presses, held, hold } = recorder();
  const pressesBetween = (from, to) => {
    const before = presses.length;
    for (let now = from; now < to; now += 8) held.tick(now);
    return presses.length - before;
  };
  hold('pad', ['down'], 0);
  const waiting = pressesBetween(0, 300);
  const early = pressesBetween(300, 1300);
  const late = pressesBetween(1300, 2300);
  expect([waiting, early > 5, late > 2 * early]).toEqual([0, true, true]);
  hold('pad', ['accept'], 2300);
  expect(pressesBetween(2300, 5000)).toBe(0);
});

test('mirrored devices count once, whether they overlap or follow each other closely', () => {
  const { presses, hold } = recorder();
  hold('pad', ['accept'], 0);
  hold('mirror', ['accept'], 8);
  hold('pad', [], 16);
  hold('mirror', [], 24);
  hold('keyboard', ['accept'], 32);
  hold('keyboard', [], 40);
  expect(presses).toEqual(['accept']);
  hold('mirror', ['accept'], 300);
  expect(presses).toEqual(['accept', 'accept']);
});

test('what is held when a game ends does nothing until it is pressed again', () => {
  const { presses, held, hold } = recorder();
  hold('pad', ['accept', 'down'], 0, true);
  hold('pad', ['accept', 'down'], 8);
  held.tick(5000);
  hold('pad', [], 5000);
  hold('pad', ['accept'], 5008);
  expect(presses).toEqual(['accept']);
});

test('unplugging a pad lets go of what it held', () => {
  const { presses, held, hold } = recorder();
  hold('pad', ['down'], 0);
  held.keepOnly([], 10);
  held.tick(5000);
  expect(presses).toEqual(['down']);
});

test('a fresh press wraps round a list, and a held one stops at its end', () => {
  expect([
    stepCursor(0, -1, 5, { repeats: 0 }),
    stepCursor(4, 1, 5, { repeats: 3 }),
    stepCursor(3, 10, 5, { repeats: 0 }),
  ]).toEqual([4, 4, 4]);
});
