import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { formatMessage, msg, verbatim } from '../../preload/common/messages.ts';
import { errorMessage } from '../../preload/common/problems.ts';
import type { Message } from '../../preload/contract/message.ts';
import { log } from '../log.ts';
import { nativePath } from './raw-names.ts';

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;
export const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');

const REASONS: Record<string, Message> = {
  ENOENT: msg('it is not there'),
  ENOTDIR: msg('part of its path is not a folder'),
  EISDIR: msg('it is a folder'),
  EACCES: msg('permission is denied'),
  EPERM: msg('permission is denied'),
  EROFS: msg('the disk is read-only'),
  ENOSPC: msg('the disk is full'),
  SQLITE_FULL: msg('the disk is full'),
  EDQUOT: msg('the disk quota is used up'),
  EIO: msg('the drive reports an error'),
  ELOOP: msg('its links form a loop'),
  ETIMEDOUT: msg('it does not answer'),
};

/** Why a file operation failed, as the end of a sentence. */
export const reasonFor = (error: unknown): Message => REASONS[errorCode(error) ?? ''] ?? verbatim(errorMessage(error));

export const failureReason = (error: unknown): string => formatMessage(reasonFor(error));

/** Handles a failed file operation whose file may well not be there. Any other failure is logged. */
export function logUnlessMissing(error: unknown): undefined {
  if (!isMissing(error)) log.warn('A file or folder cannot be read.', error);
}

export const fileError = (code: string): Error => Object.assign(new Error(code), { code });

export function statIfReachable(path: string): Stats | undefined {
  try {
    return statSync(nativePath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statIfReachable(path)?.isFile() ?? false;
export const isDirectory = (path: string): boolean => statIfReachable(path)?.isDirectory() ?? false;

/** A folder's names in order; none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(nativePath(folder)).sort();
  } catch {
    return [];
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(nativePath(path));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

export const stampOf = (stats: Stats | undefined): string =>
  stats ? `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : 'absent';

/** Changes whenever the file does. */
export const fileStamp = (path: string): string => stampOf(statIfReachable(path));

/** A dead network share never fails a call, it just never answers. */
export async function withDeadline<T>(work: Promise<T>, milliseconds: number): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(fileError('ETIMEDOUT')), milliseconds);
  });
  try {
    return await Promise.race([work, deadline]);
  } finally {
    clearTimeout(timer);
  }
}
