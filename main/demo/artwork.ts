import { join } from 'node:path';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { PROGRAM_ROOT } from '../program.ts';
import { DEMO_LIBRARY, type DemoGame } from './games.ts';
import { type Drawing, fillGradient, hsla, LANDSCAPES } from './landscapes.ts';
import { seededRandom } from './seeded-random.ts';

const FONT = 'Divan Demo';
const PIXEL = 4;

GlobalFonts.registerFromPath(join(PROGRAM_ROOT, 'themes/divan/generated/fonts/bold.ttf'), FONT);

function painted(game: DemoGame, width: number, height: number, seed: string) {
  const canvas = createCanvas(width, height);
  const drawing: Drawing = {
    context: canvas.getContext('2d'),
    width,
    height,
    hue: game.hue,
    random: seededRandom(game.title + seed),
  };
  LANDSCAPES[game.landscape](drawing);
  return { canvas, drawing };
}

export function paintCover(game: DemoGame): Promise<Buffer> {
  const { canvas, drawing } = painted(game, 600, 840, 'cover');
  const { context, width, height } = drawing;
  const words = game.title.toUpperCase().split(' ');
  const lines = [words.slice(0, -1).join(' '), words.at(-1) ?? ''];
  context.textAlign = 'center';
  context.font = `100px "${FONT}"`;
  const widestLine = Math.max(...lines.map((line) => context.measureText(line).width));
  const size = Math.min(104, (100 * width * 0.82) / widestLine);
  context.font = `${size}px "${FONT}"`;
  for (const [at, line] of lines.entries()) {
    context.fillStyle = at === 0 ? '#ffffff' : hsla(drawing, 125, 100, 82);
    context.fillText(line, width / 2, 52 + size * 0.95 * (at + 1));
  }
  fillGradient(drawing, height * 0.85, height, ['rgba(0,0,0,0)', 'rgba(0,0,0,0.55)']);
  context.font = `22px "${FONT}"`;
  context.letterSpacing = '6px';
  context.fillStyle = 'rgba(255,255,255,0.85)';
  context.fillText('DIVAN DEMO', width / 2, height - 34);
  return canvas.encode('jpeg', 90);
}

/** Paints the same landscape in large pixels, with a hero and something to collect. */
export function paintScreenshot(game: DemoGame): Promise<Buffer> {
  const { canvas: small, drawing } = painted(game, 240, 150, 'screen');
  const { context, random } = drawing;
  const block = (color: string, x: number, y: number, width: number, height: number) => {
    context.fillStyle = color;
    context.fillRect(x, y, width, height);
  };
  const ledges = [
    [14, 126, 56],
    [92, 110, 40],
    [152, 96, 32],
    [196, 120, 44],
  ] as const;
  for (const [x, y, width] of ledges) {
    block(hsla(drawing, -10, 50, 9), x, y, width, 7);
    block(hsla(drawing, 120, 85, 70), x, y, width, 2);
    const isHeroLedge = x <= 20;
    if (isHeroLedge) continue;
    for (let coin = x + 8; coin < x + width - 6; coin += 9) block('#ffe27a', coin, y - 10, 3, 4);
  }
  // The hero is random on the left and mirrored, which is all that it takes to look like a creature.
  for (let cell = 0; cell < 24; cell++) {
    const column = cell % 4;
    const row = Math.floor(cell / 4);
    const isEye = column === 2 && row === 1;
    if (isEye) continue;
    const isFilled = random() < 0.3 + column * 0.22 || row === 2;
    if (!isFilled) continue;
    for (const x of [column, 7 - column]) block('#ffffff', 34 + x * 2, 114 + row * 2, 2, 2);
  }
  for (let life = 0; life < 3; life++) block('#ff6b81', 8 + life * 8, 8, 5, 5);
  const canvas = createCanvas(small.width * PIXEL, small.height * PIXEL);
  const enlarged = canvas.getContext('2d');
  enlarged.imageSmoothingEnabled = false;
  enlarged.drawImage(small, 0, 0, canvas.width, canvas.height);
  return canvas.encode('jpeg', 92);
}

function paintLogo({ title }: DemoGame): Promise<Buffer> {
  const canvas = createCanvas(1200, 200);
  const context = canvas.getContext('2d');
  context.font = `130px "${FONT}"`;
  context.lineWidth = 22;
  context.lineJoin = 'round';
  context.strokeStyle = '#1b1230';
  context.fillStyle = '#ffe27a';
  context.strokeText(title.toUpperCase(), 20, 150, 1160);
  context.fillText(title.toUpperCase(), 20, 150, 1160);
  return canvas.encode('png');
}

/** Paints one made-up game's pictures, to try a recipe for artwork on. */
export async function paintSample(): Promise<Record<'cover' | 'screenshot' | 'marquee', Buffer>> {
  const game = Object.values(DEMO_LIBRARY)[0]?.games[0] as DemoGame;
  return { cover: await paintCover(game), screenshot: await paintScreenshot(game), marquee: await paintLogo(game) };
}
