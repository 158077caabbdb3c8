import { type Canvas, createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { MAX_SIDE, type Settings } from './recipe.ts';

/** How far the eye is from a picture that is turned in depth, in pixels, as in Skyscraper. */
const EYE_DISTANCE = 1024;

export interface Size {
  width: number;
  height: number;
}

export type Blend = SKRSContext2D['globalCompositeOperation'];

const wholeSide = (side: number) => Math.min(MAX_SIDE, Math.max(1, Math.round(side)));

export function painted({ width, height }: Size, paint?: (context: SKRSContext2D) => void): Canvas {
  const canvas = createCanvas(wholeSide(width), wholeSide(height));
  const context = canvas.getContext('2d');
  context.save();
  context.imageSmoothingQuality = 'medium';
  paint?.(context);
  context.restore();
  return canvas;
}

export const pixelsOf = (canvas: Canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);

/** Draws one picture onto another. A blend touches only the rectangle that the upper one covers. */
export function drawOnto(
  base: Canvas,
  upper: Canvas,
  { x = 0, y = 0, mode = 'source-over', opacity = 100 }: Settings,
): Canvas {
  return painted(base, (context) => {
    context.drawImage(base, 0, 0);
    context.rect(x, y, upper.width, upper.height);
    context.clip();
    context.globalCompositeOperation = mode as Blend;
    context.globalAlpha = opacity / 100;
    context.drawImage(upper, x, y);
  });
}

function sizeFor(source: Size, { width, height, mpixels, aspect = 'ignore' }: Settings): Size {
  const by = (factor: number) => ({ width: source.width * factor, height: source.height * factor });
  if (mpixels) return by(Math.sqrt((1e6 * mpixels) / (source.width * source.height)));
  const factors = [width && width / source.width, height && height / source.height].filter(
    (each) => each !== undefined,
  );
  if (width && height && aspect === 'ignore') return { width, height };
  if (factors.length === 0) return by(1);
  return by(aspect === 'keepexpand' ? Math.max(...factors) : Math.min(...factors));
}

export function scaled(source: Canvas, settings: Settings): Canvas {
  return painted(sizeFor(source, settings), (context) => {
    context.imageSmoothingEnabled = settings.transform !== 'fast';
    context.drawImage(source, 0, 0, context.canvas.width, context.canvas.height);
  });
}

/** Cuts off the picture's transparent margin. */
export function trimmed(source: Canvas): Canvas {
  const { data, width, height } = pixelsOf(source);
  let left = width;
  let top = height;
  let right = 0;
  let bottom = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] === 0) continue;
      if (x < left) left = x;
      if (x >= right) right = x + 1;
      if (y < top) top = y;
      bottom = y + 1;
    }
  }
  const isEmpty = right === 0;
  const hasNoMargin = right - left === width && bottom - top === height;
  if (isEmpty || hasNoMargin) return source;
  return painted({ width: right - left, height: bottom - top }, (context) => context.drawImage(source, -left, -top));
}

/** Gives the mean of a strip from the left edge, weighted by how opaque each pixel is. */
export function averageColor(source: Canvas, stripWidth = source.width): string {
  const { data } = source.getContext('2d').getImageData(0, 0, Math.ceil(stripWidth), source.height);
  const channel = (offset: number) => {
    let sum = 0;
    let weight = 0;
    for (let at = 0; at < data.length; at += 4) {
      sum += (data[at + offset] as number) * (data[at + 3] as number);
      weight += data[at + 3] as number;
    }
    return Math.round(sum / Math.max(1, weight));
  };
  return `rgb(${[0, 1, 2].map(channel)})`;
}

/** Rotates the picture in its own plane, clockwise. The result grows to hold it. */
export function rotated(source: Canvas, degrees: number): Canvas {
  const angle = (degrees * Math.PI) / 180;
  const cos = Math.abs(Math.cos(angle));
  const sin = Math.abs(Math.sin(angle));
  const { width, height } = source;
  return painted({ width: width * cos + height * sin, height: width * sin + height * cos }, (context) => {
    context.translate(context.canvas.width / 2, context.canvas.height / 2);
    context.rotate(angle);
    context.drawImage(source, -width / 2, -height / 2);
  });
}

/** Turns the picture like a door that hangs on its left edge. A positive angle swings it towards the eye. */
export function rotatedInDepth(source: Canvas, degrees: number): Canvas {
  const angle = (degrees * Math.PI) / 180;
  const { data, width, height } = pixelsOf(source);
  // However wide the picture, it must not reach the eye.
  const cos = Math.cos(angle);
  const slope = Math.sin(angle) / Math.max(EYE_DISTANCE, 2 * width);
  const farEdge = (width * cos) / (1 - width * slope);
  const size = { width: Math.abs(farEdge), height: height / Math.min(1, 1 - width * slope) };
  return painted(size, (context) => {
    const result = context.createImageData(context.canvas.width, context.canvas.height);
    const within = (value: number, end: number) => Math.min(end - 1, Math.max(0, value));
    for (let column = 0; column < result.width; column++) {
      const across = Math.min(0, farEdge) + ((column + 0.5) * size.width) / result.width;
      const depthX = across / (cos + across * slope);
      const x = within(depthX - 0.5, width);
      const shrink = 1 - depthX * slope;
      for (let row = 0; row < result.height; row++) {
        const exactY = (row + 0.5 - result.height / 2) * shrink + height / 2;
        const coverage = Math.min(1, Math.min(exactY, height - exactY) / shrink + 0.5);
        const y = within(exactY - 0.5, height);
        const right = x % 1;
        const down = y % 1;
        const first = 4 * (Math.floor(y) * width + Math.floor(x));
        const beside = right ? 4 : 0;
        const below = down ? 4 * width : 0;
        const along = (at: number) => (data[at] as number) * (1 - right) + (data[at + beside] as number) * right;
        for (let channel = 0; channel < 4 && coverage > 0; channel++) {
          const value = along(first + channel) * (1 - down) + along(first + below + channel) * down;
          result.data[4 * (row * result.width + column) + channel] = channel === 3 ? value * coverage : value;
        }
      }
    }
    context.putImageData(result, 0, 0);
  });
}
