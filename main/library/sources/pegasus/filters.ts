import { basename, dirname, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { msg } from '../../../../preload/common/messages.ts';
import { errorMessage, newProblem } from '../../../../preload/common/problems.ts';
import type { Problem } from '../../../../preload/contract/problem.ts';
import { expandHome } from '../../../files/paths.ts';
import type { Disk, DiskItem } from '../disk.ts';
import type { SourceContext } from '../source.ts';
import { type Block, listOf, oneOf } from './metadata-file.ts';

const PATTERN_TIMEOUT_MS = 3000;
const NOT_SEARCHED = ['media', 'skraper'];

export const searchFoldersOf = (collection: Block, home: string): string[] => [
  dirname(collection.file),
  ...listOf(collection, 'directory').map((folder) => resolve(dirname(collection.file), expandHome(folder, home))),
];

/** The pattern runs in a context of its own, which is the only way to stop a pattern that would run for hours. */
function matchingPattern(collection: Block, key: string, paths: string[], problems: Problem[]): string[] {
  const source = oneOf(collection, key);
  if (source === undefined) return [];
  try {
    const pattern = new RegExp(source.replace(/^\(\?i\)/, ''), source.startsWith('(?i)') ? 'i' : '');
    const match = () => paths.filter((path) => pattern.test(path));
    return runInNewContext('match()', { match }, { timeout: PATTERN_TIMEOUT_MS });
  } catch (error) {
    problems.push(
      newProblem({
        file: collection.file,
        line: collection.attributes.findLast((attribute) => attribute.key === key)?.line,
        message: msg('This pattern cannot be used: {reason}.', { reason: errorMessage(error) }),
        remedy: msg('Correct it, or list the files by extension instead.'),
      }),
    );
    return [];
  }
}

/** `prefix` is empty for what the collection takes, and `ignore-` for what it leaves out. */
function matching(collection: Block, prefix: string, paths: string[], problems: Problem[]): Set<string> {
  const extensions = listOf(collection, `${prefix}extension`)
    .flatMap((list) => list.split(','))
    .map((extension) => `.${extension.trim().toLowerCase().replace(/^\./, '')}`);
  const byExtension = paths.filter((path) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));
  return new Set([...byExtension, ...matchingPattern(collection, `${prefix}regex`, paths, problems)]);
}

/** Directly in a search folder, only files can be games. */
async function candidatesIn(folder: string, disk: Disk): Promise<DiskItem[]> {
  const items = await disk.walk(folder, (path) => dirname(path) !== folder || !NOT_SEARCHED.includes(basename(path)));
  return items.filter(({ path, isDirectory }) =>
    isDirectory ? dirname(path) !== folder : !isMetadataFile(basename(path)),
  );
}

/** The files that a collection takes by name, extension or pattern. */
export async function filesOf(
  collection: Block,
  { disk, setup, problems, watched }: SourceContext,
): Promise<DiskItem[]> {
  const folders = searchFoldersOf(collection, setup.home);
  const named = (key: string) =>
    listOf(collection, key).flatMap((name) => folders.map((folder) => resolve(folder, expandHome(name, setup.home))));
  const searched = oneOf(collection, 'extension') || oneOf(collection, 'regex') ? folders : [];
  for (const folder of searched) watched.add(folder);
  const candidates = (await Promise.all(searched.map((folder) => candidatesIn(folder, disk)))).flat();
  const paths = candidates.map(({ path }) => path);
  const included = matching(collection, '', paths, problems);
  const ignored = matching(collection, 'ignore-', paths, problems);
  const matched = candidates.filter(({ path }) => included.has(path) && !ignored.has(path));
  const found = await Promise.all(named('file').map((file) => disk.find(file)));
  const listed = found.filter((item) => item !== undefined);
  const ignoredByName = new Set(named('ignore-file'));
  return [...listed, ...matched].filter(({ path }) => !ignoredByName.has(path));
}

export const isMetadataFile = (name: string): boolean => /(^|\.)metadata(\.pegasus)?\.txt$/.test(name);
