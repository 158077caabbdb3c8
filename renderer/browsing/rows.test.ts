import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { call } from '../api.ts';
import { invalidateRows, loadRowsNear, useRows } from './rows.ts';

vi.mock('../api.ts', () => ({ call: vi.fn() }));

const idsUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const IDS = idsUpTo(1000);
const rowOf = (id) => useRows.getState().rows.get(id);

function reset() {
  invalidateRows();
  useRows.setState({ rows: new Map() });
  call.mockReset().mockImplementation(async (_, { ids }) => ids.map((id) => ({ id, title: `Game ${id}` })));
}
beforeEach(reset);

test('rows come in pages round the cursor, from the far end too, and a small step asks for none', async () => {
  await loadRowsNear(IDS, 0);
  expect(call.mock.calls).toEqual([['rows', { ids: [...IDS.slice(960), ...IDS.slice(0, 80)] }]]);
  await loadRowsNear(IDS, 39);
  expect(call).toHaveBeenCalledTimes(1);
  await loadRowsNear(IDS, 40);
  expect(call).toHaveBeenLastCalledWith('rows', { ids: IDS.slice(80, 120) });
});

test('a failure is passed on, and the rows are asked for again', async () => {
  call.mockRejectedValueOnce(new Error('asleep'));
  await expect(loadRowsNear(IDS, 500)).rejects.toThrow('asleep');
  await loadRowsNear(IDS, 500);
  expect(rowOf(501).title).toBe('Game 501');
});

test('outdated rows stay until new ones come, and an outdated answer is dropped', async () => {
  await loadRowsNear([1], 0);
  invalidateRows();
  call.mockResolvedValueOnce([{ id: 1, title: 'Outdated' }]);
  const loading = loadRowsNear([1], 0);
  invalidateRows();
  await loading;
  expect(rowOf(1).title).toBe('Game 1');
});

test('after any jumps, every row within reach is there and the cache is bounded', async () => {
  const jumps = fc.array(fc.nat(), { minLength: 1, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 3000 }),
      fc.integer({ min: 31, max: 200 }),
      jumps,
      async (count, reach, targets) => {
        reset();
        const ids = idsUpTo(count);
        for (const target of targets) {
          const cursor = target % count;
          await loadRowsNear(ids, cursor, reach);
          const wanted = ids.slice(Math.max(0, cursor - reach), cursor + reach + 1);
          expect(wanted.filter((id) => !rowOf(id))).toEqual([]);
          expect(useRows.getState().rows.size).toBeLessThanOrEqual(600);
          // The contract takes no more in one call.
          expect(call.mock.lastCall[1].ids.length).toBeLessThanOrEqual(500);
        }
      },
    ),
  );
});
