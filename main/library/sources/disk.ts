import { realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { MediaFormat } from '../../../preload/contract/media.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { type FolderItem, listFolder } from '../../files/list-folder.ts';
import { extensionOf, foldName, withoutExtension } from '../../files/paths.ts';
import { logUnlessMissing, statIfReachable } from '../../files/probe.ts';
import { nameFromBytes, nativePath } from '../../files/raw-names.ts';
import { decodeFile } from '../../formats/decode-file.ts';
import { linesOf, readOtherFile } from '../../formats/text-file.ts';
import { MEDIA_EXTENSIONS } from '../../media/file-types.ts';
import { Inputs } from './inputs.ts';

export interface DiskItem {
  path: string;
  isDirectory: boolean;
}

interface Listing {
  items: Map<string, FolderItem>;
  /** Names by their folded stems. */
  byStem: Map<string, string[]>;
}

const stemKey = (name: string) => foldName(withoutExtension(name));

async function realPathOf(path: string): Promise<string> {
  const real = await realpath(nativePath(path), { encoding: 'buffer' }).catch(logUnlessMissing);
  return real ? nameFromBytes(real) : path;
}

function cached<T>(cache: Map<string, T>, key: string, make: () => T): T {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as T;
}

/** Answers questions about many files with one call for each folder, which is what a NAS needs. It lasts for one reading. */
export class Disk {
  /** A source looks at files and variables only through here, or its cached reading would go stale. */
  readonly inputs = new Inputs();
  readonly #listings = new Map<string, Promise<Listing>>();
  readonly #links = new Map<string, Promise<Map<string, string>>>();
  readonly #realFolders = new Map<string, Promise<string>>();

  bytes(file: string, problems: Problem[]): Buffer | undefined {
    this.inputs.noteFile(file);
    const reported = problems.length;
    const bytes = readOtherFile(file, problems);
    if (problems.length > reported) this.inputs.noteFailure();
    return bytes;
  }

  lines(file: string, problems: Problem[]): string[] {
    const bytes = this.bytes(file, problems);
    return bytes ? linesOf(decodeFile(bytes, file, problems)) : [];
  }

  /** Asks about one file at once, and as it is spelled. `find` is quicker for many. */
  exists(path: string): boolean {
    this.inputs.noteFile(path);
    return statIfReachable(path) !== undefined;
  }

  /** The names are sorted. There are none if the folder cannot be read. */
  async namesIn(folder: string): Promise<string[]> {
    return [...(await this.#listing(folder)).items.keys()];
  }

  async itemsIn(folder: string): Promise<ReadonlyMap<string, FolderItem>> {
    return (await this.#listing(folder)).items;
  }

  /** The file as it is spelled on disk. Lists made on Windows often differ from that in case. */
  async find(path: string): Promise<DiskItem | undefined> {
    const folder = dirname(path);
    const name = basename(path);
    if (folder === path) return { path, isDirectory: true };
    const { items, byStem } = await this.#listing(folder);
    if (items.size === 0) {
      const parent = await this.find(folder);
      const isSpelledOtherwise = parent?.isDirectory && parent.path !== folder;
      return isSpelledOtherwise ? this.find(join(parent.path, name)) : undefined;
    }
    const alike = () => byStem.get(stemKey(name))?.find((each) => foldName(each) === foldName(name));
    const item = items.get(name) ?? items.get(alike() ?? '');
    return item && this.#describe(folder, item);
  }

  /** The first picture, video or document in any of the folders that has one of the stems. */
  async media(folders: string[], stems: string[], format: MediaFormat): Promise<string | undefined> {
    for (const folder of folders) {
      const { byStem } = await this.#listing(folder);
      if (byStem.size === 0) continue;
      for (const stem of stems) {
        const name = byStem.get(foldName(stem))?.find((each) => MEDIA_EXTENSIONS[format].includes(extensionOf(each)));
        if (name) return join(folder, name);
      }
    }
    return undefined;
  }

  /** All that lies below a folder, without hidden files. Links are followed, and each real folder is entered once. */
  async walk(root: string, mayEnter: (folder: string) => boolean = () => true): Promise<DiskItem[]> {
    const found: DiskItem[] = [];
    const visited = new Set<string>();
    const folders = [root];
    for (const folder of folders) {
      const real = await this.realFolder(folder);
      if (visited.has(real)) continue;
      visited.add(real);
      for (const item of (await this.#listing(folder)).items.values()) {
        const described = item.name.startsWith('.') ? undefined : await this.#describe(folder, item);
        if (described) found.push(described);
        if (described?.isDirectory && mayEnter(described.path)) folders.push(described.path);
      }
    }
    return found;
  }

  /** The names of the links directly in a folder, by where each really leads. */
  linksIn(folder: string): Promise<Map<string, string>> {
    return cached(this.#links, folder, async () => {
      const items = await this.itemsIn(folder);
      const links = [...items.values()].filter((item) => item.isSymbolicLink());
      const entries = links.map(async ({ name }) => [await realPathOf(join(folder, name)), name] as const);
      return new Map(await Promise.all(entries));
    });
  }

  realFolder(folder: string): Promise<string> {
    return cached(this.#realFolders, folder, () => realPathOf(folder));
  }

  async realFile(file: string): Promise<string> {
    const items = await this.itemsIn(dirname(file));
    const isLink = items.get(basename(file))?.isSymbolicLink();
    return isLink ? realPathOf(file) : join(await this.realFolder(dirname(file)), basename(file));
  }

  async #describe(folder: string, item: FolderItem): Promise<DiskItem | undefined> {
    const path = join(folder, item.name);
    const target = item.isSymbolicLink() ? await this.inputs.noteRemote(path) : item;
    return target && { path, isDirectory: target.isDirectory() };
  }

  async #readFolder(folder: string): Promise<FolderItem[]> {
    const stats = await this.inputs.noteRemote(folder);
    if (!stats?.isDirectory()) return [];
    try {
      return await listFolder(folder);
    } catch (error) {
      logUnlessMissing(error);
      this.inputs.noteFailure();
      return [];
    }
  }

  #listing(folder: string): Promise<Listing> {
    return cached(this.#listings, folder, async () => {
      const items = await this.#readFolder(folder);
      items.sort((a, b) => (a.name < b.name ? -1 : 1));
      const byStem = new Map<string, string[]>();
      for (const { name } of items) cached(byStem, stemKey(name), () => []).push(name);
      return { items: new Map(items.map((item) => [item.name, item])), byStem };
    });
  }
}
