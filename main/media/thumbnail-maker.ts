import { readFileSync } from 'node:fs';
import { type Canvas, createCanvas, loadImage } from '@napi-rs/canvas';
import { extensionOf } from '../files/paths.ts';
import { nativePath } from '../files/raw-names.ts';
import { type ThumbnailCache, ThumbnailStore } from './thumbnail-store.ts';

const JPEG_QUALITY = 88;
/** A lossless file this small is flat artwork or pixel art, whose edges JPEG would smear. */
const MOST_FLAT_ART_BYTES = 100_000;

const isOpaque = (canvas: Canvas) => canvas.data().every((value, at) => at % 4 !== 3 || value === 255);

export class ThumbnailMaker {
  readonly #store: ThumbnailStore;

  constructor(cache: ThumbnailCache) {
    this.#store = new ThumbnailStore(cache);
  }

  /** Writes `<key>.jpg`, or `.png` for what is transparent or flat. */
  async make({ file, shorterSide, key }: { file: string; shorterSide: number; key: string }) {
    const bytes = readFileSync(nativePath(file));
    const image = await loadImage(bytes);
    const scale = shorterSide / Math.min(image.width, image.height);
    const canvas = createCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
    const context = canvas.getContext('2d');
    context.imageSmoothingQuality = 'medium';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    const isPhoto = /jpe?g/.test(extensionOf(file)) || (bytes.length >= MOST_FLAT_ART_BYTES && isOpaque(canvas));
    if (isPhoto) return this.#store.add(`${key}.jpg`, canvas.encodeSync('jpeg', JPEG_QUALITY));
    return this.#store.add(`${key}.png`, canvas.encodeSync('png'));
  }

  prune(): Promise<void> {
    return this.#store.prune();
  }
}
