import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, readText } from '../../test-support/files.ts';
import { conventionalFolders, findFolders } from './folders.ts';
import { SettingsFile } from './settings-file.ts';

test('a wrong value costs only itself, and unknown keys survive a save', () => {
  const folder = folderWith({
    'settings.json': '\ufeff{\n // mine\n "setup": "amiga",\n "romFolder": "/a//b", "future": 1,\n}',
  });
  const settings = new SettingsFile(folder);
  expect(settings.values).toEqual({ romFolder: '/a//b' });
  expect(settings.problems[0]).toMatchObject({ line: 3, message: expect.stringContaining('"setup"') });
  settings.update({ showClock: true });
  expect(parse(readText(folder, 'settings.json').slice(1))).toMatchObject({ version: 1, future: 1, showClock: true });
});

test('a file that cannot be read is set aside whole and reported', () => {
  const folder = folderWith({ 'settings.json': '{ "setup": ' });
  utimesSync(join(folder, 'settings.json'), 0, 0);
  const [problem] = new SettingsFile(folder).problems;
  expect(readText(problem.file)).toBe('{ "setup": ');
});

test("a newer Divan's settings are refused and left as they are", () => {
  const folder = folderWith({ 'settings.json': '{"version":2}' });
  expect(() => new SettingsFile(folder)).toThrow(/newer Divan/);
  expect(readdirSync(folder)).toEqual(['settings.json']);
});

test('folders follow XDG, unless --home or a portable marker says otherwise', () => {
  vi.stubEnv('XDG_DATA_HOME', '/xdg');
  onTestFinished(() => void vi.unstubAllEnvs());
  const portable = folderWith({ 'divan.portable': '' });
  expect(findFolders().data).toBe('/xdg/divan');
  expect(findFolders('/other').data).toBe('/other/.local/share/divan');
  expect(findFolders(undefined, portable).data).toBe(join(portable, 'divan-data/data'));
  expect(conventionalFolders('/Users/a', {}, 'darwin').cache).toBe('/Users/a/Library/Caches/Divan');
});
