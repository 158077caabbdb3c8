import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { DIST, ROOT } from './bundles.ts';
import { write } from './files.ts';

/** The packages make every size and format from the large one. The window loads the small one at each start. */
const SIDES = { 'icon.png': 1024, 'icon-small.png': 128 };

/** The logo on a dark tile. */
export async function buildIcons(): Promise<void> {
  const logo = readFileSync(join(ROOT, 'renderer/logo.svg'), 'utf8').replace('<svg ', '<svg width="800" height="520" ');
  const image = await loadImage(Buffer.from(logo));
  for (const [name, side] of Object.entries(SIDES)) {
    const canvas = createCanvas(side, side);
    const context = canvas.getContext('2d');
    context.fillStyle = '#1c1a2e';
    context.imageSmoothingQuality = 'high';
    context.scale(side / 100, side / 100);
    context.roundRect(6, 6, 88, 88, 20);
    context.fill();
    context.drawImage(image, 16, 28, 68, 44.2);
    write(join(DIST, name), canvas.encodeSync('png'));
  }
}
