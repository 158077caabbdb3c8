import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { writeFiles } from '../../test-support/files.ts';
import { indexed, startApp } from './driver.ts';
import { libraryIn } from './libraries.ts';
import { median, percentile, report } from './report.ts';

/** Each runs in the page, and gives the milliseconds that each of its steps took to be painted. */
const STEPS = {
  async 'Opening a list'() {
    const { timed, press, wait, view } = probes;
    const times = [];
    // Every second list is that of all games.
    for (let at = 0; at < 20; at++) {
      times.push(await timed(() => press('Enter'), view));
      for (const key of ['Escape', at % 4 < 2 ? 'ArrowRight' : 'ArrowLeft']) {
        await wait(450);
        press(key);
      }
      await wait(450);
    }
    press('ArrowRight');
    await wait(450);
    await timed(() => press('Enter'), view);
    return times;
  },
  async 'A search keystroke'() {
    const { timed, press, wait, textOf } = probes;
    await wait(500);
    press('/');
    await wait(500);
    const times = [];
    for (const text of 'a b am amber_o amber_otter_1 e ce s st r ra raven_d dune 7 77 w wa x puz i'.split(' ')) {
      const type = () => document.execCommand('insertText', false, text.replaceAll('_', ' '));
      document.querySelector('input').select();
      times.push(await timed(type, () => textOf('.search-results')));
      await wait(200);
    }
    document.querySelector('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    return times;
  },
  async 'A new sort or filter'() {
    const { timed, press, wait, textOf, moveTo } = probes;
    const times = [];
    const time = async (key) =>
      times.push(
        await timed(
          () => press(key),
          () => textOf('.stage [role="option"]'),
        ),
      );
    await wait(300);
    press('o');
    await moveTo('Sort by');
    // It goes up to the number of players, and back: no game has been played, so the other orders are alike.
    for (const key of ['ArrowRight', 'ArrowLeft']) {
      for (let at = 0; at < 6; at++) {
        await wait(250);
        await time(key);
      }
    }
    await moveTo('Filter');
    press('Enter');
    for (const facet of ['Genre', 'Year', 'Developer', 'Region']) {
      await moveTo(facet);
      press('Enter');
      for (let at = 0; at < 2; at++) {
        await wait(300);
        await time('Enter');
      }
      await wait(100);
      press('Escape');
    }
    return times;
  },
};

export async function answers({ folder }) {
  const app = await startApp(await indexed(libraryIn(folder, { games: 100_000 })));
  await app.settle();
  const checks = [];
  for (let at = 0; at < 3; at++) {
    const started = app.elapsed();
    await app.run(() => probes.call('rescan'));
    checks.push(app.elapsed() - started);
  }
  report('Checking 100,000 unchanged games', median(checks), 'ms', { target: 1000 });
  await app.settle();
  for (const [name, steps] of Object.entries(STEPS)) {
    const times = await app.run(`${steps}`.replace(/^async '.*?'/, 'async function'));
    const note = `median ${median(times).toFixed(0)} ms`;
    report(`${name}, 100,000: 95th percentile`, percentile(times, 0.95), 'ms', { target: 50, note });
  }
  await app.stop();
}

async function until(test) {
  while (!test()) await delay(2);
  return Date.now();
}

export async function launchAndEdit({ folder, runs }) {
  const home = await indexed(libraryIn(folder, { games: 20_000, systems: 1 }));
  const app = await startApp(writeFiles(home, { seconds: '0.1' }));
  await app.run(() => probes.timed(() => probes.press('Enter'), probes.view));
  const started = join(home, 'started');
  const gamelist = join(home, 'ES-DE/gamelists/snes/gamelist.xml');
  const times = { launch: [], shown: [], saved: [] };
  for (let at = 0; at < runs; at++) {
    await app.settle();
    const { ino } = statSync(gamelist);
    const saved = until(() => statSync(gamelist).ino !== ino);
    const [pressedAt, shown] = await app.run(async () => {
      const look = () => document.querySelector('.stage [aria-selected="true"]').innerHTML;
      return [Date.now(), await probes.timed(() => probes.press('f'), look)];
    });
    times.shown.push(shown);
    times.saved.push((await saved) - pressedAt);
    await app.settle();
    rmSync(started, { force: true });
    const launchedAt = await app.run(() => {
      const now = Date.now();
      probes.press('Enter');
      return now;
    });
    await delay(400);
    await until(() => statSync(started, { throwIfNoEntry: false })?.size);
    times.launch.push(Number(readFileSync(started, 'utf8')) - launchedAt);
  }
  await app.stop();
  const first = ([time]) => `the first ${time.toFixed(0)} ms`;
  report('Press to emulator process', median(times.launch), 'ms', { target: 50, note: first(times.launch) });
  report('One edit in 20,000: shown', median(times.shown), 'ms', { target: 50 });
  report('One edit in 20,000: on disk', median(times.saved), 'ms', { target: 250, note: first(times.saved) });
}
