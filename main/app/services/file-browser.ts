import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { BrowsePurpose, FolderView, Place } from '../../../preload/contract/browsing.ts';
import { listFolder } from '../../files/list-folder.ts';
import { extensionOf } from '../../files/paths.ts';
import { failureReason, isDirectory } from '../../files/probe.ts';
import { nativePath, readableName } from '../../files/raw-names.ts';
import { IMPORTABLE_EXTENSIONS, MEDIA_EXTENSIONS } from '../../media/file-types.ts';
import { isCatalogName } from '../../systems/catalog.ts';

const TOKENS_KEPT = 200_000;
const DRIVES =
  process.platform === 'win32'
    ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`)
    : ['/run/media', '/media', '/mnt', '/Volumes', '/'];

function extensionsFor(purpose: BrowsePurpose): string[] {
  if (purpose === 'romFolder' || purpose === 'folder') return [];
  if (purpose === 'theme' || purpose === 'recipe') return [purpose === 'theme' ? '.zip' : '.xml'];
  return MEDIA_EXTENSIONS[purpose].filter((extension) => IMPORTABLE_EXTENSIONS.includes(extension));
}

/** A file chooser that works with a gamepad. It hands out tokens, so the renderer can only name what it was shown. */
export class FileBrowser {
  readonly #paths = new Map<string, string>();
  readonly #home: string;

  constructor(home: string) {
    this.#home = home;
  }

  tokenFor(path: string): string {
    const token = randomUUID();
    this.#paths.set(token, path);
    if (this.#paths.size > TOKENS_KEPT) this.#paths.delete(this.#paths.keys().next().value ?? '');
    return token;
  }

  pathOf(token: string): string {
    const path = this.#paths.get(token);
    if (path) return path;
    throw new ProblemError({ message: 'That file is no longer known.', remedy: 'Choose it again.' });
  }

  async browse(purpose: BrowsePurpose, token: string | undefined): Promise<FolderView> {
    if (token === undefined) {
      const places = [[this.#home, 'Home'], ...DRIVES.filter(isDirectory).map((path) => [path, path])] as [
        string,
        string,
      ][];
      return {
        places: places.map(([path, name]) => ({ token: this.tokenFor(path), name, isFolder: true })),
        systems: [],
      };
    }
    const path = this.pathOf(token);
    const items = await listFolder(path).catch((error) => {
      throw new ProblemError({
        file: path,
        message: `This folder cannot be read: ${failureReason(error)}.`,
        remedy: 'Choose another.',
      });
    });
    const extensions = extensionsFor(purpose);
    const places: Place[] = [];
    for (const item of items.filter(({ name }) => !name.startsWith('.'))) {
      const file = join(path, item.name);
      const isFolder = (item.isSymbolicLink() ? await stat(nativePath(file)).catch(() => item) : item).isDirectory();
      if (!isFolder && !extensions.includes(extensionOf(item.name))) continue;
      const own = this.tokenFor(file);
      places.push({
        token: own,
        name: readableName(item.name),
        isFolder,
        preview: !isFolder && purpose === 'image' ? `picked/${own}` : undefined,
      });
    }
    const byName = new Intl.Collator(undefined, { numeric: true });
    const folders = [basename(path), ...places.filter(({ isFolder }) => isFolder).map(({ name }) => name)];
    return {
      path: readableName(path),
      places: places.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name)),
      systems: purpose === 'romFolder' ? folders.filter(isCatalogName) : [],
    };
  }
}
