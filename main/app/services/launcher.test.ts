import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, program, readText, retroArchWith, retroPie, writeFiles } from '../../../test-support/files.ts';
import { openLauncher, withBinOnPath } from '../../../test-support/library.ts';

const POLL = { timeout: 30_000 };
const isAlive = (pid) => existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

async function withEmulator(script, command = '~/bin/emu', more = {}) {
  const opened = await openLauncher({
    ...retroPie(command),
    'roms/nes/a.nes': '',
    'bin/emu': program(`cd "$(dirname "$0")/.."\n${script}`),
    ...more,
  });
  const pidOfGame = async () => {
    await expect.poll(() => existsSync(join(opened.home, 'pid')) && readText(opened.home, 'pid'), POLL).toMatch(/\d\n/);
    return Number(readText(opened.home, 'pid'));
  };
  return { ...opened, pidOfGame, launch: () => opened.launcher.launch(opened.entry('a.nes'), {}) };
}

describe.skipIf(process.platform !== 'linux')('on Linux', () => {
  test('a hung emulator is ended with all that it started, and counts as played', async () => {
    const { launcher, launch, pidOfGame, entry } = await withEmulator(
      'trap "" TERM; env -i sleep 600 & echo $! > pid; wait',
    );
    const launched = launch();
    const pid = await pidOfGame();
    expect((await launch()).problem.message).toBe('a is still running.');
    launcher.end();
    expect([await launched, launcher.playing, entry('a.nes').metadata.playcount]).toEqual([
      { status: 'played', waiting: [] },
      null,
      1,
    ]);
    await expect.poll(() => isAlive(pid), POLL).toBe(false);
  });

  test('a game that a launcher leaves behind is waited for, and can be ended', async () => {
    const { launcher, launch, pidOfGame, home } = await withEmulator(
      "sh -c 'while kill -0 $0; do sleep 0.05; done; echo $$ > pid; exec sleep 600' $$ >/dev/null 2>&1 &",
    );
    const launched = launch();
    const pid = await pidOfGame();
    expect([launcher.playing?.title, existsSync(join(home, 'roms/nes/gamelist.xml'))]).toEqual(['a', false]);
    launcher.end();
    expect([await launched, isAlive(pid)]).toEqual([{ status: 'played', waiting: [] }, false]);
  });
});

test('a launch in the background is handed off, and ends when the user is back', async () => {
  const { launcher, launch, home } = await withEmulator('', '%RUNINBACKGROUND% ~/bin/emu', {
    '.emulationstation/scripts/game-end/note': program('touch "$(dirname "$0")/../../../ended"'),
  });
  expect([await launch(), existsSync(join(home, 'ended'))]).toEqual([
    { status: 'played', waiting: [], handedOff: true },
    false,
  ]);
  await launcher.returned();
  expect(existsSync(join(home, 'ended'))).toBe(true);
});

test('a missing BIOS stops no launch, and is blamed only after one has failed', async () => {
  const files = {
    ...retroArchWith(['opera'], '[ -e "$(dirname "$0")/fail" ] && exit 1; exit 0'),
    '.config/retroarch/cores/opera_libretro.info':
      'firmware0_path = "needed.bin"\nfirmware1_path = "spare.bin"\nfirmware1_opt = "true"',
    'ROMs/3do/a.iso': '',
  };
  const { launcher, entry, home } = await openLauncher(withBinOnPath(folderWith(files)));
  const launch = () => launcher.launch(entry('a.iso'), {});
  expect((await launch()).status).toBe('played');
  writeFiles(home, { 'bin/fail': '' });
  const { details } = (await launch()).problem;
  expect(details.filter((line) => line.includes('BIOS'))).toEqual([
    expect.stringContaining(`${home}/.config/retroarch/system/needed.bin: The required`),
  ]);
  writeFiles(home, { '.config/retroarch/system/needed.bin': '' });
  expect(JSON.stringify(await launch())).not.toContain('BIOS');
});
