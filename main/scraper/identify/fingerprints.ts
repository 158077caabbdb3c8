import { createReadStream } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { addAbortSignal, type Readable } from 'node:stream';
import { extensionOf } from '../../files/paths.ts';
import { statIfReachable } from '../../files/probe.ts';
import { nativePath } from '../../files/raw-names.ts';
import { withZip } from '../../files/zip.ts';
import { filesInSheet } from '../../formats/disc-sheets.ts';
import type { FileHashes } from '../../index/file-hashes.ts';
import { log } from '../../log.ts';
import { type Checksums, checksumsOf } from './checksums.ts';

/** A dual-layer DVD fits. */
const MAX_HASHED_BYTES = 10_000_000_000;
const MEMBERS_LISTED = 10_000;
const MEMBERS_HASHED = 4;
/** Catalogs list what is inside these, which only their own tools can get out. */
const PACKED = ['.7z', '.rar', '.chd', '.cso', '.rvz', '.wbfs', '.gcz', '.pbp'];
const NOT_THE_GAME = /(^|\/)(__MACOSX\/|\.)|\.(txt|nfo|diz|pdf|html?|jpe?g|url)$/i;

/** Gives the file that identifies a game: itself, or the first track of its first disc. */
function imageOf(file: string, depth = 0): string {
  const [first] = depth < 2 ? filesInSheet(file) : [];
  return first ? imageOf(resolve(dirname(file), first), depth + 1) : file;
}

async function read(file: string, size: number, signal: AbortSignal): Promise<Checksums[]> {
  const sum = (stream: Readable, name: string, bytes: number) =>
    checksumsOf(addAbortSignal(signal, stream), bytes, extensionOf(name));
  if (extensionOf(file) !== '.zip') return sum(createReadStream(nativePath(file)), file, size);
  return withZip(file, MEMBERS_LISTED, async (members) => {
    const largest = members
      .filter((member) => member.size > 0 && member.size <= MAX_HASHED_BYTES && !NOT_THE_GAME.test(member.path))
      .sort((a, b) => b.size - a.size);
    const sums: Checksums[] = [];
    for (const member of largest.slice(0, MEMBERS_HASHED))
      sums.push(...(await sum(await member.open(), member.path, member.size)));
    return sums;
  });
}

/** Gives the likeliest first, and none for a file that is empty, packed or damaged. Its name must identify that. */
export async function fingerprintsOf(game: string, hashes: FileHashes, signal: AbortSignal): Promise<Checksums[]> {
  const file = imageOf(game);
  const stats = statIfReachable(file);
  if (!stats?.isFile() || PACKED.includes(extensionOf(file))) return [];
  if (stats.size === 0 || stats.size > MAX_HASHED_BYTES) return [];
  const stamp = `${stats.size}:${stats.mtimeMs}`;
  const cached = hashes.checksumsOf<Checksums>(file, stamp);
  if (cached) return cached;
  const sums = await read(file, stats.size, signal).catch((error) => {
    // A whole library may be unreadable, so this is not a warning.
    if (!signal.aborted) log.debug(`${file} cannot be hashed.`, error);
  });
  signal.throwIfAborted();
  if (!sums) return [];
  hashes.storeChecksums(file, stamp, sums);
  return sums;
}
