import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Landscape } from './games.ts';

export interface Drawing {
  context: SKRSContext2D;
  width: number;
  height: number;
  hue: number;
  random(): number;
}

export const hsla = ({ hue }: Drawing, hueShift: number, saturation: number, lightness: number, alpha = 1): string =>
  `hsla(${(hue + hueShift + 360) % 360}, ${saturation}%, ${lightness}%, ${alpha})`;

export function fillGradient({ context, width }: Drawing, top: number, bottom: number, colors: string[]): void {
  const gradient = context.createLinearGradient(0, top, 0, bottom);
  for (const [at, color] of colors.entries()) gradient.addColorStop(at / (colors.length - 1), color);
  context.fillStyle = gradient;
  context.fillRect(0, top, width, bottom - top);
}

function shape({ context }: Drawing, color: string, points: [number, number][]): void {
  context.beginPath();
  for (const [x, y] of points) context.lineTo(x, y);
  context.fillStyle = color;
  context.fill();
}

function disc(
  { context }: Drawing,
  x: number,
  y: number,
  radius: number,
  color: string | ReturnType<SKRSContext2D['createLinearGradient']>,
): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = color;
  context.fill();
}

function stars(drawing: Drawing, downTo: number, count: number): void {
  const { width, height, random } = drawing;
  for (let star = 0; star < count; star++) {
    const x = random() * width;
    const y = random() ** 1.5 * height * downTo;
    const radius = Math.max(0.6, (random() ** 3 * height) / 380);
    disc(drawing, x, y, radius, `rgba(255,255,255,${0.3 + random() * 0.7})`);
  }
}

/** Paints dusk, with a glowing sun. Returns the sun's centre. */
function dusk(
  drawing: Drawing,
  horizon: number,
  sunY: number,
  sunSize: number,
  sunX = 0.3 + drawing.random() * 0.4,
): number {
  const { width, height } = drawing;
  fillGradient(drawing, 0, height, [hsla(drawing, 0, 60, 10), hsla(drawing, 0, 60, 10)]);
  fillGradient(drawing, 0, height * horizon, [
    hsla(drawing, -15, 65, 13),
    hsla(drawing, 10, 58, 32),
    hsla(drawing, 55, 72, 56),
    hsla(drawing, 105, 95, 74),
  ]);
  stars(drawing, horizon * 0.5, 60);
  const radius = Math.min(width, height) * sunSize;
  for (const halo of [1.9, 1.55, 1.25])
    disc(drawing, width * sunX, height * sunY, radius * halo, hsla(drawing, 110, 100, 85, 0.1));
  disc(drawing, width * sunX, height * sunY, radius, hsla(drawing, 125, 100, 90));
  return width * sunX;
}

/** Nearer layers are darker, as in evening haze. */
const layerColor = (drawing: Drawing, depth: number) =>
  hsla(drawing, 45 - depth * 55, 45 + depth * 10, 52 - depth * 44);

function ridge(drawing: Drawing, base: number, rise: number, peaks: number, color: string): void {
  const { width, height, random } = drawing;
  const lastPoint = peaks * 2;
  const outline: [number, number][] = [];
  for (let point = 0; point <= lastPoint; point++) {
    const isAtEdge = point === 0 || point === lastPoint;
    const jitter = isAtEdge ? 0 : random() * 0.7 - 0.35;
    const isPeak = point % 2 === 1;
    const elevation = isPeak ? 0.5 + random() * 0.5 : random() * 0.35;
    outline.push([((point + jitter) / lastPoint) * width, height * (base - rise * elevation)]);
  }
  shape(drawing, color, [...outline, [width, height], [0, height]]);
}

function peaks(drawing: Drawing): void {
  dusk(drawing, 0.66, 0.47, 0.17);
  for (let layer = 0; layer < 5; layer++)
    ridge(drawing, 0.64 + layer * 0.085, 0.2 - layer * 0.025, 2 + layer, layerColor(drawing, layer / 4));
}

function forest(drawing: Drawing): void {
  const { width, height, random } = drawing;
  dusk(drawing, 0.7, 0.45, 0.13);
  ridge(drawing, 0.66, 0.13, 2, layerColor(drawing, 0));
  for (let layer = 1; layer < 5; layer++) {
    const color = layerColor(drawing, layer / 4);
    const ground = height * (0.63 + layer * 0.085);
    const tall = height * (0.07 + layer * 0.035);
    shape(drawing, color, [
      [0, ground],
      [width, ground],
      [width, height],
      [0, height],
    ]);
    for (let x = -random() * tall * 0.3; x < width + tall; x += tall * (0.22 + random() * 0.3)) {
      const size = tall * (0.65 + random() * 0.6);
      for (const tier of [0, 0.25, 0.5]) {
        const foot = ground + 1 - size * tier;
        const spread = size * (0.26 - tier * 0.22);
        shape(drawing, color, [
          [x - spread, foot],
          [x, foot - size * 0.52],
          [x + spread, foot],
        ]);
      }
    }
  }
}

function city(drawing: Drawing): void {
  const { context, width, height, random } = drawing;
  dusk(drawing, 0.8, 0.5, 0.16);
  for (let layer = 0; layer < 4; layer++) {
    const unit = height * (0.008 + layer * 0.003);
    for (let x = -unit, wide = 0; x < width; x += wide + unit * random()) {
      wide = unit * (5 + 2 * Math.floor(random() * 3));
      const top = height * (0.66 + layer * 0.085 - random() ** 2 * 0.22);
      context.fillStyle = layerColor(drawing, 0.1 + layer * 0.3);
      context.fillRect(x, top, wide, height);
      context.fillRect(x + wide / 2, top - unit * 4 * random(), unit * 0.3, unit * 4);
      context.fillStyle = hsla(drawing, 135, 100, 75, 0.25 * layer);
      for (let y = top + unit; y < height; y += unit * 2) {
        for (let column = unit; column < wide - unit; column += unit * 2)
          if (random() < 0.28) context.fillRect(x + column, y, unit * 0.9, unit);
      }
    }
  }
}

function sea(drawing: Drawing): void {
  const { context, width, height, random } = drawing;
  const sunX = dusk(drawing, 0.64, 0.58, 0.19);
  fillGradient(drawing, height * 0.64, height, [
    hsla(drawing, 40, 55, 48),
    hsla(drawing, -5, 60, 24),
    hsla(drawing, -20, 65, 10),
  ]);
  for (let y = 0.645; y < 1; y += 0.006 + (y - 0.64) * 0.07) {
    const glint = Math.min(width, height) * (0.36 - (y - 0.64) * 0.5) * (0.5 + random() * 0.6);
    context.fillStyle = hsla(drawing, 120, 100, 85, 1.1 - (y - 0.64) * 2.8);
    context.fillRect(
      sunX - glint / 2 + (random() - 0.5) * width * 0.06,
      y * height,
      glint,
      Math.max(1, height * (0.003 + (y - 0.64) * 0.015)),
    );
  }
  const x = sunX + width * (sunX > width / 2 ? -0.25 : 0.25);
  const y = height * 0.78;
  const size = height * 0.06;
  const dark = layerColor(drawing, 1);
  shape(drawing, dark, [
    [x - size * 1.2, y],
    [x + size * 1.3, y],
    [x + size * 0.8, y + size * 0.4],
    [x - size * 0.9, y + size * 0.4],
  ]);
  shape(drawing, dark, [
    [x, y - size * 0.15],
    [x, y - size * 3],
    [x + size * 1.2, y - size * 0.15],
  ]);
  shape(drawing, dark, [
    [x - size * 0.15, y - size * 0.15],
    [x - size * 0.15, y - size * 2.4],
    [x - size, y - size * 0.15],
  ]);
}

function neon(drawing: Drawing): void {
  const { context, width, height } = drawing;
  const horizon = height * 0.66;
  dusk(drawing, 0.66, 0.55, 0.25, 0.5);
  context.fillStyle = hsla(drawing, 85, 88, 67);
  for (let band = 0; band < 5; band++)
    context.fillRect(0, horizon - height * (0.02 + band * 0.026), width, height * (0.012 - band * 0.002));
  ridge(drawing, 0.665, 0.06, 6, layerColor(drawing, 0.75));
  fillGradient(drawing, horizon, height, [hsla(drawing, 10, 70, 20), hsla(drawing, -10, 70, 6)]);
  context.strokeStyle = hsla(drawing, 45, 100, 66);
  context.lineWidth = Math.max(1, height / 400);
  context.beginPath();
  for (let line = -14; line <= 14; line++) {
    context.moveTo(width / 2 + line * height * 0.05, horizon);
    context.lineTo(width / 2 + line * height * 0.26, height);
  }
  for (let line = 0; line < 8; line++)
    context.rect(-5, horizon + (height - horizon) * (line / 7) ** 2.2, width + 10, height);
  context.stroke();
}

function space(drawing: Drawing): void {
  const { context, width, height, random } = drawing;
  fillGradient(drawing, 0, height, [hsla(drawing, -10, 70, 6), hsla(drawing, 0, 62, 18), hsla(drawing, 45, 60, 34)]);
  stars(drawing, 1, 220);
  const x = width * (0.4 + random() * 0.2);
  const y = height * 0.62;
  const radius = Math.min(width, height) * 0.27;
  const ring = (from: number) => {
    for (const [size, thickness, alpha] of [
      [1.5, 0.13, 0.85],
      [1.75, 0.05, 0.55],
    ] as const) {
      context.beginPath();
      context.ellipse(x, y, radius * size, radius * size * 0.24, -0.35, from, from + Math.PI);
      context.strokeStyle = hsla(drawing, 130, 90, 82, alpha);
      context.lineWidth = radius * thickness * 0.6;
      context.stroke();
    }
  };
  const light = context.createLinearGradient(x - radius * 0.7, y - radius, x + radius * 0.6, y + radius);
  for (const [at, color] of [
    hsla(drawing, 135, 100, 76),
    hsla(drawing, 80, 75, 55),
    hsla(drawing, 10, 65, 16),
  ].entries())
    light.addColorStop(at / 2, color);
  ring(Math.PI);
  disc(drawing, x, y, radius, light);
  ring(0);
  disc(drawing, x - radius * 1.05, y + radius * 1.2, radius * 0.14, hsla(drawing, 90, 60, 78));
}

export const LANDSCAPES: Record<Landscape, (drawing: Drawing) => void> = { peaks, forest, city, sea, neon, space };
