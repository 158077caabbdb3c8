import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { createCanvas } from '@napi-rs/canvas';
import { median } from './report.ts';

const WIDTH = 1280;
const HEIGHT = 720;
const CELL = 80;
const PIXEL_BYTES = 4;
/** How far a pixel must be from the background to count as part of the view, and how far it may be from itself. */
const DETAIL_CONTRAST = 48;
const TOLERANCE = 16;
/** The rest may be a clock, or a description that scrolls. */
const MATCHING_SHARE = 0.9;
const POLL_MS = 4;
const STILL_MS = 500;
const TIMEOUT_MS = 15_000;

/** The made-up covers differ only in hue, which these two values leave out. So it does not matter which games show. */
const toneAt = (bytes, at) => ({
  high: Math.max(bytes[at], bytes[at + 1], bytes[at + 2]),
  low: Math.min(bytes[at], bytes[at + 1], bytes[at + 2]),
});
const distance = (a, b) => Math.max(Math.abs(a.high - b.high), Math.abs(a.low - b.low));

/** An XWD file has a header and a table of colours before its pixels. */
const firstPixelOf = (file) => file.readUInt32BE(0) + 12 * file.readUInt32BE(76);

/** Screens one below the other, as a PNG. */
function pngOf(files) {
  const canvas = createCanvas(WIDTH, HEIGHT * files.length);
  const context = canvas.getContext('2d');
  const image = context.createImageData(canvas.width, canvas.height);
  const pixels = Buffer.concat(files.map((file) => file.subarray(firstPixelOf(file))));
  for (let at = 0; at < image.data.length; at += PIXEL_BYTES)
    image.data.set([pixels[at + 2], pixels[at + 1], pixels[at], 255], at);
  context.putImageData(image, 0, 0);
  return canvas.encodeSync('png');
}

/** The pixels of each square of the screen. The outermost may lie beside the window. */
function cellsOf(file) {
  const first = firstPixelOf(file);
  const cells = Array.from({ length: (WIDTH / CELL) * (HEIGHT / CELL) }, () => []);
  for (let y = 2; y < HEIGHT - 2; y += 2) {
    for (let x = 2; x < WIDTH - 2; x += 2) {
      const offset = first + (y * WIDTH + x) * PIXEL_BYTES;
      cells[Math.floor(y / CELL) * (WIDTH / CELL) + Math.floor(x / CELL)].push({ offset, ...toneAt(file, offset) });
    }
  }
  return cells;
}

/** Picks the pixel that stands out most in each square that has text or a picture, and some of the background. */
function samplesOf(file) {
  const cells = cellsOf(file);
  const corners = cells.map(([first]) => first);
  const usual = { high: median(corners.map(({ high }) => high)), low: median(corners.map(({ low }) => low)) };
  const contrast = (pixel) => distance(pixel, usual);
  const details = cells
    .map((pixels) => pixels.reduce((best, pixel) => (contrast(pixel) > contrast(best) ? pixel : best)))
    .filter((pixel) => contrast(pixel) > DETAIL_CONTRAST);
  const background = corners.filter((pixel) => contrast(pixel) <= TOLERANCE).filter((_, at) => at % 8 === 0);
  return { file, background, details };
}

/** Starts an X server whose pixels lie in a file, where they can be read without asking anyone. */
export async function openScreen(folder) {
  const args = ['-displayfd', '1', '-screen', '0', `${WIDTH}x${HEIGHT}x24`, '-fbdir', folder];
  const server = spawn('Xvfb', [...args, '-nolisten', 'tcp', '-noreset', '-nocursor'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const stop = () => server.kill();
  process.once('exit', stop);
  const ended = once(server, 'exit');
  const failure = ended.then(() => Promise.reject(new Error('Xvfb did not start.')));
  const [number] = await Promise.race([once(server.stdout, 'data'), failure]);
  const path = join(folder, 'Xvfb_screen0');
  const descriptor = openSync(path);
  const pixel = Buffer.alloc(PIXEL_BYTES);

  function isUnchanged(sample) {
    readSync(descriptor, pixel, 0, PIXEL_BYTES, sample.offset);
    return distance(toneAt(pixel, 0), sample) <= TOLERANCE;
  }
  const mostMatch = (samples) => samples.filter(isUnchanged).length >= MATCHING_SHARE * samples.length;
  const shows = ({ background, details }) => mostMatch(background) && mostMatch(details);

  async function until(picture, isShown) {
    const deadline = performance.now() + TIMEOUT_MS;
    while (shows(picture) !== isShown && performance.now() < deadline) await delay(POLL_MS);
    if (performance.now() < deadline) return;
    const comparison = join(folder, 'expected-and-seen.png');
    writeFileSync(comparison, pngOf([picture.file, readFileSync(path)]));
    console.error(
      `The screen did not come to look as expected, so this run counts as ${TIMEOUT_MS} ms. See ${comparison}.`,
    );
  }

  /** Waits until the screen shows something that stays, and gives some of its pixels. */
  async function stillPicture() {
    for (let waited = 0; waited < TIMEOUT_MS; waited += STILL_MS) {
      const picture = samplesOf(readFileSync(path));
      await delay(STILL_MS);
      if (picture.details.length > 0 && shows(picture)) return picture;
    }
    throw new Error('Nothing stays on the screen.');
  }

  return {
    env: { DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: '' },
    stillPicture,
    untilShown: (picture) => until(picture, true),
    untilGone: (picture) => until(picture, false),
    async close() {
      closeSync(descriptor);
      process.off('exit', stop);
      stop();
      await ended;
    },
  };
}
