import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { openLibrary } from '../../test-support/library.ts';
import { fileError } from '../files/probe.ts';
import { MediaResolver } from './resolver.ts';

const { faults } = vi.hoisted(() => ({ faults: new Map() }));

vi.mock('node:fs/promises', async (importOriginal) => {
  const real = await importOriginal();
  const faulty =
    (name) =>
    (path, ...rest) =>
      faults.get(`${name} ${path}`)?.() ?? real[name](path, ...rest);
  return { ...real, readdir: faulty('readdir'), stat: faulty('stat') };
});

afterEach(() => {
  faults.clear();
  vi.useRealTimers();
});

const COVERS = 'ES-DE/downloaded_media/nes/covers';

async function gameInItsOwnFolder() {
  const { reader, entry, home } = await openLibrary({ 'ROMs/nes/A/A.nes': '', [`${COVERS}/A/A.png`]: '' });
  const onChange = vi.fn();
  const resolver = new MediaResolver(onChange);
  const [system] = reader.systems();
  return {
    home,
    onChange,
    resolver,
    cover: async () => (await resolver.find(reader.setup(), system, [entry('A/A.nes')]))[0].cover?.[0].path,
    assertReadable: () => resolver.assertReadable(reader.setup(), system),
  };
}

test.each([
  ['readdir', `${COVERS}/A`],
  ['readdir', COVERS],
  ['stat', COVERS],
])('a media folder is reported and asked again when %s fails on %s', async (call, folder) => {
  const { home, resolver, cover, assertReadable, onChange } = await gameInItsOwnFolder();
  faults.set(`${call} ${join(home, folder)}`, () => Promise.reject(fileError('EIO')));
  expect(await cover()).toBeUndefined();
  expect(resolver.listings.problems()).toMatchObject([
    { file: join(home, folder), message: 'This folder of media cannot be read: the drive reports an error.' },
  ]);
  expect(assertReadable).toThrow('cannot be read');

  faults.clear();
  vi.setSystemTime(Date.now() + 5000);
  await expect.poll(cover).toBe(join(home, COVERS, 'A/A.png'));
  expect(onChange).toHaveBeenCalled();
  expect(resolver.listings.problems()).toEqual([]);
});

test('a cover that was found stays while its folder fails', async () => {
  const { home, resolver, cover } = await gameInItsOwnFolder();
  const file = await cover();
  faults.set(`stat ${join(home, COVERS)}`, () => Promise.reject(fileError('EIO')));
  vi.setSystemTime(Date.now() + 5000);
  await cover();
  await expect.poll(() => resolver.listings.problems().length).toBeGreaterThan(0);
  expect(await cover()).toBe(file);
});

test('a folder that answers late is announced when it does', async () => {
  const { home, resolver, cover, onChange } = await gameInItsOwnFolder();
  let answer = null;
  const late = new Promise((resolve) => {
    answer = resolve;
  });
  faults.set(`readdir ${join(home, COVERS, 'A')}`, () => late);
  resolver.listings.timeoutMs = 200;
  expect(await cover()).toBeUndefined();

  answer([{ name: 'A.png', isDirectory: () => false, isSymbolicLink: () => false }]);
  await expect.poll(() => onChange.mock.calls.length).toBeGreaterThan(0);
  await expect.poll(cover).toBe(join(home, COVERS, 'A/A.png'));
});
