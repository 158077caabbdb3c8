import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openBackend } from '../../test-support/backend.ts';
import { touched, writeFiles } from '../../test-support/files.ts';

test("game folders stay watched after the scanner's thread has ended, and after a scan of another system", async () => {
  const { home, backend, groups } = await openBackend(touched('ROMs/nes/A/A.nes', 'ROMs/gb/B/B.gb'));
  await backend.session.follow();
  await delay(9000);
  writeFiles(home, touched('ROMs/gb/B/C.gb'));
  await expect.poll(groups, { timeout: 30_000 }).toMatchObject({ nes: 1, gb: 2 });
  writeFiles(home, touched('ROMs/nes/A/D.nes'));
  await expect.poll(groups, { timeout: 30_000 }).toMatchObject({ nes: 2, gb: 2 });
}, 90_000);
