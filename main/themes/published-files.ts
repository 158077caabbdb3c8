import { readFileSync } from 'node:fs';
import { digest } from '../files/digest.ts';
import { extensionOf } from '../files/paths.ts';
import { fileStamp, statIfReachable } from '../files/probe.ts';
import { decodeText } from '../formats/source-text.ts';
import { normalizeSvgTag } from './svg-tag.ts';

/** A drawing this small goes inside the scene: asking for it would take longer than drawing it. */
const INLINE_BYTES = 16_000;

function isSmall(file: string): boolean {
  const stats = statIfReachable(file);
  return stats !== undefined && stats.size <= INLINE_BYTES;
}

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
    if (extension === '.svg' && isSmall(file))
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
  return text.replace(/<svg\b[^>]*?(?=\/?>)/, normalizeSvgTag);
}
