import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  batocera,
  gamelistXml,
  program,
  readText,
  retroPie,
  systemsXml,
  writeFiles,
} from '../../test-support/files.ts';
import { logOf, openLauncher, openLibrary } from '../../test-support/library.ts';
import { openLog } from '../log.ts';
import { EventScripts } from './event-scripts.ts';
import { scriptCommand } from './run-script.ts';

const GAME = 'A "B" $(c) & d';
const GAMES = {
  [`roms/nes/${GAME}.nes`]: '',
  'roms/nes/gamelist.xml': gamelistXml({ path: `./${GAME.replace('&', '&amp;')}.nes`, name: "It's `it`" }),
};
const ES_DE = {
  'ES-DE/custom_systems/es_systems.xml': `<loadExclusive/>${systemsXml({ name: 'nes', fullname: 'The NES', path: '~/roms/nes', extension: '.nes', command: 'sh -c "echo game >> ~/calls"' })}`,
};
const switches = (all, browsing) => ({
  'ES-DE/settings/es_settings.xml': `<bool name="CustomEventScripts" value="${all}"/><bool name="CustomEventScriptsBrowsing" value="${browsing}"/>`,
});

/** Scripts that note their folder and arguments in `~/calls`. */
function addScripts(home, root, events) {
  const note = program(`IFS='|'; echo "$(basename "$(dirname "$0")")|$*" >> '${home}/calls'`);
  writeFiles(home, Object.fromEntries(events.map((event) => [join(root, 'scripts', event, 'note.sh'), note])));
  return () =>
    existsSync(join(home, 'calls')) ? readText(home, 'calls').replaceAll(home, '~').trim().split('\n') : [];
}

async function open(files, settings = {}) {
  const { stores, home, entries } = await openLibrary({ ...GAMES, ...files });
  openLog(stores.options.folders.data, false);
  const scripts = new EventScripts(
    () => stores,
    () => settings,
  );
  return { scripts, home, gameId: entries()[0].id };
}

test("ES-DE's scripts run around the game with plain values, and library-changed follows scans and edits", async () => {
  const { home, launcher, session, entry } = await openLauncher({ ...GAMES, ...ES_DE, ...switches(true, false) });
  const calls = addScripts(home, 'ES-DE', ['game-start', 'game-end', 'library-changed']);
  const game = entry(`${GAME}.nes`);
  await launcher.launch(game, {});
  const values = `~/roms/nes/${GAME}.nes|It's \`it\`|nes|The NES`;
  expect(calls()).toEqual([`game-start|${values}`, 'game', `game-end|${values}`]);
  for (const step of [
    () => session.refresh(),
    () => session.edits.save('edit', { ids: [game.id], fields: { favorite: 'true' } }),
    () => writeFiles(home, { 'roms/nes/new.nes': '' }) && session.refresh(),
  ]) {
    await step();
    await session.scripts.settled();
  }
  expect(calls().slice(3)).toEqual(['library-changed|edit', 'library-changed|scan']);
});

test.each([
  [
    'ES-DE',
    ES_DE,
    'ES-DE',
    [
      'system-select|nes|The NES|~/roms/nes',
      'screensaver-end|cancel',
      'config-changed|',
      'settings-changed|',
      'poweroff|',
      'quit|',
    ],
  ],
  [
    'RetroPie',
    retroPie(),
    '.emulationstation',
    [
      'system-select|nes|input',
      'screensaver-stop|',
      'config-changed|',
      'settings-changed|',
      'quit|shutdown',
      'shutdown|',
    ],
  ],
])('%s gets its own folders and arguments', async (_, files, root, expected) => {
  const { scripts, home } = await open(files);
  const calls = addScripts(home, root, [
    'system-select',
    'screensaver-end',
    'screensaver-stop',
    'config-changed',
    'settings-changed',
    'poweroff',
    'shutdown',
    'quit',
  ]);
  for (const event of ['system-select', 'screensaver-end', 'settings-changed', 'poweroff', 'quit'])
    await scripts.fire(event, { system: 'nes' });
  expect(calls()).toEqual(expected);
});

test("Batocera's loose scripts get every event, by name", async () => {
  const { scripts, home, gameId } = await open(batocera());
  const calls = addScripts(home, '.emulationstation', ['']);
  await scripts.fire('game-start', { gameId });
  await expect
    .poll(calls, { timeout: 30_000 })
    .toEqual([`scripts|game-start|~/roms/nes/${GAME}.nes|${GAME}|It's \`it\``]);
});

test.each([
  ["ES-DE's switch is off", switches(false, true), {}, 0],
  ['only its switch for browsing is off', switches(true, false), {}, 1],
  ['Divan has them on regardless', switches(false, false), { eventScripts: true }, 2],
  ['Divan has them off', switches(true, true), { eventScripts: false }, 0],
])('where %s', async (_, files, settings, count) => {
  const { scripts, home, gameId } = await open({ ...ES_DE, ...files }, settings);
  const calls = addScripts(home, 'ES-DE', ['startup', 'game-select']);
  await Promise.all([scripts.fire('startup'), scripts.fire('game-select', { gameId })]);
  expect(calls()).toHaveLength(count);
});

test('scripts that fail, cannot run or hang are and the next still runs', async () => {
  const folder = '.config/divan/scripts/startup';
  const { scripts, home } = await open(
    {
      ...ES_DE,
      [`${folder}/1`]: program('echo sorry; exit 3'),
      [`${folder}/2`]: 'true',
      [`${folder}/3`]: program('while [ -e "$0" ]; do sleep 0.2; done'),
    },
    { scriptWaitSeconds: 0.5 },
  );
  const calls = addScripts(home, '.config/divan', ['startup']);
  await scripts.fire('startup');
  await expect.poll(calls, { timeout: 30_000 }).toEqual(['startup|']);
  for (const line of [/\/1 stopped with exit code 3/, /\/2 is not marked as executable/, /\/3 is still running/])
    await expect.poll(() => logOf(home), { timeout: 30_000 }).toMatch(line);
  expect(readText(home, '.local/share/divan/scripts.log')).toContain('sorry');
});

test('of the selections that come while a script runs, only the last is told', async () => {
  const { scripts, home } = await open(ES_DE);
  const calls = addScripts(home, 'ES-DE', ['system-select']);
  await Promise.all(['a', 'b', 'c', 'd'].map((system) => scripts.fire('system-select', { system })));
  expect(calls()).toEqual(['system-select|a|a|', 'system-select|d|d|']);
});

test('on Windows, a batch file gets its values in variables', () => {
  const { args, env } = scriptCommand('C:\\s\\start.bat', ['A & B%', ''], 'win32');
  expect([args.at(-1), Object.values(env)]).toEqual([
    '""%DIVAN_VALUE_1%" "%DIVAN_VALUE_2%" """',
    ['C:\\s\\start.bat', 'A & B%'],
  ]);
});
