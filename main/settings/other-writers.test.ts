import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, utimesSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, readText } from '../../test-support/files.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { SettingsFile } from './settings-file.ts';

vi.mock('../files/atomic-write.ts', { spy: true });

const GOOD = '{\n  "version": 1,\n  // for the children\n  "uiMode": "kid",\n  "musicVolume": 10\n}\n';
const NEWER = GOOD.replace('kid', 'kiosk');

function homeSeenOnce() {
  const home = folderWith({ 'config/settings.json': GOOD });
  const open = () => new SettingsFile(join(home, 'config'), join(home, 'data'));
  return { home, file: join(home, 'config/settings.json'), open, settings: open() };
}

test.each([0, 30, 55])('a file with only %i bytes written yet is neither set aside nor replaced', (length) => {
  const { home, file, open } = homeSeenOnce();
  const writer = openSync(file, 'w');
  writeSync(writer, NEWER.slice(0, length));
  const settings = open();
  expect(settings.values).toEqual({ uiMode: 'kid', musicVolume: 10 });
  expect(settings.problems).toMatchObject([{ message: expect.stringContaining('last good version') }]);
  expect(() => settings.update({ musicVolume: 20 })).toThrow(/not changed, since another program/);
  expect(settings.values.musicVolume).toBe(10);
  writeSync(writer, NEWER.slice(length));
  closeSync(writer);
  expect(readdirSync(join(home, 'config'))).toEqual(['settings.json']);
  expect(readText(file)).toBe(NEWER);
  expect(readText(home, 'data/backups/settings/settings.json')).toBe(GOOD);

  settings.update({ musicVolume: 20 });
  expect(readText(file)).toBe(NEWER.replace('10', '20'));
  expect(settings.values).toEqual({ uiMode: 'kiosk', musicVolume: 20 });
  expect(settings.problems).toEqual([]);
});

test('a change waits for a writer that finishes soon', async () => {
  const { file, settings } = homeSeenOnce();
  const script = `fs.writeFileSync(process.argv[1], ''); console.log('truncated');
    setTimeout(() => fs.appendFileSync(process.argv[1], process.argv[2]), 150);`;
  const writer = spawn(process.execPath, ['-e', script, file, NEWER]);
  await once(writer.stdout, 'data');
  settings.update({ musicVolume: 20 });
  await once(writer, 'close');
  expect(readText(file)).toBe(NEWER.replace('10', '20'));
});

function writeJustBeforeNextSave(file, text) {
  vi.mocked(writeAtomically).mockImplementationOnce((...args) => {
    writeFileSync(file, text);
    writeAtomically(...args);
  });
}

test('what another program writes just before the rename is not overwritten', () => {
  const { file, settings } = homeSeenOnce();
  writeJustBeforeNextSave(file, NEWER);
  settings.update({ musicVolume: 20 });
  expect(readText(file)).toBe(NEWER.replace('10', '20'));
  writeJustBeforeNextSave(file, '{ "ui');
  expect(() => settings.update({ musicVolume: 30 })).toThrow(/another program/);
  expect(readText(file)).toBe('{ "ui');
});

test('a file that was made much smaller by hand is used, and its full version stays in the backups', () => {
  const { home, file, open } = homeSeenOnce();
  writeFileSync(file, '{ "musicVolume": 5 }');
  expect(open().values).toEqual({ musicVolume: 5 });
  const backups = join(home, 'data/backups/settings');
  expect(readdirSync(backups).map((name) => readText(backups, name))).toContain(GOOD);
});

test('a file that has long been empty can be saved to, and its full version stays in the backups', () => {
  const { home, file, open } = homeSeenOnce();
  writeFileSync(file, '');
  utimesSync(file, 0, 0);
  open().update({ remote: true });
  expect(JSON.parse(readText(file))).toEqual({ version: 1, remote: true });
  const backups = join(home, 'data/backups/settings');
  expect(readdirSync(backups).map((name) => readText(backups, name))).toContain(GOOD);
});
