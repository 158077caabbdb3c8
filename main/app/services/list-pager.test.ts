import { expect, test } from 'vitest';
import { openBackend } from '../../../test-support/backend.ts';

const FILES = Object.fromEntries(Array.from({ length: 105 }, (_, at) => [`ROMs/nes/Game ${at}.nes`, '']));

test('a list opens on its cursor with the rows near it, and its pages agree with all its ids', async () => {
  const { call } = await openBackend({ ...FILES, 'ROMs/nes/Folder/a.nes': '' });
  const request = { system: 'nes', sort: { by: 'name', descending: true } };
  const { ids } = await call('list', request);
  const opened = await call('openList', { ...request, selected: ids[50], reach: 12 });
  expect(opened).toMatchObject({ count: 106, folderCount: 1, cursor: 50 });
  expect(Object.keys(opened.pages)).toEqual(['1', '2', '3']);
  const pages = await call('listPages', { ...request, pages: [0, 1, 2, 3, 4, 5, 6] });
  expect(Object.values(pages).flatMap((rows) => rows.map(({ id }) => id))).toEqual(ids);
});

test('the cursor falls back on a position, and an open list follows an edit', async () => {
  const { call } = await openBackend(FILES);
  const { cursor, pages } = await call('openList', { system: 'nes', selected: 999_999, position: 500 });
  expect([cursor, pages[5].at(-1).title]).toEqual([104, 'Game 104']);
  await call('edit', { ids: [pages[5].at(-1).id], fields: { name: 'A first' } });
  expect((await call('listPages', { system: 'nes', pages: [0] }))[0][0].title).toBe('A first');
});
