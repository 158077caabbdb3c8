import { stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { digest } from '../files/digest.ts';
import { extensionOf } from '../files/paths.ts';
import { stampOf, statIfReachable } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import { WorkerClient } from '../workers/client.ts';
import type { ThumbnailMaker } from './thumbnail-maker.ts';

const MOST_CACHE_BYTES = 500_000_000;
/** A smaller file is decoded sooner than its thumbnail is made. */
const LEAST_FILE_BYTES = 100_000;
/** Not GIF, which may move, nor SVG. */
const SHRINKABLE = ['.png', '.jpg', '.jpeg', '.webp', '.bmp'];

/** Smaller copies of large pictures, made in a worker thread and kept in the cache folder. */
export class Thumbnails {
  readonly #folder: string;
  readonly #maker: WorkerClient<ThumbnailMaker>;

  constructor(cacheFolder: string, mostBytes = MOST_CACHE_BYTES) {
    this.#folder = join(cacheFolder, 'thumbnails');
    this.#maker = new WorkerClient(
      'thumbnail-worker.cjs',
      { folder: this.#folder, mostBytes },
      {
        idleTimeoutMs: 3000,
      },
    );
  }

  /** The file to show: a copy whose shorter side has that many pixels, or else the picture itself. */
  async of(file: string, shorterSide: number): Promise<string> {
    const stats = await stat(nativePath(file));
    if (stats.size < LEAST_FILE_BYTES || !SHRINKABLE.includes(extensionOf(file))) return file;
    const key = digest(`${file} ${stampOf(stats)} ${shorterSide}`);
    const find = () => ['.jpg', '.png'].map((type) => join(this.#folder, key + type)).find(statIfReachable);
    // Whatever is wrong, with the picture or with the cache, the page may still be able to show it.
    const made = find() ?? (await this.#maker.call('make', { file, shorterSide, key }).then(find, () => undefined));
    if (!made) return file;
    void utimes(made, new Date(), new Date()).catch(() => {});
    return statIfReachable(made)?.size ? made : file;
  }

  close(): Promise<void> {
    return this.#maker.stop();
  }
}
