import { readFile, stat } from 'node:fs/promises';
import { isAbsolute, join, posix, relative } from 'node:path';
import { extensionOf, foldName, parentOf, withoutExtension } from '../files/paths.ts';
import { statIfReachable } from '../files/probe.ts';
import { nativePath, readableName } from '../files/raw-names.ts';
import { decodeText } from './source-text.ts';
import { readOtherFile } from './text-file.ts';

const MAX_SHEET_BYTES = 1_000_000;

const captures = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => match[1] ?? match[2] ?? '');
const filesInCue = (text: string) =>
  captures(text, /^[ \t]*(?:DATA|AUDIO)?FILE[ \t]+(?:"([^"\r\n]+)"|(\S.*)[ \t]\w+[ \t]*$)/gim);

const LISTS: Record<string, (text: string) => string[]> = {
  '.cue': filesInCue,
  '.toc': filesInCue,
  '.gdi': (text) => captures(text, /^[ \t]*(?:\d+[ \t]+){4}(?:"([^"\r\n]+)"|(\S.*)[ \t]\d+[ \t]*$)/gm),
  '.m3u': (text) =>
    text
      .split(/[\r\n]+/)
      .map((line) =>
        line
          .replace(/\|.*/, '')
          .trim()
          .replace(/^"(.*)"$/, '$1'),
      )
      .filter((line) => line && !line.startsWith('#')),
};

/** Sheets that name no files, but own their namesakes. */
const SIBLINGS: Record<string, string[]> = { '.ccd': ['.img', '.sub', '.cue', '.bin'], '.mds': ['.mdf'] };

/** A sheet only hides files of a lower rank, so two that name each other cannot both vanish. */
const rankOf = (path: string) => ({ '.m3u': 3, '.ccd': 2 })[extensionOf(path)] ?? Number(isSheet(path));
const isSheet = (path: string) => extensionOf(path) in LISTS || extensionOf(path) in SIBLINGS;
const keyOf = (path: string) => foldName(readableName(path));

/** The files that a cue sheet, GD-ROM list or playlist names, as written there. None if it cannot be read. */
export function filesInSheet(file: string): string[] {
  const list = LISTS[extensionOf(file)];
  if (!list || (statIfReachable(file)?.size ?? 0) > MAX_SHEET_BYTES) return [];
  const bytes = readOtherFile(file, []);
  return bytes ? list(decodeText(bytes)).map((name) => name.trim().replaceAll('\\', '/')) : [];
}

async function namedBy(root: string, sheet: string): Promise<string[]> {
  const extension = extensionOf(sheet);
  const list = LISTS[extension];
  if (!list) return (SIBLINGS[extension] ?? []).map((sibling) => withoutExtension(sheet) + sibling);
  const file = nativePath(join(root, sheet));
  if ((await stat(file)).size > MAX_SHEET_BYTES) return [];
  return list(decodeText(await readFile(file))).flatMap((name) => {
    const path = name.trim().replaceAll('\\', '/');
    if (!isAbsolute(path) && !/^[a-z]:\//i.test(path)) return posix.join(parentOf(sheet), path);
    // A sheet made on another machine keeps that machine's folders.
    return [relative(root, path).replaceAll('\\', '/'), posix.join(parentOf(sheet), posix.basename(path))];
  });
}

/** Those of `paths` that are tracks or discs of another of them. */
export async function partsOfOtherGames(root: string, paths: string[]): Promise<Set<string>> {
  const parts = new Set<string>();
  const collect = async (sheet: string): Promise<void> => {
    // A sheet that cannot be read hides nothing.
    const named = (await namedBy(root, sheet).catch(() => [])).filter((part) => rankOf(part) < rankOf(sheet));
    for (const part of named) parts.add(keyOf(part));
    await Promise.all(named.filter(isSheet).map(collect));
  };
  const sheets = paths.filter(isSheet);
  for (let at = 0; at < sheets.length; at += 16) await Promise.all(sheets.slice(at, at + 16).map(collect));
  return new Set(parts.size === 0 ? [] : paths.filter((path) => parts.has(keyOf(path))));
}
