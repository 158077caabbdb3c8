import { existsSync } from 'node:fs';
import { isAbsolute, join, normalize, posix, relative, sep } from 'node:path';

/** The last extension, with its dot, in lower case. */
export const extensionOf = (name: string): string => posix.extname(name).toLowerCase();

export const withoutExtension = (path: string): string => path.slice(0, path.length - posix.extname(path).length);

/** The folder part of a `/`-separated relative path; empty at the top. */
export const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const childOf = (parent: string, name: string): string => (parent ? `${parent}/${name}` : name);

/** For comparing names that may differ in case or in how their accents are composed. */
export const foldName = (name: string): string => name.normalize('NFC').toLowerCase();

/** An editor may save an accent composed where the disk has it decomposed, or the other way round. */
function asSpelledOnDisk(path: string): string {
  const spellings = new Set([path, path.normalize('NFC'), path.normalize('NFD')]);
  if (spellings.size === 1 || !isAbsolute(path)) return path;
  return [...spellings].find((each) => existsSync(each)) ?? path;
}

/** A path from a configuration file, which may use backslashes and start with `~`. */
export function expandHome(path: string, home: string): string {
  const slashed = sep === '/' ? path.replaceAll('\\', '/') : path;
  const expanded = /^~($|[\\/])/.test(slashed) ? join(home, slashed.slice(1)) : normalize(slashed);
  return asSpelledOnDisk(expanded.replace(/(?<=[^:\\/])[\\/]+$/, ''));
}

/** The archive in a path such as `Pack.zip#Game.gb`, which is how RetroArch names one of its members. */
export const archiveOf = (path: string): string | undefined => /^(.*?\.(?:zip|7z|apk))#./is.exec(path)?.[1];

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps !== '..' && !steps.startsWith(`..${sep}`) && !isAbsolute(steps);
}

/** The `/`-separated path of a file below a folder. */
export const pathBelow = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');
