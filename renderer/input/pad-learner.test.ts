import { expect, test } from 'vitest';
import { actionsHeldOn, glyphStyleOf, padName } from './gamepads.ts';
import { PadLearner } from './pad-learner.ts';

const HAT = 9;
const HAT_AT_REST = 9 / 7;
const hatAt = (eighths) => -1 + (eighths * 2) / 7;

/** A pad with a hat, and triggers on axes 2 and 5 that rest at -1. */
const padWith = ({ button, ...axes } = {}) => ({
  buttons: Array.from({ length: 12 }, (_, at) => ({ pressed: at === button, value: Number(at === button) })),
  axes: Object.assign(Array(10).fill(0), { 2: -1, 5: -1, [HAT]: HAT_AT_REST }, axes),
});

function learning() {
  const learner = new PadLearner();
  let now = 0;
  const feed = (state, milliseconds = 10) => {
    learner.feed(padWith(state), now);
    now += milliseconds;
    learner.feed(padWith(state), now);
  };
  const tap = (state, milliseconds) => {
    feed(state, milliseconds);
    feed();
  };
  return { learner, tap };
}

test('buttons, a hat and axes are learned, and then act', () => {
  const { learner, tap } = learning();
  // The press that opened the set-up counts for nothing.
  tap({ button: 7 });
  for (const eighths of [0, 4, 6, 2]) tap({ [HAT]: hatAt(eighths) });
  tap({ button: 2 });
  tap({ button: 2 });
  expect([learner.wanted, learner.wasTaken]).toEqual(['b', true]);
  for (const button of [1, 3, 0, 9, 8, 4, 5]) tap({ button });
  for (const _ of ['l3', 'r3']) tap({ button: 2 }, 1500);
  tap({ 2: 1 });
  tap({ 5: 1 });
  expect([learner.isDone, 'l3' in learner.mapping]).toEqual([true, false]);

  const held = (state, before = [], isSwapped = false) => [
    ...actionsHeldOn(padWith(state), new Set(before), learner.mapping, isSwapped),
  ];
  expect([held(), held({ button: 2 }), held({ button: 2 }, [], true), held({ 5: 0.9 }), held({ 1: 1 })]).toEqual([
    [],
    ['accept'],
    ['back'],
    ['last'],
    ['down'],
  ]);
  expect([
    held({ [HAT]: hatAt(6) }),
    held({ [HAT]: hatAt(7) }),
    held({ [HAT]: hatAt(7) }, ['up']),
    held({ [HAT]: 0 }),
  ]).toEqual([['left'], [], ['up'], []]);
});

test('a direction pad on the first two axes is learned, and what menus need cannot be skipped', () => {
  const { learner, tap } = learning();
  tap({});
  for (const state of [{ 1: -1 }, { 1: 1 }, { 0: -1 }, { 0: 1 }]) tap(state);
  expect([learner.skip(), learner.wanted, learner.mapping.left]).toEqual([false, 'a', { axis: 0, sign: -1 }]);
});

test("a pad's symbols and name come from what it reports", () => {
  const ids = [
    'Wireless Controller (STANDARD GAMEPAD Vendor: 054c Product: 09cc)',
    '057e-2009-Pro Controller',
    'USB Gamepad (Vendor: 0079 Product: 0011)',
  ];
  expect(ids.map((id) => `${glyphStyleOf(id)} ${padName(id)}`)).toEqual([
    'playstation Wireless Controller',
    'nintendo Pro Controller',
    'xbox USB Gamepad',
  ]);
});
