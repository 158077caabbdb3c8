import { join } from 'node:path';
import { msg } from '../../../preload/common/messages.ts';
import { squeezed } from '../../../preload/common/search-text.ts';
import { EDITABLE_MEDIA_TYPES, MEDIA, type MediaFormat, type MediaType } from '../../../preload/contract/media.ts';
import { listFolder } from '../../files/list-folder.ts';
import { extensionOf, foldName, withoutExtension } from '../../files/paths.ts';
import { isDirectory, logUnlessMissing, reasonFor } from '../../files/probe.ts';
import { readableName } from '../../files/raw-names.ts';
import { MEDIA_EXTENSIONS } from '../../media/file-types.ts';
import { catalogNameOf } from '../../systems/system-names.ts';
import type { Resource } from '../../user-data/scrape-results.ts';
import { loadedOnce, type SourceContext } from './context.ts';
import { namesOf } from './kit/platforms.ts';
import { FatalScrapeError, type Source } from './kit/source.ts';

const MAX_DEPTH = 8;
/** What a file is when neither its folder nor its name says. */
const DEFAULT_TYPES: Record<MediaFormat, MediaType> = { image: 'cover', video: 'video', document: 'manual' };
const MORE_FOLDERS: Partial<Record<MediaType, string[]>> = {
  cover: ['box', 'boxes', 'Named_Boxarts'],
  screenshot: ['snap', 'Named_Snaps'],
  marquee: ['logo', 'Named_Logos'],
  titlescreen: ['title', 'Named_Titles'],
};

const singular = (name: string) => squeezed(name).replace(/s$/, '');

function folderNamesOf(type: MediaType): string[] {
  const { folder, scraperFolders = [] } = MEDIA[type];
  const names: string[] = [type];
  if (folder) names.push(folder);
  return names.concat(scraperFolders, MORE_FOLDERS[type] ?? []);
}

function suffixesOf(type: MediaType): string[] {
  const frontendSuffixes = MEDIA[type].local.map(([, suffix]) => suffix).filter(Boolean);
  return [`-${type}`, ...frontendSuffixes];
}

const TYPE_BY_FOLDER = new Map(
  EDITABLE_MEDIA_TYPES.flatMap((type) => folderNamesOf(type).map((name) => [singular(name), type] as const)),
);
const SUFFIXES = EDITABLE_MEDIA_TYPES.flatMap((type) => suffixesOf(type).map((suffix) => ({ suffix, type })));

/** This is what the names of the folders above a file say about it. */
interface FolderHints {
  type?: MediaType | undefined;
  system?: string | undefined;
}

interface ImportFile extends Resource {
  system: string | undefined;
}

/** The key is the game's name that the files bear. */
type FileIndex = Map<string, ImportFile[]>;

function hintsBelow(folderName: string, hints: FolderHints): FolderHints {
  const type = TYPE_BY_FOLDER.get(singular(folderName));
  if (type) return { ...hints, type };
  return { ...hints, system: hints.system ?? catalogNameOf(folderName) };
}

function indexFile(index: FileIndex, folder: string, name: string, { type, system }: FolderHints): void {
  const formats = Object.keys(DEFAULT_TYPES) as MediaFormat[];
  const format = formats.find((each) => MEDIA_EXTENSIONS[each].includes(extensionOf(name)));
  if (!format) return;
  const add = (gameName: string, kind: MediaType) => {
    const earlier = index.get(gameName) ?? [];
    index.set(gameName, [...earlier, { kind, value: join(folder, name), system }]);
  };
  const stem = foldName(readableName(withoutExtension(name)));
  const marked = SUFFIXES.find((each) => stem.endsWith(each.suffix) && MEDIA[each.type].format === format);
  if (marked) add(stem.slice(0, -marked.suffix.length), marked.type);
  add(stem, type && MEDIA[type].format === format ? type : DEFAULT_TYPES[format]);
}

async function indexFolder(index: FileIndex, folder: string, hints: FolderHints, depth: number): Promise<void> {
  for (const item of await listFolder(folder)) {
    if (item.name.startsWith('.')) continue;
    const path = join(folder, item.name);
    const isFolder = item.isDirectory() || (item.isSymbolicLink() && isDirectory(path));
    if (!isFolder) indexFile(index, folder, item.name, hints);
    else if (depth < MAX_DEPTH)
      await indexFolder(index, path, hintsBelow(item.name, hints), depth + 1).catch(logUnlessMissing);
  }
}

async function indexOf(root: string): Promise<FileIndex> {
  const index: FileIndex = new Map();
  try {
    await indexFolder(index, root, {}, 0);
  } catch (error) {
    throw new FatalScrapeError({
      file: root,
      message: msg('This folder cannot be read: {reason}.', { reason: reasonFor(error) }),
      remedy: msg('Choose another.'),
    });
  }
  return index;
}

/** Pictures, videos and manuals named after the ROMs: loose, or in folders for their type and system. */
export function importFolder({ places }: SourceContext): Source {
  const load = loadedOnce(indexOf);
  return {
    cannotSearch: true,
    covers: () => true,
    async find({ stem, file, system, title }) {
      const index = await load(places.importFolder ?? '');
      const systemNames = namesOf(system);
      const files = [stem, stem + extensionOf(file)].flatMap((name) => index.get(foldName(name)) ?? []);
      const forThisSystem = files.filter((each) => each.system && systemNames.includes(each.system));
      const forAnySystem = files.filter((each) => !each.system);
      const resources = [...forThisSystem, ...forAnySystem].map(({ kind, value }) => ({ kind, value }));
      return resources.length > 0 ? [{ id: stem, title, note: '', confidence: 1, resources }] : [];
    },
  };
}
