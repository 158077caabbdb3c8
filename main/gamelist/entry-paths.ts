import { posix } from 'node:path';
import { foldName } from '../files/paths.ts';
import { readableName } from '../files/raw-names.ts';
import type { Entry } from '../formats/xml/tags.ts';
import type { GamelistDocument } from './document.ts';

/** What a gamelist's paths are relative to. */
export interface PathContext {
  name: string;
  romFolder: string;
  home: string;
}

const slashed = (path: string) => posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/+$/, '');

function fromFileUrl(path: string): string {
  const bare = path.replace(/^file:\/\/(localhost)?(\/(?=[a-z]:))?/i, '');
  try {
    return bare === path ? path : decodeURIComponent(bare);
  } catch {
    return bare;
  }
}

/** A stored path with forward slashes, and absolute unless it is relative to the ROM folder. */
export function normalizeStoredPath(stored: string, { romFolder, home }: PathContext): string {
  const unquoted = stored.trim().replace(/^"(.*)"$/, '$1');
  return slashed(
    fromFileUrl(unquoted)
      .replace(/^~(?=[\\/])/, () => home)
      .replace(/^%ROMPATH%/, () => posix.dirname(slashed(romFolder))),
  );
}

export const isAbsoluteStoredPath = (path: string): boolean => /^(\/|[a-z]:\/)/i.test(path);

/** The part of an absolute path below the ROM folder, even if that was elsewhere when the gamelist was written. */
export function belowRomFolder(path: string, { name, romFolder }: PathContext): string | undefined {
  // The folder of another library's system is the root itself.
  const folder = slashed(romFolder).replace(/^\/$/, '');
  if (path.startsWith(`${folder}/`)) return path.slice(folder.length + 1);
  const steps = path.split('/');
  const folded = steps.map(foldName);
  const names = [name, posix.basename(folder)].map(foldName);
  const underRoms = folded.findIndex((step, at) => folded[at - 1] === 'roms' && names.includes(step));
  const at = underRoms >= 0 ? underRoms : folded.findIndex((step) => names.includes(step));
  return at >= 0 && at < steps.length - 1 ? steps.slice(at + 1).join('/') : undefined;
}

/** The file that an entry stands for, relative to the ROM folder. */
function relativeEntryPath(stored: string, context: PathContext): string {
  if (/^\.\/[^\\/.][^\\/]*\S$/.test(stored)) return stored.slice(2);
  const normalized = normalizeStoredPath(stored, context);
  const path = normalized.startsWith('../') ? posix.join(slashed(context.romFolder), normalized) : normalized;
  if (!isAbsoluteStoredPath(path)) return path;
  return belowRomFolder(path, context) ?? /\/roms\/[^/]+\/(.+)/i.exec(path)?.[1] ?? posix.basename(path);
}

export interface LocatedEntry {
  entry: Entry;
  /** As written in the file. */
  stored: string;
  /** Relative to the ROM folder. */
  path: string;
}

/** Most paths are one name in ASCII, which needs none of the slower steps. */
const looseKey = (path: string) =>
  /^[ -.0-[\]-~]+$/.test(path) ? path.trim().toLowerCase() : foldName(readableName(slashed(path)).trim());

/** Finds a file's entries, however their paths are spelled. */
export class EntryFinder {
  readonly all: LocatedEntry[] = [];
  readonly #byLooseKey = new Map<string, LocatedEntry[]>();

  constructor(document: GamelistDocument, context: PathContext) {
    for (const entry of document.entries) {
      const stored = document.childText(entry, 'path');
      if (!stored?.trim()) {
        document.warn(entry.start, `This <${entry.name}> has no <path>, so it is not used.`, 'Add one, or remove it.');
        continue;
      }
      const located = { entry, stored, path: relativeEntryPath(stored, context) };
      const key = looseKey(located.path);
      this.all.push(located);
      const alike = this.#byLooseKey.get(key);
      if (alike) alike.push(located);
      else this.#byLooseKey.set(key, [located]);
    }
  }

  /**
   * The entries for `path` in file order, the last being the one in force. Entries that differ from it in case or
   * accent form count only if none is exact and they do not name another file that exists.
   */
  find(path: string, exists: (path: string) => boolean): Entry[] {
    const alike = this.#byLooseKey.get(looseKey(path)) ?? [];
    const exact = alike.filter((located) => located.path === path || located.stored === `./${path}`);
    return (exact.length > 0 ? exact : alike.filter((located) => !exists(located.path))).map(({ entry }) => entry);
  }
}
