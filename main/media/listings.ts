import { FolderProbes } from '../files/folder-probes.ts';
import { listFolder } from '../files/list-folder.ts';
import { foldName, withoutExtension } from '../files/paths.ts';
import { withDeadline } from '../files/probe.ts';
import { joinLines, Lines } from '../storage/lines.ts';

const FRESH_MS = 2000;
const FOLDERS_KEPT = 20_000;

const keyOf = (name: string) => foldName(withoutExtension(name));

/** A folder's files, in the order of their folded stems. */
export class Listing {
  readonly modified: number;
  readonly names: Lines;

  constructor(modified: number, names: string[]) {
    const keyed = names.map((name) => ({ name, key: keyOf(name) }));
    keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key !== b.key)));
    this.modified = modified;
    this.names = new Lines(joinLines(keyed.map(({ name }) => name)));
  }

  /** The files with this stem, in any case and with any extension. */
  withStem(stem: string): string[] {
    const [{ names }, key] = [this, foldName(stem)];
    let [low, high] = [0, names.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keyOf(names.at(middle)) < key) low = middle + 1;
      else high = middle;
    }
    const found: string[] = [];
    for (; low < names.length && keyOf(names.at(low)) === key; low++) found.push(names.at(low));
    return found;
  }
}

const EMPTY = new Listing(0, []);

interface Known {
  listing: Listing | Promise<Listing>;
  /** Infinite while it is being read. */
  checkedAt: number;
}

/**
 * Media folders are listed once rather than probed for each game: on a NAS, every call costs. A listing is given
 * as it was last seen and checked afterwards, and `onChange` hears of one that turned out to be out of date.
 */
export class Listings {
  /** Milliseconds after which games are shown without their pictures rather than not at all. */
  timeoutMs = 10_000;
  readonly #known = new Map<string, Known>();
  readonly #probes = new FolderProbes();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  of(folder: string): Listing | Promise<Listing> {
    const known = this.#known.get(folder) ?? { listing: EMPTY, checkedAt: 0 };
    if (Date.now() - known.checkedAt < FRESH_MS) return known.listing;
    const isFirst = known.checkedAt === 0;
    const reading = this.#read(folder, known.listing as Listing).then((listing) => {
      if (known.listing instanceof Listing && known.listing !== listing) this.#onChange();
      return Object.assign(known, { listing, checkedAt: Date.now() }).listing;
    });
    known.checkedAt = Infinity;
    if (!isFirst) return known.listing;
    known.listing = withDeadline(reading, this.timeoutMs).catch(() => Object.assign(known, { listing: EMPTY }).listing);
    this.#known.set(folder, known);
    if (this.#known.size > FOLDERS_KEPT) this.#known.delete(this.#known.keys().next().value ?? '');
    return known.listing;
  }

  forget(): void {
    this.#known.clear();
    this.#probes.forget();
  }

  async #read(folder: string, old: Listing): Promise<Listing> {
    const modified = (await this.#probes.stat(folder))?.mtimeMs;
    if (modified === undefined) return EMPTY;
    if (modified === old.modified && old !== EMPTY) return old;
    const items = await listFolder(folder).catch(() => []);
    return new Listing(
      modified,
      items.filter((item) => !item.isDirectory()).map(({ name }) => name),
    );
  }
}
