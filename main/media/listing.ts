import type { FolderItem } from '../files/list-folder.ts';
import { foldName, withoutExtension } from '../files/paths.ts';
import { joinLines, Lines } from '../storage/lines.ts';

const keyOf = (name: string) => foldName(withoutExtension(name));

/** A folder's files, in the order of their folded stems, and its subfolders. */
export class Listing {
  modified: number;
  readonly names: Lines;
  /** By their folded names. A link may be either kind, so it is among both. */
  readonly #subfolders = new Map<string, string>();

  constructor(modified: number, items: FolderItem[]) {
    const files: { name: string; key: string }[] = [];
    for (const item of items) {
      const { name } = item;
      if (item.isDirectory() || item.isSymbolicLink()) this.#addSubfolder(name);
      if (!item.isDirectory()) files.push({ name, key: keyOf(name) });
    }
    files.sort((a, b) => (a.key < b.key ? -1 : Number(a.key !== b.key)));
    this.modified = modified;
    this.names = new Lines(joinLines(files.map(({ name }) => name)));
  }

  get isEmpty(): boolean {
    return this.names.length === 0 && this.#subfolders.size === 0;
  }

  hasSameNames(other: Listing): boolean {
    const isSameSize = this.names.length === other.names.length && this.#subfolders.size === other.#subfolders.size;
    if (!isSameSize) return false;
    for (let at = 0; at < this.names.length; at++) if (this.names.at(at) !== other.names.at(at)) return false;
    return [...this.#subfolders.keys()].every((name) => other.#subfolders.has(name));
  }

  /** The subfolder's name as it is spelled on disk. */
  subfolder(name: string): string | undefined {
    return this.#subfolders.size === 0
      ? undefined
      : (this.#subfolders.get(name) ?? this.#subfolders.get(foldName(name)));
  }

  /** The files with this stem, in any case and with any extension. */
  withStem(stem: string): string[] {
    const { names } = this;
    if (names.length === 0) return [];
    const key = foldName(stem);
    let low = 0;
    let high = names.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keyOf(names.at(middle)) < key) low = middle + 1;
      else high = middle;
    }
    const found: string[] = [];
    for (let at = low; at < names.length && keyOf(names.at(at)) === key; at++) found.push(names.at(at));
    return found;
  }

  #addSubfolder(name: string): void {
    const folded = foldName(name);
    if (!this.#subfolders.has(folded)) this.#subfolders.set(folded, name);
    this.#subfolders.set(name, name);
  }
}

export const EMPTY_LISTING = new Listing(0, []);
