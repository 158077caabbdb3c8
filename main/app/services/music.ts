import { basename, join, resolve } from 'node:path';
import { listFolder } from '../../files/list-folder.ts';
import { expandHome, extensionOf, withoutExtension } from '../../files/paths.ts';
import { isDirectory, logUnlessMissing } from '../../files/probe.ts';
import type { Setup } from '../../systems/model.ts';

const EXTENSIONS = ['.mp3', '.ogg', '.oga', '.opus', '.flac', '.wav', '.m4a'];
const MAX_DEPTH = 4;

/** The chosen folder, else the first that exists of those where Batocera and RetroPie's music scripts keep theirs. */
export function musicFolderOf(chosen: string | undefined, { home, location, romRoot }: Setup): string | undefined {
  if (chosen) return resolve(home, expandHome(chosen, home));
  return [join(location, 'music'), join(romRoot, 'music'), join(romRoot, '../music')].find(isDirectory);
}

async function tracksIn(folder: string, depth = 0): Promise<string[]> {
  const listing = await listFolder(folder).catch(logUnlessMissing);
  const items = (listing ?? []).filter(({ name }) => !name.startsWith('.'));
  const found = items.map((item) => {
    const path = join(folder, item.name);
    if (EXTENSIONS.includes(extensionOf(item.name))) return [path];
    const mayBeFolder = item.isDirectory() || item.isSymbolicLink();
    return mayBeFolder && depth < MAX_DEPTH ? tracksIn(path, depth + 1) : [];
  });
  return (await Promise.all(found)).flat();
}

/** Plays a folder in a random order, every track once before any again. */
export class Jukebox {
  /** This is the only track that the page can load. */
  current: string | undefined;
  readonly #played = new Set<string>();

  async next(folder: string | undefined): Promise<{ title: string; file: string } | undefined> {
    const tracks = folder ? await tracksIn(folder) : [];
    if (tracks.every((track) => this.#played.has(track))) this.#played.clear();
    const wouldRepeat = (track: string) => track === this.current && tracks.length > 1;
    const candidates = tracks.filter((track) => !this.#played.has(track) && !wouldRepeat(track));
    this.current = candidates[Math.floor(Math.random() * candidates.length)];
    if (!this.current) return undefined;
    this.#played.add(this.current);
    return { title: withoutExtension(basename(this.current)), file: this.current };
  }
}
