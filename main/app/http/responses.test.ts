import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, readText } from '../../../test-support/files.ts';
import { openLog } from '../../log.ts';
import { respond } from './responses.ts';

test('a failure to serve is logged, without the token, and a missing file is not', async () => {
  const folder = folderWith();
  openLog(folder, false);
  const statusOf = async (path, findAsset) => (await respond(new URL(path, 'divan://app'), null, findAsset)).status;
  expect(await statusOf('/media/1/cover', async () => ({ file: join(folder, 'gone.png') }))).toBe(404);
  expect(await statusOf('/media/2/cover?token=secret', () => Promise.reject(new Error('no thumbnail')))).toBe(404);
  const logged = readText(folder, 'divan.log');
  expect(logged).toMatch(/WARN \/media\/2\/cover cannot be served.*no thumbnail/);
  expect(logged).not.toMatch(/gone\.png|secret/);
});
