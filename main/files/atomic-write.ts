import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { log } from '../log.ts';
import { fileError, isMissing, statIfReachable } from './probe.ts';

/** Where a path really leads, even if the file or the link's target is yet to be made. */
export function realTarget(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!isMissing(error) || dirname(path) === path) throw error;
  }
  const folder = realTarget(dirname(path));
  const file = join(folder, basename(path));
  const isDanglingLink = statIfReachable(folder)?.isDirectory() && lstatSync(file, { throwIfNoEntry: false });
  return isDanglingLink ? realTarget(resolve(folder, readlinkSync(file))) : file;
}

function withOpen(path: string, flags: string, use: (descriptor: number) => void, mode?: number): void {
  const descriptor = openSync(path, flags, mode);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** For steps that only some file systems offer: FAT has no owners, Windows cannot flush a folder. */
function whereSupported(step: () => void): void {
  try {
    step();
  } catch (error) {
    log.debug('The file system does not offer a step of a save.', error);
  }
}

function assertWritable(path: string, stats: Stats): void {
  // A rename would replace a write-protected file, and root passes every access check.
  if ((stats.mode & 0o222) === 0) throw fileError('EACCES');
  accessSync(path, constants.W_OK);
}

/**
 * Replaces a file so that a crash at any moment leaves the old content or the new, never a mix.
 * Writers of one file must take turns: they share one temporary name, so that crashes leave no pile of them.
 * `beforeRename` may throw to call the write off. Without a `mode`, the file keeps its own.
 */
export function writeAtomically(
  path: string,
  content: Buffer | string,
  { beforeRename, mode }: { beforeRename?: () => void; mode?: number } = {},
): void {
  const target = realTarget(path);
  const folder = dirname(target);
  const temporary = join(folder, `.${basename(target)}.divan-tmp`);
  const old = statIfReachable(target);
  if (old) assertWritable(target, old);
  mkdirSync(folder, { recursive: true });
  rmSync(temporary, { force: true });
  try {
    withOpen(
      temporary,
      'wx',
      (descriptor) => {
        if (old) {
          whereSupported(() => fchownSync(descriptor, old.uid, old.gid));
          whereSupported(() => fchmodSync(descriptor, mode ?? old.mode));
        }
        writeFileSync(descriptor, content);
        fsyncSync(descriptor);
      },
      mode,
    );
    beforeRename?.();
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  whereSupported(() => withOpen(folder, 'r', fsyncSync));
}
