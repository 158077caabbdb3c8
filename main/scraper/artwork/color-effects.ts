import type { Canvas } from '@napi-rs/canvas';
import type { Settings } from './recipe.ts';
import { painted, pixelsOf } from './surface.ts';

/** Red, green and blue from 0 to 255. */
type Rgb = [number, number, number];
/** Hue in degrees; saturation and lightness from 0 to 1. */
type Hsl = [number, number, number];

function toHsl([red, green, blue]: Rgb): Hsl {
  const most = Math.max(red, green, blue);
  const least = Math.min(red, green, blue);
  const range = most - least;
  const lightness = (most + least) / 510;
  if (range === 0) return [0, 0, lightness];
  let sixths = (red - green) / range + 4;
  if (most === red) sixths = (green - blue) / range;
  else if (most === green) sixths = (blue - red) / range + 2;
  return [60 * sixths, range / 255 / (1 - Math.abs(2 * lightness - 1)), lightness];
}

function toRgb([hue, saturation, lightness]: Hsl): Rgb {
  const amplitude = Math.min(1, Math.max(0, saturation)) * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((start) => {
    const twelfths = (start + hue / 30 + 24) % 12;
    return 255 * (lightness - amplitude * Math.max(-1, Math.min(twelfths - 3, 9 - twelfths, 1)));
  }) as Rgb;
}

const recolouring = (change: (color: Rgb, settings: Settings) => number[]) => (source: Canvas, settings: Settings) => {
  const pixels = pixelsOf(source);
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4)
    data.set(change([data[at], data[at + 1], data[at + 2]] as Rgb, settings), at);
  return painted(source, (context) => context.putImageData(pixels, 0, 0));
};

/** The effects that change each pixel's colour by itself. */
export const COLOR_EFFECTS = {
  balance: recolouring(([r, g, b], { red = 0, green = 0, blue = 0 }) => [r + red, g + green, b + blue]),
  brightness: recolouring((color, { value = 0 }) => color.map((channel) => channel + value)),
  // Skyscraper stretches from black, not from middle grey, and recipes are tuned to that.
  contrast: recolouring((color, { value = 0 }) =>
    color.map((channel) => (channel * 259 * (value + 255)) / (255 * (259 - Math.min(255, value)))),
  ),
  colorize: recolouring(([red, green, blue], { hue = 0, saturation = 0 }) =>
    toRgb([hue, (127 + saturation) / 255, (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255]),
  ),
  hue: recolouring((color, { value = 0 }) => {
    const [hue, saturation, lightness] = toHsl(color);
    return toRgb([hue + value, saturation, lightness]);
  }),
  saturation: recolouring((color, { value = 0 }) => {
    const [hue, saturation, lightness] = toHsl(color);
    return toRgb([hue, saturation === 0 ? 0 : saturation + value / 255, lightness]);
  }),
};
