import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { MediaType } from '../../preload/contract/media.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { copyDurably } from '../files/copy.ts';
import { errorCode, isSameFile, reasonFor } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import type { MediaMove } from '../media/media-moves.ts';
import type { MovedFile } from '../user-data/journal.ts';

export interface MediaFileEdit {
  type: MediaType;
  remove: string[];
  add?: { source: string; destination: string };
}

function keepCopy(path: string, store: string): string | undefined {
  if (!existsSync(nativePath(path))) return undefined;
  const keptAt = join(store, randomUUID().slice(0, 8), basename(path));
  copyDurably(path, keptAt);
  return keptAt;
}

function failure(file: string, error: unknown): ProblemError {
  const message = msg('The media file cannot be changed: {reason}.', { reason: reasonFor(error) });
  return new ProblemError({ file, message, remedy: msg('Make its folder writable and try again.') });
}

/** It never replaces a file. */
function rename(from: string, to: string): void {
  if (existsSync(nativePath(to)) && !isSameFile(from, to)) return;
  mkdirSync(nativePath(dirname(to)), { recursive: true });
  try {
    renameSync(nativePath(from), nativePath(to));
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    copyDurably(from, to);
    rmSync(nativePath(from));
  }
}

/** The data folder may have moved since the copy was kept. */
const keptCopyIn = (store: string, keptAt: string) => join(store, basename(dirname(keptAt)), basename(keptAt));

function restore({ path, keptAt, added, renamedFrom }: MovedFile, store: string): void {
  const isThere = existsSync(nativePath(path));
  if (renamedFrom) {
    if (isThere) rename(path, renamedFrom);
    return;
  }
  if (!added && isThere) return;
  keepCopy(path, store);
  if (keptAt) copyDurably(keptCopyIn(store, keptAt), path);
  else rmSync(nativePath(path), { force: true });
}

export function restoreMediaFiles(moved: MovedFile[], store: string): void {
  for (const file of [...moved].reverse()) {
    try {
      restore(file, store);
    } catch (error) {
      throw failure(file.path, error);
    }
  }
}

/** A file that another game has by the same name is copied instead. One that fails stays where it is, and is reported. */
export function renameMediaFiles(moves: MediaMove[], isShared: boolean, problems: Problem[]): MovedFile[] {
  return moves.flatMap(({ from, to }) => {
    try {
      if (isShared) copyDurably(from, to);
      else rename(from, to);
      return isShared ? { path: to, added: true } : { path: to, renamedFrom: from };
    } catch (error) {
      problems.push(failure(from, error).problem);
      return [];
    }
  });
}

/** Either every file is changed, or none. */
export function changeMediaFiles(edits: MediaFileEdit[], store: string): MovedFile[] {
  const moved: MovedFile[] = [];
  const step = (path: string, added: boolean, act: () => void) => {
    try {
      const keptAt = keepCopy(path, store);
      act();
      moved.push({ path, keptAt, added });
    } catch (error) {
      restoreMediaFiles(moved, store);
      throw failure(path, error);
    }
  };
  // Additions first: the file chosen may be one of those that go.
  const additions = edits.flatMap(({ add }) => add ?? []);
  for (const { source, destination } of additions) step(destination, true, () => copyDurably(source, destination));
  for (const path of new Set(edits.flatMap(({ remove }) => remove))) {
    if (!additions.some(({ destination }) => destination === path))
      step(path, false, () => rmSync(nativePath(path), { force: true }));
  }
  return moved;
}
