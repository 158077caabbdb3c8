import { dirname, join, posix } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { foldName } from '../files/paths.ts';
import { isDirectory, isSameFile, statIfReachable } from '../files/probe.ts';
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
  } catch (error) {
    // A name may hold a percent sign that escapes nothing.
    if (error instanceof URIError) return bare;
    throw error;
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

export interface LocatedEntry {
  entry: Entry;
  /** As written in the file. */
  stored: string;
  /** Relative to the ROM folder. */
  path: string;
  /** The entry names this file outside the ROM folder, so `path` is only a guess at where that is now. */
  guessedFrom?: string | undefined;
}

/** The frontends write nearly every path so, and it needs no normalizing. */
const PLAIN_STORED_PATH = /^\.(?:\/[^\\/.][^\\/]*)+(?<=\S)$/;
const PLAIN_ASCII_PATH = /^(?!\.)[ -.0-[\]-~]+(?:\/(?!\.)[ -.0-[\]-~]+)*$/;

function locate(stored: string, context: PathContext): Pick<LocatedEntry, 'path' | 'guessedFrom'> {
  if (PLAIN_STORED_PATH.test(stored)) return { path: stored.slice(2) };
  const normalized = normalizeStoredPath(stored, context);
  const file = normalized.startsWith('../') ? posix.join(slashed(context.romFolder), normalized) : normalized;
  if (!isAbsoluteStoredPath(file)) return { path: file };
  const path = belowRomFolder(file, context) ?? /\/roms\/[^/]+\/(.+)/i.exec(file)?.[1] ?? posix.basename(file);
  const isInRomFolder = posix.join(slashed(context.romFolder), path) === file;
  return isInRomFolder ? { path } : { path, guessedFrom: file };
}

/** Most paths are plain names in ASCII, which need none of the slower steps. */
const looseKey = (path: string) =>
  PLAIN_ASCII_PATH.test(path) ? path.trim().toLowerCase() : foldName(readableName(slashed(path)).trim());

/** Finds a file's entries, however their paths are spelled. */
export class EntryFinder {
  readonly all: LocatedEntry[] = [];
  readonly #byLooseKey = new Map<string, LocatedEntry[]>();

  readonly #romFolder: string;
  readonly #folderExists = new Map<string, boolean>();

  constructor(document: GamelistDocument, context: PathContext) {
    this.#romFolder = context.romFolder;
    for (const entry of document.entries) {
      const stored = document.childText(entry, 'path');
      if (!stored?.trim()) {
        document.warn(
          entry.start,
          msg('This <{tag}> has no <path>, so it is not used.', { tag: entry.name }),
          msg('Add one, or remove it.'),
        );
        continue;
      }
      const { path, guessedFrom } = locate(stored, context);
      const located = { entry, stored, path, guessedFrom };
      const key = looseKey(path);
      this.all.push(located);
      const alike = this.#byLooseKey.get(key);
      if (alike) alike.push(located);
      else this.#byLooseKey.set(key, [located]);
    }
  }

  /**
   * The entries for `path` in file order, the last being the one in force. Entries that differ from it in case or
   * accent form count only if none is exact and they do not name another file that exists. An entry with
   * a path from elsewhere counts only if the file has none of its own.
   */
  find(path: string, exists: (path: string) => boolean): Entry[] {
    const alike = this.#byLooseKey.get(looseKey(path)) ?? [];
    const [first] = alike;
    if (!first) return [];
    const isOnlyAndExact = alike.length === 1 && first.path === path && first.guessedFrom === undefined;
    if (isOnlyAndExact) return [first.entry];
    const best = (candidates: LocatedEntry[]) => {
      const exact = candidates.filter((located) => located.path === path || located.stored === `./${path}`);
      return exact.length > 0 ? exact : candidates.filter((located) => !exists(located.path));
    };
    const own = best(alike.filter((located) => this.#claimOf(located) === 'own'));
    const found = own.length > 0 ? own : best(alike.filter((located) => this.#claimOf(located) === 'guessed'));
    return found.map(({ entry }) => entry);
  }

  /** Whether the entry is about a file that exists outside the ROM folder. */
  isForAnotherFile(located: LocatedEntry): boolean {
    return this.#claimOf(located) === 'anotherFile';
  }

  #claimOf({ path, guessedFrom }: LocatedEntry): 'own' | 'guessed' | 'anotherFile' {
    if (guessedFrom === undefined) return 'own';
    const ownFile = join(this.#romFolder, path);
    // A link gives one file two paths.
    if (this.#exists(guessedFrom)) return isSameFile(guessedFrom, ownFile) ? 'own' : 'anotherFile';
    // A list from another computer may name a game of the system next door.
    const belowRoms = /\/roms\/([^/]+\/.+)/i.exec(guessedFrom)?.[1];
    const neighbour = belowRoms && join(this.#romFolder, '..', belowRoms);
    const isNeighbours =
      neighbour && neighbour !== ownFile && this.#exists(neighbour) && !isSameFile(neighbour, ownFile);
    return isNeighbours ? 'anotherFile' : 'guessed';
  }

  /** A list from another computer names thousands of files in one folder that is not here. */
  #exists(file: string): boolean {
    const folder = dirname(file);
    if (!this.#folderExists.has(folder)) this.#folderExists.set(folder, isDirectory(folder));
    return this.#folderExists.get(folder) === true && statIfReachable(file) !== undefined;
  }
}
