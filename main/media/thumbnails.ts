import { stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { digest } from '../files/digest.ts';
import { logUnlessMissing, stampOf, statIfReachable } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import { log } from '../log.ts';
import { WorkerClient } from '../workers/client.ts';
import type { ThumbnailMaker } from './thumbnail-maker.ts';
import { stillPictureSize } from './thumbnail-source.ts';

const MOST_CACHE_BYTES = 500_000_000;
/** The page decodes and shrinks a smaller picture sooner than its thumbnail is made. */
const LEAST_PIXELS = 600_000;
/** A tiny file can claim a size whose decoding would take all the memory of the main process. */
const MOST_PIXELS = 100_000_000;
/** A picture that would shrink by less is shown as it is. */
const LEAST_SHRINKING = 0.8;

async function isWorthShrinking(file: string, shorterSide: number): Promise<boolean> {
  const size = await stillPictureSize(file);
  if (!size) return false;
  const pixels = size.width * size.height;
  const scale = shorterSide / Math.min(size.width, size.height);
  return pixels >= LEAST_PIXELS && pixels <= MOST_PIXELS && scale <= LEAST_SHRINKING;
}

/** Smaller copies of large pictures, made in a worker thread and kept in the cache folder. */
export class Thumbnails {
  readonly #folder: string;
  readonly #maker: WorkerClient<ThumbnailMaker>;
  #isPruning = false;
  #isClosed = false;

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
    const key = digest(`${file} ${stampOf(stats)} ${shorterSide}`);
    const cached = this.#find(key);
    if (cached) {
      // Pruning goes by this time.
      utimes(cached, new Date(), new Date()).catch(logUnlessMissing);
      return cached;
    }
    if (!(await isWorthShrinking(file, shorterSide))) return file;
    try {
      const { needsPruning } = await this.#maker.call('make', { file, shorterSide, key });
      if (needsPruning) void this.#prune();
    } catch (error) {
      // Whatever is wrong, with the picture or with the cache, the page may still be able to show it.
      log.debug(`No thumbnail was made of ${file}.`, error);
    }
    return this.#find(key) ?? file;
  }

  close(): Promise<void> {
    this.#isClosed = true;
    return this.#maker.stop();
  }

  /** Earlier versions left an empty file for a picture that needed no thumbnail. */
  #find(key: string): string | undefined {
    const files = ['.jpg', '.png'].map((extension) => join(this.#folder, key + extension));
    return files.find((file) => statIfReachable(file)?.size);
  }

  async #prune(): Promise<void> {
    if (this.#isPruning || this.#isClosed) return;
    this.#isPruning = true;
    try {
      await this.#maker.call('prune');
    } catch (error) {
      if (!this.#isClosed) log.warn('The thumbnails were not pruned.', error);
    } finally {
      this.#isPruning = false;
    }
  }
}
