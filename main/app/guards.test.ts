import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openBackend } from '../../test-support/backend.ts';
import { gamelistXml, link, writeFiles } from '../../test-support/files.ts';

const withManual = (manual) => ({
  'ROMs/nes/a.nes': '',
  'ROMs/nes/docs/a.pdf': '%PDF-',
  'ROMs/nes/docs/out.txt': link('../../../Documents/notes.txt'),
  'ROMs/nes/gamelist.xml': gamelistXml({ path: './a.nes', manual }),
  'Documents/notes.txt': 'Private',
  'Documents/taxes.pdf': '%PDF-',
});

async function documentsOf({ backend, call, idOf }) {
  const id = await idOf('nes', 'a');
  const asset = await backend.findAsset({ kind: 'media', steps: [String(id), 'manual'] });
  return { listed: (await call('exhibits', { id })).length, isServed: asset !== undefined };
}

test.each([
  '~/Documents/notes.txt',
  '~/Documents/taxes.pdf',
  '../../Documents/taxes.pdf',
  '/home/someone/Documents/taxes.pdf',
  './docs/out.txt',
])("a gamelist's manual outside the ROM and media folders is not served: %s", async (manual) => {
  expect(await documentsOf(await openBackend(withManual(manual)))).toEqual({ listed: 0, isServed: false });
});

test('a manual among the games is served, and so is one that the user named', async () => {
  const app = await openBackend(withManual('./docs/a.pdf'));
  expect(await documentsOf(app)).toEqual({ listed: 1, isServed: true });
  await app.backend.session.edits.save('edit', {
    ids: [await app.idOf('nes', 'a')],
    fields: { manual: '~/Documents/taxes.pdf' },
  });
  expect(await documentsOf(app)).toEqual({ listed: 1, isServed: true });
});

test('a cover that is written over, or appears, gets a new address and is announced', async () => {
  const cover = 'ROMs/nes/images/a-thumb.png';
  const { home, backend, rows } = await openBackend({ 'ROMs/nes/a.nes': '', [cover]: 'Old' });
  await backend.session.follow();
  const revision = () => backend.session.pageState.overview().systems[0].revision;
  const media = async () => (await rows('nes'))[0].media;
  const before = await media();
  const announced = revision();
  // The write is repeated, since the watch begins a moment after the folder was first used.
  await expect
    .poll(() => writeFiles(home, { [cover]: 'New' }) && revision(), { timeout: 30_000, interval: 1000 })
    .not.toBe(announced);
  expect((await media()).cover).not.toBe(before.cover);
  writeFiles(home, { 'ROMs/nes/videos/a-video.mp4': '' });
  await expect.poll(media, { timeout: 30_000 }).toHaveProperty('video');
});

test('a command from a Pegasus file that was found among the ROMs runs only once it is approved', async () => {
  const { home, call, idOf } = await openBackend({
    'ROMs/nes/a.nes': '',
    'ROMs/nes/metadata.pegasus.txt': 'collection: NES\nextension: nes\nlaunch: touch {file.dir}/ran\n',
  });
  const id = await idOf('nes', 'a');
  const { status, command, approval } = await call('launch', { id });
  expect([status, command]).toEqual(['needsApproval', expect.stringContaining('touch')]);
  await call('launch', { id, skipOwnCommand: true });
  expect(existsSync(join(home, 'ROMs/nes/ran'))).toBe(false);
  expect(await call('launch', { id, approval })).toMatchObject({ status: 'played' });
  expect(await call('launch', { id })).toMatchObject({ status: 'played' });
  expect(existsSync(join(home, 'ROMs/nes/ran'))).toBe(true);
});
