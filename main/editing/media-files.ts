import { randomUUID } from 'node:crypto';
import { closeSync, copyFileSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { MediaType } from '../../preload/contract/media.ts';
import { failureReason } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import type { MovedFile } from '../user-data/journal.ts';

export interface MediaFileEdit {
  type: MediaType;
  remove: string[];
  add?: { source: string; destination: string };
}

function copyDurably(source: string, destination: string): void {
  mkdirSync(nativePath(dirname(destination)), { recursive: true });
  const temporary = nativePath(join(dirname(destination), `.${randomUUID()}.divan-tmp`));
  try {
    copyFileSync(nativePath(source), temporary);
    const descriptor = openSync(temporary, process.platform === 'win32' ? 'r+' : 'r');
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(temporary, nativePath(destination));
  } finally {
    rmSync(temporary, { force: true });
  }
}

function keepCopy(path: string, store: string): string | undefined {
  if (!existsSync(nativePath(path))) return undefined;
  const keptAt = join(store, randomUUID().slice(0, 8), basename(path));
  copyDurably(path, keptAt);
  return keptAt;
}

function failure(file: string, error: unknown): ProblemError {
  const message = `The media file cannot be changed: ${failureReason(error)}.`;
  return new ProblemError({ file, message, remedy: 'Make its folder writable and try again.' });
}

export function restoreMediaFiles(moved: MovedFile[], store: string): void {
  for (const { path, keptAt, added } of [...moved].reverse()) {
    try {
      if (!added && existsSync(nativePath(path))) continue;
      keepCopy(path, store);
      if (keptAt) copyDurably(keptAt, path);
      else rmSync(nativePath(path), { force: true });
    } catch (error) {
      throw failure(path, error);
    }
  }
}

/** All or nothing. */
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
