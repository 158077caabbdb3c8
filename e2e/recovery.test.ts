import { renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { divan } from '../test-support/cli.ts';
import { folderWith, gamelistXml, readText } from '../test-support/files.ts';
import { expectAccessible } from './support/accessibility.ts';
import { expect, test } from './support/app.ts';
import { ALPHA, BETA, NES_LIST, SMALL_LIBRARY } from './support/libraries.ts';

/** Files are recognised by their content, so each game needs its own. */
const LIBRARY = { ...SMALL_LIBRARY, 'ROMs/nes/alpha.nes': 'alpha', 'ROMs/nes/beta.nes': 'beta' };

const expectList = (home, ...games) => expect.poll(() => readText(home, NES_LIST)).toBe(gamelistXml(...games));

async function scannedHome(files = LIBRARY) {
  const home = folderWith(files);
  await divan(home, ['list']);
  return home;
}

/** The file is dated back, so that Divan takes the other program to have finished. */
function writeList(home, ...games) {
  const file = join(home, NES_LIST);
  const earlier = new Date(Date.now() - 60_000);
  writeFileSync(file, gamelistXml(...games));
  utimesSync(file, earlier, earlier);
}

/** The games keep their names and get other content, so Divan cannot be sure of them. */
function zipGames(home) {
  for (const name of ['alpha', 'beta']) {
    rmSync(join(home, `ROMs/nes/${name}.nes`));
    writeFileSync(join(home, `ROMs/nes/${name}.zip`), `zipped ${name}`);
  }
}

test('a gamelist that another program has spoiled is compared with its backup and restored', async ({ open }) => {
  const home = await scannedHome();
  const spoiled = { ...ALPHA, genre: 'Unknown' };
  writeList(home, spoiled);
  const { page, pad, dialog, current, select, moveTo } = await open(home);
  await pad.press('start');
  await select('Library', 'Check for changes');
  await expect(page.getByRole('status')).toHaveText('The library is up to date.');
  await select('Backups', 'Nintendo Entertainment System');
  const beside = dialog.locator('aside');
  await moveTo('Before it lost entries');
  await expect(current).toContainText('2 entries');
  await expect(beside.locator('strong, li')).toContainText([
    '1 entry comes back',
    'Beta',
    '1 entry changes',
    'Alpha Genre',
  ]);
  await expectAccessible(page);

  await pad.press('a');
  await expect(dialog).toContainText('Genre: Unknown → Puzzle');
  await select('Cancel');
  await expect(beside).toBeVisible();
  await expectList(home, spoiled);
  await pad.press('a');
  await expect(dialog).toHaveAccessibleName('Restore this backup?');
  await select('Restore');
  await expectList(home, ALPHA, BETA);
  await expect(beside).toContainText('The gamelist is exactly this now.');

  await pad.press('b b b');
  await select('Edit history', 'Nintendo Entertainment System: backup restored', 'Undo');
  await expectList(home, spoiled);
});

test('a file that is renamed while Divan runs keeps its entry, and a notice says so', async ({ open }) => {
  const home = await scannedHome();
  const { page, pad, games } = await open(home);
  await pad.press('a');
  renameSync(join(home, 'ROMs/nes/alpha.nes'), join(home, 'ROMs/nes/First (USA).nes'));
  await expect(page.getByRole('status')).toContainText('Alpha: followed to First (USA).nes');
  await expectList(home, { ...ALPHA, path: './First (USA).nes' }, BETA);
  await expect(games).toHaveText(['More', 'Alpha', 'Beta']);
});

test('doubtful files are reviewed with the pad: later, the same game, and another game', async ({ open }) => {
  const home = await scannedHome();
  zipGames(home);
  const { page, pad, dialog, current, select } = await open(home);
  const statusLine = page.locator('.status-line');
  await expect(statusLine).toHaveText('2 moved files: see Menu, Library');
  await pad.press('start');
  await select('Library');
  await expect(current).toHaveText('Moved files2');
  await select('Moved files', 'alpha.zip');
  await expect(dialog).toContainText(join(home, 'ROMs/nes/alpha.nes'));
  await expect(dialog).toContainText(join(home, 'ROMs/nes/alpha.zip'));
  await select('Later');
  await expect(dialog.getByRole('menuitem')).toHaveCount(2);
  await expectAccessible(page);

  await select('alpha.zip', 'Same game');
  await expect(dialog.getByRole('menuitem')).toHaveCount(1);
  await select('beta.zip', 'Another game');
  await expect(dialog).toContainText('No game is waiting.');
  await expectList(home, { ...ALPHA, path: './alpha.zip' }, BETA);
  await expect(statusLine).toHaveText('');
});

test('kiosk mode follows a renamed file too, and tells of neither that nor a review', async ({ open }) => {
  const home = await scannedHome();
  const { page, pad, games } = await open(home, '--force-kiosk');
  await pad.press('a');
  renameSync(join(home, 'ROMs/nes/alpha.nes'), join(home, 'ROMs/nes/first.nes'));
  rmSync(join(home, 'ROMs/nes/beta.nes'));
  writeFileSync(join(home, 'ROMs/nes/beta.zip'), 'zipped beta');
  await expectList(home, { ...ALPHA, path: './first.nes' }, BETA);
  await expect(games).toHaveText(['More', 'Alpha', 'beta']);
  expect(await page.getByRole('status').count()).toBe(0);
  await expect(page.locator('.status-line')).toHaveText('');
});

test('an undo that cannot be done says why, and the edit stays in the history', async ({ open }) => {
  const home = folderWith(LIBRARY);
  await divan(home, ['edit', join(home, 'ROMs/nes/beta.nes'), 'genre=Rally']);
  writeList(home, ALPHA, { ...BETA, genre: 'Driving' });
  const { pad, dialog, current, select } = await open(home);
  await pad.press('start');
  await select('Edit history', 'Beta: genre', 'Undo');
  await expect(dialog).toHaveAccessibleName('The edit was not undone');
  await expect(dialog).toContainText('What it changed has been changed again since.');
  await select('OK');
  await expect(current).toContainText('Beta: genre');
  await expect(current).not.toContainText('Undone');
});

test('a change to a collection that another program is writing is kept, and says that it waits', async ({ open }) => {
  const collection = 'ES-DE/collections/custom-Best.cfg';
  const home = await scannedHome({ ...LIBRARY, [collection]: '%ROMPATH%/nes/beta.nes\n' });
  const { pad, dialog, current, select, selected } = await open(home);
  await pad.press('a down');
  await expect(selected).toHaveText('Alpha');
  await pad.press('select');
  await select('Collections');
  await expect(current).toHaveText('Best');
  writeFileSync(join(home, collection), '');
  await pad.press('a');
  await expect(dialog).toHaveAccessibleName('Kept, but not yet written');
  await select('OK');
  await expect(current).toBeChecked();
  writeFileSync(join(home, collection), '%ROMPATH%/nes/beta.nes\n');
  await expect.poll(() => readText(home, collection)).toBe('%ROMPATH%/nes/beta.nes\n%ROMPATH%/nes/alpha.nes\n');
});
