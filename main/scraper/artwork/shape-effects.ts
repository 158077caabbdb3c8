import type { Canvas } from '@napi-rs/canvas';
import type { Settings } from './recipe.ts';
import { averageColor, drawOnto, painted, rotated, rotatedInDepth, type Size, scaled } from './surface.ts';

export type Effect = (
  source: Canvas,
  settings: Settings,
  picture: (name: string | undefined) => Canvas | undefined,
) => Canvas;

/** The spine's width is this share of the box's height. */
const SPINE = 0.15;
/** A blur of this deviation spreads as far as one that averages over a radius of 1. */
const DEVIATION = 0.58;

type GradientStops = [at: number, color: string][];
const FRONT_LIGHT: GradientStops = [
  [0, '#ffffff50'],
  [0.03, '#ffffff10'],
  [0.5, '#00000000'],
  [1, '#00000030'],
];
const SPINE_LIGHT: GradientStops = [
  [0, '#00000070'],
  [1, '#00000028'],
];

const grown = ({ width, height }: Canvas, by: number) => ({ width: width + by, height: height + by });

function silhouette(source: Canvas, fillStyle: string): Canvas {
  return painted(source, (context) => {
    context.drawImage(source, 0, 0);
    context.globalCompositeOperation = 'source-in';
    context.fillStyle = fillStyle;
    context.fillRect(0, 0, source.width, source.height);
  });
}

/** A frame or mask covers the whole layer unless it is given a size. */
const fitted = (picture: Canvas, { width, height }: Canvas, settings: Settings) =>
  scaled(picture, settings.width || settings.height ? settings : { width, height });

/** Adds light that falls from left to right across a face of the box. */
function shaded(face: Canvas, stops: GradientStops): Canvas {
  return painted(face, (context) => {
    context.drawImage(face, 0, 0);
    const gradient = context.createLinearGradient(0, 0, face.width, 0);
    for (const [at, color] of stops) gradient.addColorStop(at, color);
    context.fillStyle = gradient;
    context.fillRect(0, 0, face.width, face.height);
  });
}

function filled({ width, height }: Size, color: string): Canvas {
  return painted({ width, height }, (context) => {
    context.fillStyle = color;
    context.fillRect(0, 0, width + 1, height);
  });
}

function withSpineLabel(spine: Canvas, art: Canvas, { rotate = 0, sidescaling }: Settings): Canvas {
  const { width, height } = spine;
  const sizes = { both: { width, height }, width: { width }, height: { height } };
  const withMargin = { width: 0.86 * width, height: 0.9 * height, aspect: 'keep' } as const;
  const label = scaled(rotated(art, rotate), sidescaling ? sizes[sidescaling] : withMargin);
  const x = Math.round((width - label.width) / 2);
  const y = Math.round((height - label.height) / 2);
  return drawOnto(spine, label, { x, y });
}

const gamebox: Effect = (source, settings, picture) => {
  const color = averageColor(source, source.width / 20);
  const flatFront = drawOnto(filled(source, color), source, {});
  const front = rotatedInDepth(shaded(flatFront, FRONT_LIGHT), -30);

  const blankSpine = filled({ width: SPINE * source.height, height: source.height }, color);
  const art = picture(settings.side);
  const flatSpine = art ? withSpineLabel(blankSpine, art, settings) : blankSpine;
  const turnedSpine = rotatedInDepth(shaded(flatSpine, SPINE_LIGHT), 60);
  const spine = scaled(turnedSpine, { height: front.height });

  return painted({ width: spine.width + front.width, height: front.height }, (context) => {
    context.drawImage(spine, 0, 0);
    context.drawImage(front, spine.width, 0);
  });
};

function strokeColor(source: Canvas, { color, red, green, blue }: Settings): string {
  if (color) return color;
  const hasChannel = [red, green, blue].some((channel) => channel !== undefined);
  return hasChannel ? `rgb(${red ?? 0},${green ?? 0},${blue ?? 0})` : averageColor(source);
}

/** The effects that move, cover or cut away pixels. One whose picture is missing does nothing. */
export const SHAPE_EFFECTS = {
  gamebox,
  blur: (source, { softness = 0 }) =>
    painted(source, (context) => {
      context.filter = `blur(${DEVIATION * softness}px)`;
      // The enlarged copy beneath keeps the edges from fading.
      const margin = 2 * softness;
      const hasSolidCorner = source.getContext('2d').getImageData(0, 0, 1, 1).data[3] === 255;
      if (hasSolidCorner)
        context.drawImage(source, -margin, -margin, source.width + 2 * margin, source.height + 2 * margin);
      context.drawImage(source, 0, 0);
    }),
  frame(source, { x, y, ...settings }, picture) {
    const frame = picture(settings.file);
    return frame ? drawOnto(source, fitted(frame, source, settings), { x, y }) : source;
  },
  mask(source, { x, y, ...settings }, picture) {
    const mask = picture(settings.file);
    if (!mask) return source;
    const placed = drawOnto(painted(source), fitted(mask, source, settings), { x, y });
    return drawOnto(source, placed, { mode: 'destination-in' });
  },
  opacity: (source, { value = 100 }) =>
    drawOnto(painted(source), source, { opacity: Math.min(100, Math.max(0, value)) }),
  rotate(source, { degrees = 0, axis = 'z' }) {
    if (axis === 'x') return rotated(rotatedInDepth(rotated(source, -90), degrees), 90);
    return axis === 'y' ? rotatedInDepth(source, degrees) : rotated(source, degrees);
  },
  rounded: (source, { radius = 0 }) =>
    painted(source, (context) => {
      context.roundRect(0, 0, source.width, source.height, radius);
      context.fill();
      context.globalCompositeOperation = 'source-in';
      context.drawImage(source, 0, 0);
    }),
  scanlines(source, { file, scale = 1, opacity, mode = 'overlay' }, picture) {
    const own = picture(file);
    const lines = own
      ? scaled(own, { width: own.width * scale, transform: 'fast' })
      : painted(source, (context) => {
          for (let y = 2 * scale; y < source.height; y += 3 * scale) context.fillRect(0, y, source.width, scale);
        });
    const overLayer = drawOnto(drawOnto(painted(source), lines, {}), source, { mode: 'destination-in' });
    return drawOnto(source, overLayer, { mode, opacity });
  },
  shadow: (source, { distance = 0, softness = 0, opacity = 0 }) =>
    painted(grown(source, distance + softness), (context) => {
      context.filter = `blur(${DEVIATION * softness}px)`;
      context.globalAlpha = opacity / 100;
      context.drawImage(silhouette(source, '#000'), distance, distance);
      context.filter = 'none';
      context.globalAlpha = 1;
      context.drawImage(source, 0, 0);
    }),
  stroke(source, settings) {
    const width = Math.min(500, Math.round(settings.width ?? 1));
    const size = grown(source, 2 * width);
    const smeared = (shape: Canvas, right: number, down: number) =>
      painted(size, (context) => {
        for (let step = 0; step <= 2 * width; step++) context.drawImage(shape, step * right, step * down);
      });
    const shape = silhouette(source, strokeColor(source, settings));
    const widened = smeared(shape, 1, 0);
    const outline = smeared(widened, 0, 1);
    return drawOnto(outline, source, { x: width, y: width });
  },
} satisfies Record<string, Effect>;
