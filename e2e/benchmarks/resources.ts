import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { writeFiles } from '../../test-support/files.ts';
import { installVirtualPads } from '../support/virtual-pad.ts';
import { indexed, startApp, startEmptyWindow } from './driver.ts';
import { libraryIn } from './libraries.ts';
import { report, reportRatio } from './report.ts';
import { holdToEnd } from './scrolling.ts';

const LAUNCHES = 50;
const GAMES_LOOKED_AT = 400;
/** Threads that have nothing to do end within this time. */
const REST_MS = 10_000;
const QUIET_SECONDS = 10;

async function framesDrawn({ toPage, events }) {
  let frames = 0;
  const count = ({ params }) => {
    frames += params.value.filter(({ name }) => name === 'DrawFrame').length;
  };
  events.on('Tracing.dataCollected', count);
  await toPage('Tracing.start', { categories: '-*,disabled-by-default-devtools.timeline.frame' });
  await delay(3000);
  await Promise.all([once(events, 'Tracing.tracingComplete'), toPage('Tracing.end')]);
  events.off('Tracing.dataCollected', count);
  return frames;
}

async function reportQuiet(app, name, target) {
  const before = app.busySeconds();
  await delay(1000 * QUIET_SECONDS);
  report(`${name}: of a core`, (100 * (app.busySeconds() - before)) / QUIET_SECONDS, '%', { target });
  report(`${name}: frames drawn`, await framesDrawn(app), '', { target: 0 });
}

/** A long description scrolls through once, and then rests. */
async function reportDescription(app) {
  await app.run(async () => {
    const isScrolling = () => document.querySelector('.paragraph').getAnimations().length > 0;
    for (let waited = 0; !isScrolling(); waited += 100) {
      if (waited > 20_000) throw new Error('The description does not scroll.');
      await probes.wait(100);
    }
  });
  const before = app.busySeconds();
  await delay(2000);
  report('While a long description scrolls: of a core', (100 * (app.busySeconds() - before)) / 2, '%');
  await app.run(() => Promise.all(document.getAnimations().map(({ finished }) => finished)).then(() => {}));
  await app.settle();
  await reportQuiet(app, 'Idle, with a long description', 2);
}

export async function quiet({ folder }) {
  const home = await indexed(libraryIn(folder, { games: 10_000 }));
  const app = await startApp(writeFiles(home, { seconds: '60' }));
  await app.run(installVirtualPads);
  await delay(3000).then(app.settle);
  await reportQuiet(app, 'Idle, with a gamepad', 2);
  await app.run(() => probes.timed(() => probes.press('Enter'), probes.view).then(() => probes.wait(500)));
  await reportDescription(app);
  await app.run(() => probes.press('Enter'));
  // The offer to end the game is drawn once, and Chromium closes its sound output and collects garbage.
  await delay(20_000).then(app.settle);
  await reportQuiet(app, 'In play', 1);
  await app.run(() => probes.call('endGame'));
  await app.stop();
}

/** Runs in the page. Looks at games in two lists, each for long enough to show its pictures, and searches. */
async function browse(games) {
  const pressEach = async (keys, pause) => {
    for (const key of keys) {
      probes.press(key);
      await probes.wait(pause);
    }
  };
  await pressEach(['Enter'], 500);
  await pressEach(Array(games / 2).fill('ArrowDown'), 120);
  await pressEach(['Escape', 'ArrowRight', 'Enter'], 500);
  await pressEach(Array(games / 2).fill('PageDown'), 120);
  await pressEach(['Escape', 'ArrowLeft', 'Enter'], 500);
  await probes.call('search', { text: 'amber' });
}

export async function memory({ folder, minutes }) {
  const empty = await startEmptyWindow(folder);
  await delay(3000);
  const baseline = empty.megabytes();
  await empty.stop();
  report('Memory of the empty window', baseline, 'MB');
  const home = await indexed(libraryIn(folder, { games: 100_000 }));
  const app = await startApp(writeFiles(home, { seconds: '0.05' }));
  const reportMemory = async (when, target) => {
    await app.settle().then(() => delay(REST_MS));
    reportRatio(`Memory, 100,000, ${when}`, app.megabytes(), baseline, 'MB', target);
  };
  await reportMemory('at rest', 1.5);
  await app.run(browse, GAMES_LOOKED_AT);
  await reportMemory(`after ${GAMES_LOOKED_AT} games`, 2);
  const samples = [];
  const started = app.elapsed();
  const share = () => (app.elapsed() - started) / (60_000 * minutes);
  let launches = 0;
  for (let round = 0; minutes > 0 && (share() < 1 || launches < LAUNCHES); round++) {
    await app.run(holdToEnd, round % 2 ? 'ArrowUp' : 'ArrowDown');
    for (; launches < LAUNCHES * Math.min(1, share()); launches++)
      await app.run(() => {
        probes.press('Enter');
        return probes.wait(700);
      });
    samples.push(app.megabytes());
  }
  if (samples.length > 0) await reportMemory(`after ${minutes} min of scrolling`, 2);
  await app.stop();
  if (samples.length === 0) return;
  const fifths = [1, 2, 3, 4, 5].map((fifth) => samples[Math.ceil((fifth * samples.length) / 5) - 1]);
  const note = `by fifths: ${fifths.map((each) => each.toFixed(0)).join(', ')} MB`;
  report(`Growth over ${minutes} min of scrolling and ${LAUNCHES} launches`, fifths[4] / fifths[0], '×', {
    target: 1.1,
    note,
  });
}
