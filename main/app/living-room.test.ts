import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CALLS, OPEN_CALLS } from '../../preload/contract/calls.ts';
import { openBackend, SETTINGS_FILE } from '../../test-support/backend.ts';
import { divan, listed } from '../../test-support/cli.ts';
import { folderWith, gamelistXml, picture, program, readText, retroPie } from '../../test-support/files.ts';
import { Jukebox } from './services/music.ts';
import { performPowerAction, powerCommands } from './services/power.ts';

const FAMILY = {
  ...retroPie(),
  ...Object.fromEntries(
    ['kid', 'grown', 'secret', 'Mixed/small', 'Mixed/big', 'Late/night'].map((file) => [`roms/nes/${file}.nes`, '']),
  ),
  'roms/nes/images/grown-thumb.png': picture(),
  'roms/nes/gamelist.xml': gamelistXml(
    { path: './kid.nes', kidgame: true, launchstring: 'true' },
    { path: './secret.nes', kidgame: true, hidden: true },
    { path: './Mixed/small.nes', kidgame: true },
  ).replace('</gameList>', '<folder><path>./Mixed</path><folderlink>big.nes</folderlink></folder></gameList>'),
};

test('kid mode keeps other games from every list, and from being had by their ids', async () => {
  const { backend, call, titles, search, prefer, idOf, groups } = await openBackend(FAMILY);
  const [grown, mixed, kid] = await Promise.all(['grown', 'Mixed', 'kid'].map((title) => idOf('nes', title)));
  const { approval } = await call('launch', { id: kid });
  await prefer({ uiMode: 'kid' });
  expect([await titles('nes'), await titles('nes', { folder: mixed }), await search('g'), groups()]).toEqual([
    ['Mixed', 'kid'],
    ['small'],
    [],
    { nes: 2 },
  ]);
  expect(await call('rows', { ids: [grown] })).toEqual([]);
  for (const name of ['launch', 'exhibits', 'versions', 'locate', 'plays'])
    await expect(call(name, { id: grown })).rejects.toThrow('no longer in the library');
  await expect(backend.findAsset({ kind: 'media', steps: [String(grown), 'cover'] })).rejects.toThrow();
  for (const request of [{ id: mixed }, { id: kid, approval }])
    await expect(call('launch', { ...request })).rejects.toThrow('do not allow that');
  expect(await call('launch', { id: kid, skipOwnCommand: true })).toMatchObject({ status: 'played' });
});

test('kiosk mode refuses whatever changes something, until the unlock sequence, even if a flag forced it', async () => {
  const { call, titles, home } = await openBackend(
    { ...FAMILY, [SETTINGS_FILE]: '{ "unlockSequence": "xxyy" }' },
    { forcedMode: 'kiosk' },
  );
  expect(await titles('nes')).toEqual(['Late', 'Mixed', 'grown', 'kid']);
  const guarded = Object.keys(CALLS).filter((name) => !(name in OPEN_CALLS));
  expect(guarded).toEqual(
    expect.arrayContaining([
      'edit',
      'undo',
      'setPreferences',
      'installTheme',
      'browse',
      'setMembership',
      'quit',
      'power',
    ]),
  );
  for (const name of guarded) await expect(call(name)).rejects.toThrow('do not allow that');
  await call('setVolumes', { musicVolume: 5 });
  await expect(call('setVolumes', { uiMode: 'full' })).rejects.toThrow('not valid');
  await expect(call('unlock', { sequence: 'uuddlrlrba' })).rejects.toThrow('not the unlock sequence');
  await call('unlock', { sequence: 'xxyy' });
  expect(await titles('nes')).toContain('secret');
  expect(JSON.parse(readText(home, SETTINGS_FILE))).toMatchObject({ uiMode: 'full', musicVolume: 5 });
});

test("what the user chose in their frontend holds until Divan's own setting says otherwise", async () => {
  const chosen = {
    UIMode: 'Kiosk',
    DefaultSortOrder: 'rating, descending',
    InputControllerType: 'ps4',
    ScreensaverTimer: 120_000,
    ScreensaverType: 'video',
    SoundVolumeVideos: 900,
    ApplicationLanguage: 'de_DE',
  };
  const { backend } = await openBackend({
    'ROMs/nes/a.nes': '',
    'ES-DE/settings/es_settings.xml': Object.entries(chosen)
      .map(([name, value]) => `<string name="${name}" value="${value}"/>`)
      .join('\n'),
    [SETTINGS_FILE]: '{ "screensaver": "dim" }',
  });
  expect(backend.session.preferences.current).toMatchObject({
    ...{ uiMode: 'kiosk', sort: { by: 'rating', descending: true }, glyphs: 'playstation', language: 'de' },
    ...{ screensaver: 'dim', screensaverMinutes: 2, videoVolume: 80 },
  });
});

test('documents are found among the manuals and beside the game, but a game is no document', async () => {
  const { call, idOf, backend } = await openBackend({
    'ROMs/megadrive/Run.md': 'A ROM',
    'ROMs/megadrive/Run.txt': Buffer.from('caf\xe9', 'latin1'),
    'ROMs/megadrive/media/manuals/Run.md': '# Guide',
    'ROMs/megadrive/media/manuals/Run.pdf': '%PDF-',
    'ROMs/megadrive/media/covers/Run.png': picture(),
  });
  const id = await idOf('megadrive', 'Run');
  expect((await call('exhibits', { id })).map(({ format, label }) => `${format} ${label}`)).toEqual([
    'image Cover',
    'pdf Manual',
    'markdown Run.md',
    'text Run.txt',
  ]);
  expect(await backend.findAsset({ kind: 'exhibit', steps: [String(id), '3'] })).toMatchObject({ content: 'café' });
});

test('music plays every track once before any again, and never one twice running', async () => {
  const [folder, jukebox] = [
    folderWith({ 'a.mp3': '', 'Album/b.OGG': '', 'c.flac': '', 'cover.jpg': '' }),
    new Jukebox(),
  ];
  const titles = [];
  while (titles.length < 30) titles.push((await jukebox.next(folder)).title);
  for (let at = 0; at < titles.length; at += 3) expect(titles.slice(at, at + 3).sort()).toEqual(['a', 'b', 'c']);
  expect(titles.filter((title, at) => title === titles[at + 1])).toEqual([]);
  expect(await jukebox.next(join(folder, 'none'))).toBeUndefined();
});

test.runIf(process.platform === 'linux')(
  'power actions have a command on each platform, and a refusal is passed on',
  async () => {
    expect(['linux', 'win32', 'darwin'].map((platform) => powerCommands('reboot', platform)[0].join(' '))).toEqual([
      'systemctl reboot',
      'shutdown /r /t 0',
      'osascript -e tell application "System Events" to restart',
    ]);
    // Only the stand-in can be found.
    vi.stubEnv('PATH', folderWith({ systemctl: program('echo "Access denied to $1" >&2; exit 1') }));
    try {
      await expect(performPowerAction('suspend')).rejects.toThrow(/refused.*Access denied to suspend/s);
    } finally {
      vi.unstubAllEnvs();
    }
  },
);

test('the command line is bound by the mode too', async () => {
  const home = folderWith({ ...FAMILY, [SETTINGS_FILE]: '{ "uiMode": "kid" }' });
  const grown = join(home, 'roms/nes/grown.nes');
  const runs = [
    ['launch', grown],
    ['edit', grown, 'kidgame=true'],
    ['--force-full', 'launch', grown],
  ];
  const results = await Promise.all(runs.map((args) => divan(home, args)));
  expect(results.map(({ code, stderr }) => [code, stderr.includes('do not allow')])).toEqual([
    [1, true],
    [1, true],
    [0, false],
  ]);
  expect((await listed(home)).map(({ name }) => name)).toEqual(['kid', 'small']);
});
