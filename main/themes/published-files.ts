import { readFileSync } from 'node:fs';
import { digest } from '../files/digest.ts';
import { extensionOf } from '../files/paths.ts';
import { fileStamp, statIfReachable } from '../files/probe.ts';
import { decodeText } from '../formats/source-text.ts';

/** A drawing this small goes inside the scene: asking for it would take longer than drawing it. */
const INLINE_BYTES = 16_000;

const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

/** The theme files that scenes have named, which are the only ones that the renderer can load. */
export class PublishedFiles {
  readonly #files = new Map<string, string>();
  readonly #addresses = new Map<string, string>();

  /** The address changes with the file, so it can be cached for good. */
  readonly publish = (file: string): string => {
    const address = this.#addresses.get(file) ?? this.#addressOf(file);
    this.#addresses.set(file, address);
    return address;
  };

  /** Files that have changed get new addresses from now on. */
  refresh(): void {
    this.#addresses.clear();
  }

  fileOf(key: string): string | undefined {
    return this.#files.get(key);
  }

  #addressOf(file: string): string {
    const extension = extensionOf(file).replace(/[^.\w]/g, '');
    if (extension === '.svg' && (statIfReachable(file)?.size ?? Number.POSITIVE_INFINITY) <= INLINE_BYTES)
      return `data:image/svg+xml;base64,${Buffer.from(readThemeSvg(file)).toString('base64')}`;
    const key = digest(file + fileStamp(file)).slice(0, 20) + extension;
    this.#files.set(key, file);
    return `theme/${key}`;
  }
}

/**
 * An SVG as the other frontends' simpler renderers treat it: it needs no namespace, always has a size,
 * and stretches to the box that it is given.
 */
export function readThemeSvg(file: string): string {
  const text = decodeText(readFileSync(file)).replace(/^[\s\S]*?(?=<!DOCTYPE|<svg\b)/i, '');
  return text.replace(/<svg\b[^>]*?(?=\/?>)/, (tag) => {
    const attribute = (name: string) => new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(tag)?.[2];
    const length = (name: string) => {
      const [, number, unit = ''] = /^\s*([\d.e+]+?)([a-z]{2})?\s*$/.exec(attribute(name) ?? '') ?? [];
      return Number(number) * (PIXELS_PER_UNIT[unit] ?? Number.NaN) || undefined;
    };
    const box = attribute('viewBox')
      ?.trim()
      .split(/[\s,]+/)
      .map(Number);
    const [width = 100, height = 100] =
      length('width') && length('height') ? [length('width'), length('height')] : (box?.slice(2) ?? []);
    const keepsRatio = box && Math.abs(width / height / ((box[2] ?? 1) / (box[3] ?? 1)) - 1) > 0.01;
    // Browsers round an image's own size to whole pixels, which would bend a small one's proportions.
    const scale = Number.isInteger(width) && Number.isInteger(height) ? 1 : Math.max(1, 1000 / Math.max(width, height));
    return [
      tag.replace(/\s(width|height|preserveAspectRatio)\s*=\s*(["']).*?\2/gs, ''),
      `width="${width * scale}" height="${height * scale}"`,
      keepsRatio ? '' : 'preserveAspectRatio="none"',
      box ? '' : `viewBox="0 0 ${width} ${height}"`,
      attribute('xmlns') ? '' : 'xmlns="http://www.w3.org/2000/svg"',
      attribute('xmlns:xlink') ? '' : 'xmlns:xlink="http://www.w3.org/1999/xlink"',
    ].join(' ');
  });
}
