import { join } from 'node:path';
import { squeezed } from '../../../preload/common/search-text.ts';
import { EDITABLE_MEDIA_TYPES, MEDIA, type MediaFormat, type MediaType } from '../../../preload/contract/media.ts';
import { listFolder } from '../../files/list-folder.ts';
import { extensionOf, foldName, withoutExtension } from '../../files/paths.ts';
import { failureReason, isDirectory } from '../../files/probe.ts';
import { readableName } from '../../files/raw-names.ts';
import { MEDIA_EXTENSIONS } from '../../media/file-types.ts';
import { catalogNameOf } from '../../systems/system-names.ts';
import type { Resource } from '../../user-data/scrape-results.ts';
import { loadedOnce, type SourceContext } from './context.ts';
import { namesOf } from './kit/platforms.ts';
import { FatalScrapeError, type Source } from './kit/source.ts';

const MAX_DEPTH = 8;
/** What a file is when neither its folder nor its name says. */
const USUAL: Record<MediaFormat, MediaType> = { image: 'cover', video: 'video', document: 'manual' };
const MORE_FOLDERS: Partial<Record<MediaType, string[]>> = {
  cover: ['box', 'boxes', 'Named_Boxarts'],
  screenshot: ['snap', 'Named_Snaps'],
  marquee: ['logo', 'Named_Logos'],
  titlescreen: ['title', 'Named_Titles'],
};

const singular = (name: string) => squeezed(name).replace(/s$/, '');
const TYPE_BY_FOLDER = new Map(
  EDITABLE_MEDIA_TYPES.flatMap((type) =>
    [type, MEDIA[type].folder ?? [], MEDIA[type].scraperFolders ?? [], MORE_FOLDERS[type] ?? []]
      .flat()
      .map((name) => [singular(name), type] as const),
  ),
);
const SUFFIXES = EDITABLE_MEDIA_TYPES.flatMap((type) =>
  [`-${type}`, ...MEDIA[type].local.map(([, suffix]) => suffix)].flatMap((suffix) => (suffix ? { suffix, type } : [])),
);

interface Place {
  type?: MediaType | undefined;
  system?: string | undefined;
}
type Offer = Resource & Pick<Place, 'system'>;

/** By the game's name that each file bears. */
async function indexOf(root: string): Promise<Map<string, Offer[]>> {
  const offers = new Map<string, Offer[]>();
  const add = (stem: string, offer: Offer) => offers.set(stem, [...(offers.get(stem) ?? []), offer]);
  const walk = async (folder: string, place: Place, depth: number): Promise<void> => {
    for (const item of (await listFolder(folder)).filter(({ name }) => !name.startsWith('.'))) {
      const value = join(folder, item.name);
      if (item.isDirectory() || (item.isSymbolicLink() && isDirectory(value))) {
        const type = TYPE_BY_FOLDER.get(singular(item.name));
        const below = type ? { ...place, type } : { ...place, system: place.system ?? catalogNameOf(item.name) };
        if (depth < MAX_DEPTH) await walk(value, below, depth + 1).catch(() => {});
        continue;
      }
      const format = (Object.keys(USUAL) as MediaFormat[]).find((each) =>
        MEDIA_EXTENSIONS[each].includes(extensionOf(item.name)),
      );
      if (!format) continue;
      const stem = foldName(readableName(withoutExtension(item.name)));
      const marked = SUFFIXES.find(({ suffix, type }) => stem.endsWith(suffix) && MEDIA[type].format === format);
      if (marked) add(stem.slice(0, -marked.suffix.length), { kind: marked.type, value, system: place.system });
      const kind = place.type && MEDIA[place.type].format === format ? place.type : USUAL[format];
      add(stem, { kind, value, system: place.system });
    }
  };
  await walk(root, {}, 0).catch((error) => {
    throw new FatalScrapeError({
      file: root,
      message: `This folder cannot be read: ${failureReason(error)}.`,
      remedy: 'Choose another.',
    });
  });
  return offers;
}

/** Pictures, videos and manuals named after the ROMs: loose, or in folders for their type and system. */
export function importFolder({ places }: SourceContext): Source {
  const load = loadedOnce(indexOf);
  return {
    cannotSearch: true,
    covers: () => true,
    async find({ stem, file, system, title }) {
      const [offers, names] = [await load(places.importFolder ?? ''), namesOf(system)];
      const resources = [stem, stem + extensionOf(file)]
        .flatMap((name) => offers.get(foldName(name)) ?? [])
        .filter((offer) => !offer.system || names.includes(offer.system))
        .sort((a, b) => Number(!a.system) - Number(!b.system))
        .map(({ kind, value }) => ({ kind, value }));
      return resources.length > 0 ? [{ id: stem, title, note: '', confidence: 1, resources }] : [];
    },
  };
}
