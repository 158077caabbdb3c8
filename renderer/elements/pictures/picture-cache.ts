import type { Pair } from '../../../preload/contract/theme/properties.ts';

const MAX_ENTRIES = 3000;
const BYTES_PER_PIXEL = 4;

export interface LoadedPicture {
  url: string;
  natural: Pair;
  /** A game's still picture has its pixels here. Any other is left to the browser to draw. */
  bitmap?: ImageBitmap;
}

const bytesOf = (picture: LoadedPicture | null | undefined) =>
  picture?.bitmap ? picture.bitmap.width * picture.bitmap.height * BYTES_PER_PIXEL : 0;

/** Pictures by address, with null for one that cannot be shown. Those that were used longest ago are closed first. */
export class PictureCache {
  readonly #pictures = new Map<string, LoadedPicture | null>();
  readonly #users = new Map<string, number>();
  readonly #maxBytes: () => number;
  #bytes = 0;

  constructor(maxBytes: () => number) {
    this.#maxBytes = maxBytes;
  }

  get(url: string): LoadedPicture | null | undefined {
    return this.#pictures.get(url);
  }

  /** The address must not be in the cache yet. */
  add(url: string, picture: LoadedPicture | null): void {
    this.#pictures.set(url, picture);
    this.#bytes += bytesOf(picture);
    this.#trim();
  }

  /** Keeps a picture open, even one that is still to come, until the returned function is called. */
  retain(url: string): () => void {
    this.#users.set(url, (this.#users.get(url) ?? 0) + 1);
    return () => this.#release(url);
  }

  #release(url: string): void {
    const users = (this.#users.get(url) ?? 1) - 1;
    if (users > 0) this.#users.set(url, users);
    else this.#users.delete(url);
    const picture = this.#pictures.get(url);
    if (picture === undefined) return;
    // A map keeps the order of insertion, so this marks it as the latest used.
    this.#pictures.delete(url);
    this.#pictures.set(url, picture);
  }

  #trim(): void {
    const maxBytes = this.#maxBytes();
    for (const [url, picture] of this.#pictures) {
      const hasTooMany = this.#pictures.size > MAX_ENTRIES;
      if (!hasTooMany && this.#bytes <= maxBytes) return;
      const wouldHelp = hasTooMany || picture?.bitmap !== undefined;
      if (!wouldHelp || this.#users.has(url)) continue;
      this.#pictures.delete(url);
      this.#bytes -= bytesOf(picture);
      picture?.bitmap?.close();
    }
  }
}
