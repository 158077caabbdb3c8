import { expect, test } from 'vitest';
import { PictureCache } from './picture-cache.ts';

/** A cache with room for two of the pictures that `add` makes. */
function open() {
  const cache = new PictureCache(() => 800);
  const closed = [];
  const add = (url) =>
    cache.add(url, { url, natural: [10, 10], bitmap: { width: 10, height: 10, close: () => closed.push(url) } });
  return { cache, closed, add };
}

test('the bitmap that was used longest ago is closed, and what takes no room stays', () => {
  const { cache, closed, add } = open();
  cache.add('broken', null);
  add('a');
  add('b');
  cache.retain('a')();
  add('c');
  expect(closed).toEqual(['b']);
  expect(cache.get('b')).toBeUndefined();
  expect(cache.get('broken')).toBeNull();
});

test('a bitmap stays open for as long as anything shows it, even beyond the limit', () => {
  const { cache, closed, add } = open();
  const releases = ['a', 'a', 'b', 'c'].map((url) => cache.retain(url));
  for (const url of ['a', 'b', 'c']) add(url);
  releases[0]();
  add('d');
  expect(closed).toEqual(['d']);
  releases[1]();
  add('e');
  expect(closed).toEqual(['d', 'a', 'e']);
});
