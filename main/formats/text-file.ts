import type { Problem } from '../../preload/contract/problem.ts';
import { failureReason, readIfPresent, statIfReachable } from '../files/probe.ts';
import { decodeText } from './source-text.ts';

export const MAX_LIST_BYTES = 200_000_000;

/** Another program's file. Undefined if it is not there, or cannot be read, which is then reported. */
export function readOtherFile(file: string, problems: Problem[]): Buffer | undefined {
  try {
    const stats = statIfReachable(file);
    if (stats && !stats.isFile()) throw new Error('it is not an ordinary file');
    if (stats && stats.size > MAX_LIST_BYTES) throw new Error(`it is larger than ${MAX_LIST_BYTES / 1e6} MB`);
    return readIfPresent(file);
  } catch (error) {
    problems.push({
      file,
      message: `The file cannot be read: ${failureReason(error)}.`,
      remedy: 'Repair or remove it.',
    });
    return undefined;
  }
}

export const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** In whatever encoding and with whatever line ends it has. None if it is not there. */
export function readLines(file: string, problems: Problem[]): string[] {
  const bytes = readOtherFile(file, problems);
  return bytes ? linesOf(decodeText(bytes)) : [];
}
