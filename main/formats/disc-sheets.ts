import { readFile, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { extensionOf, foldName, parentOf, withoutExtension } from '../files/paths.ts';
import { logUnlessMissing, statIfReachable } from '../files/probe.ts';
import { hasRawBytes, nativePath, readableName } from '../files/raw-names.ts';
import { decodeFileList } from './decode-file.ts';
import { linesOf, readOtherFile } from './text-file.ts';

const MAX_SHEET_BYTES = 1_000_000;
const SHEETS_AT_ONCE = 16;
// A sheet that was copied from a web page may have no-break spaces between its words.
const CUE_FILE = /^[ \t\xa0]*(?:DATA|AUDIO)?FILE[ \t\xa0]+(?:"([^"\r\n]+)"|(\S.*)[ \t\xa0]\w+[ \t\xa0]*$)/gim;
const GDI_TRACK = /^[ \t\xa0]*(?:\d+[ \t\xa0]+){4}(?:"([^"\r\n]+)"|(\S.*)[ \t\xa0]\d+[ \t\xa0]*$)/gm;

/** In Shift-JIS, GBK and Big5, the second byte of a letter may look like a backslash or a bar. */
const followsRawByte = (text: string, at: number) => hasRawBytes(text.slice(Math.max(0, at - 2), at));

const captures = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? '');

/** A bar starts the disc's label. */
function fileOnPlaylistLine(line: string): string {
  const bar = Array.from(line.matchAll(/\|/g)).find(({ index }) => !followsRawByte(line, index));
  return line
    .slice(0, bar?.index)
    .trim()
    .replace(/^"(.*)"$/, '$1');
}

const PARSERS: Record<string, (text: string) => string[]> = {
  '.cue': (text) => captures(text, CUE_FILE),
  '.toc': (text) => captures(text, CUE_FILE),
  '.gdi': (text) => captures(text, GDI_TRACK),
  '.m3u': (text) =>
    linesOf(text)
      .map(fileOnPlaylistLine)
      .filter((name) => name && !name.startsWith('#')),
};

/** These sheets name no files, but own those that have their name and one of these extensions. */
const SIBLINGS: Record<string, string[]> = { '.ccd': ['.img', '.sub', '.cue', '.bin'], '.mds': ['.mdf'] };
/** A sheet only hides files of a lower rank, so two that name each other cannot both vanish. */
const RANKS: Record<string, number> = { '.m3u': 3, '.ccd': 2 };

const isSheet = (path: string) => extensionOf(path) in PARSERS || extensionOf(path) in SIBLINGS;
const rankOf = (path: string) => RANKS[extensionOf(path)] ?? (isSheet(path) ? 1 : 0);
const keyOf = (path: string) => foldName(readableName(path));

function parseSheet(bytes: Buffer, file: string, problems: Problem[], exists: (name: string) => boolean): string[] {
  const withSlashes = (name: string) => {
    const withinLetters = name.replace(/\\/g, (backslash, at: number) => (followsRawByte(name, at) ? backslash : '/'));
    const hasBackslashInLetter = withinLetters.includes('\\') && exists(withinLetters);
    return hasBackslashInLetter ? withinLetters : name.replaceAll('\\', '/');
  };
  const parse = PARSERS[extensionOf(file)];
  const namesIn = (text: string) => parse?.(text).map((name) => withSlashes(name.trim())) ?? [];
  return namesIn(decodeFileList(bytes, file, problems, { namesIn, exists }));
}

const existsBeside = (sheet: string, name: string) => statIfReachable(resolve(dirname(sheet), name)) !== undefined;

/** The files that a cue sheet, GD-ROM list or playlist names, as written there. None if it cannot be read. */
export function filesInSheet(file: string, problems: Problem[] = []): string[] {
  if (!(extensionOf(file) in PARSERS)) return [];
  const size = statIfReachable(file)?.size ?? 0;
  const bytes = size > MAX_SHEET_BYTES ? undefined : readOtherFile(file, problems);
  return bytes ? parseSheet(bytes, file, problems, (name) => existsBeside(file, name)) : [];
}

/** Where, below `root`, a name in a sheet may lead. */
function pathsFor(name: string, root: string, sheet: string): string[] {
  const folder = parentOf(sheet);
  if (!isAbsolute(name) && !/^[a-z]:\//i.test(name)) return [posix.join(folder, name)];
  // A sheet made on another machine keeps that machine's folders.
  return [relative(root, name).replaceAll('\\', '/'), posix.join(folder, posix.basename(name))];
}

async function partsOf(
  root: string,
  sheet: string,
  isListed: (path: string) => boolean,
  problems: Problem[],
): Promise<string[]> {
  const siblings = SIBLINGS[extensionOf(sheet)];
  if (siblings) return siblings.map((extension) => withoutExtension(sheet) + extension);
  const file = join(root, sheet);
  const { size } = await stat(nativePath(file));
  if (size > MAX_SHEET_BYTES) return [];
  const bytes = await readFile(nativePath(file));
  const exists = (name: string) => existsBeside(file, name) || pathsFor(name, root, sheet).some(isListed);
  return parseSheet(bytes, file, problems, exists).flatMap((name) => pathsFor(name, root, sheet));
}

/** Those of `paths` that are tracks or discs of another of them. */
export async function partsOfOtherGames(root: string, paths: string[], problems: Problem[] = []): Promise<Set<string>> {
  // Only a sheet in a legacy code page needs these.
  let listed: Set<string> | undefined;
  const isListed = (path: string) => {
    listed ??= new Set(paths.map(foldName));
    return listed.has(foldName(path));
  };
  const parts = new Set<string>();
  const problemsBySheet = new Map<string, Problem[]>();
  const collect = async (sheet: string): Promise<void> => {
    if (problemsBySheet.has(sheet)) return;
    const own: Problem[] = [];
    problemsBySheet.set(sheet, own);
    // A sheet that cannot be read hides nothing.
    const named = (await partsOf(root, sheet, isListed, own).catch(logUnlessMissing)) ?? [];
    const hidden = named.filter((part) => rankOf(part) < rankOf(sheet));
    for (const part of hidden) parts.add(keyOf(part));
    await Promise.all(hidden.filter(isSheet).map(collect));
  };
  const sheets = paths.filter(isSheet);
  for (let at = 0; at < sheets.length; at += SHEETS_AT_ONCE)
    await Promise.all(sheets.slice(at, at + SHEETS_AT_ONCE).map(collect));
  // Reads end in any order, and a scan whose problems differ counts as a change.
  for (const sheet of [...problemsBySheet.keys()].sort()) problems.push(...(problemsBySheet.get(sheet) ?? []));
  return new Set(parts.size === 0 ? [] : paths.filter((path) => parts.has(keyOf(path))));
}
