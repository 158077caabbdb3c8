import { join } from 'node:path';
import { ProblemError } from '../../../../preload/common/problems.ts';
import type { MediaFormat } from '../../../../preload/contract/media.ts';
import { writeAtomically } from '../../../files/atomic-write.ts';
import { digest } from '../../../files/digest.ts';
import { failureReason, isFile, statIfReachable } from '../../../files/probe.ts';
import { MEDIA_EXTENSIONS } from '../../../media/file-types.ts';
import type { Service } from './service.ts';
import { FatalScrapeError } from './source.ts';
import { MAX_MEDIA_BYTES, verifyMedia } from './verify-media.ts';

/** How long a list, or the news that a service lacks something, is believed. */
const FRESH_MS = 30 * 86_400_000;
const ABSENT = '.none';
const LIST = '.list';

export interface Wanted {
  service: Service;
  /** Without credentials. */
  address: string;
  sign?: ((address: string) => string) | undefined;
  signal: AbortSignal;
}

const isFresh = (file: string) => Date.now() - (statIfReachable(file)?.mtimeMs ?? 0) < FRESH_MS;

/** Every file that was fetched, by its address, so that none is fetched twice. */
export class Downloads {
  readonly #folder: string;
  readonly #underWay = new Map<string, Promise<string | undefined>>();

  constructor(cacheFolder: string) {
    this.#folder = join(cacheFolder, 'scraped');
  }

  /** Undefined if the service has no such file. */
  async media(wanted: Wanted, format: MediaFormat): Promise<string | undefined> {
    const known = MEDIA_EXTENSIONS[format].map((extension) => this.#fileOf(wanted.address, extension)).find(isFile);
    return (
      known ??
      this.#fetch(wanted, MAX_MEDIA_BYTES[format], async (body) => {
        // ScreenScraper says it with a word, and ArcadeDB with nothing.
        if (body.length < 64 && /^(NOMEDIA)?$/.test(body.toString().trim())) return ABSENT;
        const extension = await verifyMedia(body, format);
        if (extension) return extension;
        throw new ProblemError({
          message: `A file from ${wanted.service.name} is not the picture, video or manual that it claims, so it was not used.`,
          remedy: 'Try again later.',
        });
      })
    );
  }

  /** A catalog or a table of names, which is fetched anew once it is old. `check` throws for one that cannot be read. */
  async list(wanted: Wanted, check: (body: Buffer) => unknown): Promise<string | undefined> {
    const file = this.#fileOf(wanted.address, LIST);
    if (isFresh(file)) return file;
    return this.#fetch(wanted, undefined, async (body) => {
      check(body);
      return LIST;
    });
  }

  /** Keeps a picture that was made here. */
  keep(picture: Buffer): string {
    return this.#store(this.#fileOf(picture, '.png'), picture);
  }

  #fileOf(key: string | Buffer, extension: string): string {
    const name = digest(key);
    return join(this.#folder, name.slice(0, 2), name + extension);
  }

  #store(file: string, bytes: Buffer): string {
    try {
      writeAtomically(file, bytes);
      return file;
    } catch (error) {
      const message = `Divan cannot write to its own folder: ${failureReason(error)}.`;
      throw new FatalScrapeError({ file: this.#folder, message, remedy: 'Make room there, then resume the scrape.' });
    }
  }

  async #fetch(
    { service, address, sign, signal }: Wanted,
    maxBytes: number | undefined,
    extensionOf: (body: Buffer) => Promise<string>,
  ): Promise<string | undefined> {
    if (isFresh(this.#fileOf(address, ABSENT))) return undefined;
    const fetchAndStore = async () => {
      const { status, body } = await service.ask(sign?.(address) ?? address, { signal, maxBytes });
      if (![200, 404, 410].includes(status)) throw service.refusal(status);
      const extension = status === 200 ? await extensionOf(body) : ABSENT;
      const file = this.#store(this.#fileOf(address, extension), extension === ABSENT ? Buffer.alloc(0) : body);
      return extension === ABSENT ? undefined : file;
    };
    const fetching = this.#underWay.get(address) ?? fetchAndStore().finally(() => this.#underWay.delete(address));
    this.#underWay.set(address, fetching);
    return fetching;
  }
}
