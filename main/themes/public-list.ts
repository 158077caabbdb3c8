import { Readable } from 'node:stream';
import { buffer, json } from 'node:stream/consumers';
import { z } from 'zod';
import { ProblemError } from '../../preload/common/problems.ts';
import type { ListedTheme } from '../../preload/contract/appearance.ts';
import { digest } from '../files/digest.ts';
import { extensionOf } from '../files/paths.ts';
import { downloadFile } from '../network/download.ts';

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

/** ES-DE's public list of themes. The renderer sees its screenshots through Divan, and never reaches the network itself. */
export class PublicThemeList {
  readonly #repositories = new Map<string, string>();
  readonly #screenshots = new Map<string, string>();

  async fetch(listUrl: string): Promise<ListedTheme[]> {
    const { body } = await downloadFile(listUrl, MAX_BYTES);
    const list = z
      .object({ themes: z.array(z.unknown()) })
      .safeParse(await json(Readable.from(body)).catch(() => undefined));
    if (!list.success)
      throw new ProblemError({
        file: listUrl,
        message: 'The reply is not a list of themes.',
        remedy: 'Try again later.',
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
    throw new ProblemError({ message: `The theme list has no "${name}".`, remedy: 'Open the list again.' });
  }

  async screenshot(key: string): Promise<Buffer | undefined> {
    const address = this.#screenshots.get(key);
    return address === undefined ? undefined : buffer(Readable.from((await downloadFile(address, MAX_BYTES)).body));
  }
}
