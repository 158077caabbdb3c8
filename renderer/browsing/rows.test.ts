import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { MOST_PAGES_AT_ONCE, PAGE_SIZE } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { loadRowsNear, pagedListOf, storeRows, useRows } from './rows.ts';

vi.mock('../api.ts', () => ({ call: vi.fn() }));

const titleAt = (list, position) => useRows.getState().rows.get(list.ids.get(position))?.title;

/** A list in which the game at each position has the next number as its id. */
function listOf(count) {
  const rowsOn = (page) =>
    Array.from({ length: Math.min(PAGE_SIZE, count - page * PAGE_SIZE) }, (_, offset) => {
      const id = page * PAGE_SIZE + offset + 1;
      return { id, title: `Game ${id}` };
    });
  call
    .mockReset()
    .mockImplementation(async (_, { pages }) => Object.fromEntries(pages.map((page) => [page, rowsOn(page)])));
  return pagedListOf({ system: 'nes' }, { count, pages: { 0: rowsOn(0) } });
}

beforeEach(() => useRows.setState({ rows: new Map() }));

test('rows come in pages round the cursor, from the far end too, and a small step asks for none', async () => {
  const list = listOf(1000);
  await loadRowsNear(list, 0);
  expect(call.mock.calls).toEqual([['listPages', { system: 'nes', pages: [49, 1] }]]);
  await loadRowsNear(list, 19);
  expect(call).toHaveBeenCalledTimes(1);
  await loadRowsNear(list, 20);
  expect(call).toHaveBeenLastCalledWith('listPages', { system: 'nes', pages: [2] });
  expect([titleAt(list, 999), titleAt(list, 40)]).toEqual(['Game 1000', 'Game 41']);
});

test('a failure is passed on, and the rows are asked for again', async () => {
  const list = listOf(1000);
  call.mockRejectedValueOnce(new Error('asleep'));
  await expect(loadRowsNear(list, 500)).rejects.toThrow('asleep');
  await loadRowsNear(list, 500);
  expect(titleAt(list, 500)).toBe('Game 501');
});

test('a row that comes again keeps its identity unless it has changed', () => {
  const row = { id: 1, title: 'Same' };
  storeRows([row]);
  storeRows([{ ...row }]);
  expect(useRows.getState().rows.get(1)).toBe(row);
  storeRows([{ id: 1, title: 'Edited' }]);
  expect(useRows.getState().rows.get(1).title).toBe('Edited');
});

test('after any jumps, every row within reach is there and the cache is bounded', async () => {
  const jumps = fc.array(fc.nat(), { minLength: 1, maxLength: 12 });
  const property = fc.asyncProperty(
    fc.integer({ min: 1, max: 3000 }),
    fc.integer({ min: 1, max: 200 }),
    jumps,
    async (count, reach, targets) => {
      const list = listOf(count);
      for (const target of targets) {
        const cursor = target % count;
        await loadRowsNear(list, cursor, reach);
        const wanted = Array.from({ length: 2 * reach + 1 }, (_, at) => cursor - reach + at).filter(
          (at) => at >= 0 && at < count,
        );
        expect(wanted.filter((at) => titleAt(list, at) !== `Game ${at + 1}`)).toEqual([]);
        expect(useRows.getState().rows.size).toBeLessThanOrEqual(1200);
        expect(call.mock.lastCall?.[1].pages.length ?? 0).toBeLessThanOrEqual(MOST_PAGES_AT_ONCE);
      }
    },
  );
  await fc.assert(property, { numRuns: 60 });
});
