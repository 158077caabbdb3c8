import { Readable } from 'node:stream';
import { buffer, json } from 'node:stream/consumers';
import { z } from 'zod';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError, toProblem } from '../../preload/common/problems.ts';
import type { ListedTheme } from '../../preload/contract/appearance.ts';
import { digest } from '../files/digest.ts';
import { extensionOf } from '../files/paths.ts';
import { log } from '../log.ts';
import { type Download, downloadFile } from '../network/download.ts';

export const DEFAULT_THEME_LIST = 'https://gitlab.com/es-de/themes/themes-list/-/raw/master/themes.json';
const MAX_BYTES = 20_000_000;

const names = z.array(z.string()).catch([]);
const entrySchema = z.object({
  name: z.string(),
  reponame: z.string().regex(/^\w[\w. -]*$/),
  url: z.url({ protocol: /^https?$/ }),
  author: z.string().catch(''),
  deprecated: z.boolean().catch(false),
  variants: names,
  colorSchemes: names,
  aspectRatios: names,
  screenshots: z.array(z.object({ image: z.string(), caption: z.string().catch('') })).catch([]),
});

const listSchema = z.object({ themes: z.array(z.unknown()) });

/** Gives undefined for a reply that is not JSON, or that breaks off. */
async function readJson(body: Download['body']): Promise<unknown> {
  try {
    return await json(Readable.from(body));
  } catch (error) {
    if (!(error instanceof SyntaxError)) log.warn(`The theme list cannot be read. ${toProblem(error).message}`);
    return undefined;
  }
}

/** ES-DE's public list of themes. The renderer sees its screenshots through Divan, and never reaches the network itself. */
export class PublicThemeList {
  readonly #repositories = new Map<string, string>();
  readonly #screenshots = new Map<string, string>();

  async fetch(listUrl: string): Promise<ListedTheme[]> {
    const { body } = await downloadFile(listUrl, MAX_BYTES);
    const list = listSchema.safeParse(await readJson(body));
    if (!list.success)
      throw new ProblemError({
        file: listUrl,
        message: msg('The reply is not a list of themes.'),
        remedy: msg('Try again later.'),
      });
    // One entry that is wrong costs only itself.
    const entries = list.data.themes
      .flatMap((entry) => entrySchema.safeParse(entry).data ?? [])
      .filter(({ deprecated }) => !deprecated);
    return entries.map((entry) => {
      this.#repositories.set(entry.reponame, entry.url);
      const screenshots = entry.screenshots.map(({ image, caption }) => {
        const address = new URL(`./${image}`, listUrl).href;
        const key = digest(address) + extensionOf(image).replace(/[^.\w]/g, '');
        this.#screenshots.set(key, address);
        return { url: `listed/${key}`, caption };
      });
      const { reponame: name, name: title, author, variants, colorSchemes, aspectRatios } = entry;
      return {
        name,
        title,
        author,
        variants: variants.length,
        colorSchemes: colorSchemes.length,
        aspectRatios,
        screenshots,
      };
    });
  }

  repositoryOf(name: string): string {
    const url = this.#repositories.get(name);
    if (url) return url;
    throw new ProblemError({
      message: msg('The theme list has no "{name}".', { name }),
      remedy: msg('Open the list again.'),
    });
  }

  async screenshot(key: string): Promise<Buffer | undefined> {
    const address = this.#screenshots.get(key);
    if (address === undefined) return undefined;
    const { body } = await downloadFile(address, MAX_BYTES);
    return buffer(Readable.from(body));
  }
}
