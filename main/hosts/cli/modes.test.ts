import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { divan } from '../../../test-support/cli.ts';
import { folderWith, gamelistXml, retroPie, writeFiles } from '../../../test-support/files.ts';

const KID_MODE = { '.config/divan/settings.json': '{ "uiMode": "kid" }' };
const REFUSED = { code: 1, stdout: '', stderr: expect.stringContaining('Kiosk and kid mode do not allow that.') };
const FAMILY = {
  ...retroPie(),
  'roms/nes/kid.nes': '',
  'roms/nes/grown.nes': '',
  'roms/nes/gamelist.xml': gamelistXml({ path: './kid.nes', kidgame: true }, { path: './grown.nes', rating: 'gory' }),
  'plain/theme.xml':
    '<theme><formatVersion>4</formatVersion><view name="system,basic"><text name="a" extra="true"><text>A</text></text></view></theme>',
};

test.each([
  ['theme install ~/plain'],
  ['theme update'],
  ['export --format pegasus --out ~/out'],
  ['restore'],
  ['relink'],
  ['history'],
  ['doctor'],
  ['undo'],
  ['scrape --from ~/plain'],
  ['account igdb --forget'],
])('kid mode refuses divan %s', async (command) => {
  const home = folderWith({ ...FAMILY, ...KID_MODE });
  const args = command.split(' ').map((word) => word.replace('~', home));
  expect(await divan(home, args)).toMatchObject(REFUSED);
  expect(existsSync(join(home, 'out'))).toBe(false);
});

test("a flag or the other frontend's mode keeps a theme from being removed, and --force-full allows it", async () => {
  const home = folderWith(FAMILY);
  expect(await divan(home, ['theme', 'install', join(home, 'plain')])).toEqual({
    code: 0,
    stdout: 'Installed plain\n',
    stderr: '',
  });
  expect(await divan(home, ['theme', 'remove', 'plain', '--force-kiosk'])).toMatchObject(REFUSED);
  writeFiles(home, { '.emulationstation/es_settings.cfg': '<string name="UIMode" value="Kid" />' });
  expect(await divan(home, ['theme', 'remove', 'plain'])).toMatchObject(REFUSED);
  expect((await divan(home, ['theme', 'list'])).stdout).toContain('plain');
  expect((await divan(home, ['theme', 'remove', 'plain', '--force-full'])).stdout).toBe('Removed plain\n');
});

test('in kid mode, warnings tell nothing of the games that are hidden', async () => {
  const home = folderWith({ ...FAMILY, ...KID_MODE });
  for (const args of [['list'], ['launch', join(home, 'none.nes')]]) {
    const { stdout, stderr } = await divan(home, args);
    expect(stdout + stderr).not.toMatch(/grown|gory/);
    expect(stderr).toContain('1 problem, which only full mode shows');
  }
  expect((await divan(home, ['list', '--force-full'])).stderr).toContain('gory');
});
