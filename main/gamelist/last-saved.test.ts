import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, gamelistXml } from '../../test-support/files.ts';
import { LastSaved } from './last-saved.ts';
import { loadGamelist } from './load.ts';

const CONTEXT = { name: 'nes', romFolder: '/roms/nes', home: '/home/me', layered: false };
const LIST = gamelistXml({ path: './a.nes', desc: 'long '.repeat(100_000), name: 'Alpha' });

function justSaved() {
  const file = join(folderWith({ 'gamelist.xml': LIST }), 'gamelist.xml');
  const saved = { gamelist: loadGamelist(file, CONTEXT), digest: 'a digest' };
  const lastSaved = new LastSaved();
  lastSaved.keep(saved);
  return { file, saved, lastSaved };
}

test('the last save is given back once while the file is as it was', () => {
  const { file, saved, lastSaved } = justSaved();
  expect(lastSaved.take(file, CONTEXT)).toBe(saved);
  expect(lastSaved.take(file, CONTEXT)).toBeUndefined();
});

test.each([
  ['changed at the same size', (file) => writeFileSync(file, LIST.replace('Alpha', 'Omega'))],
  ['grown', (file) => writeFileSync(file, `${LIST}\n`)],
  ['shrunk', (file) => writeFileSync(file, LIST.slice(0, -1))],
  ['gone', rmSync],
])('it is not used for a file that has %s', (_, change) => {
  const { file, lastSaved } = justSaved();
  change(file);
  expect(lastSaved.take(file, CONTEXT)).toBeUndefined();
});
