import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import type { Message } from '../../preload/contract/message.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { readIfPresent, reasonFor, statIfReachable } from '../files/probe.ts';
import { decodeFile } from './decode-file.ts';

export const MAX_LIST_BYTES = 200_000_000;

export const unreadableFile = (file: string, reason: Message): Problem =>
  newProblem({
    file,
    message: msg('The file cannot be read: {reason}.', { reason }),
    remedy: msg('Repair or remove it.'),
  });

export const largerThan = (bytes: number): Message => msg('it is larger than {size} MB', { size: bytes / 1e6 });

/** Another program's file. Undefined if it is not there, or cannot be read, which is then reported. */
export function readOtherFile(file: string, problems: Problem[]): Buffer | undefined {
  const refuse = (reason: Message): undefined => {
    problems.push(unreadableFile(file, reason));
  };
  const stats = statIfReachable(file);
  if (stats && !stats.isFile()) return refuse(msg('it is not an ordinary file'));
  if (stats && stats.size > MAX_LIST_BYTES) return refuse(largerThan(MAX_LIST_BYTES));
  try {
    return readIfPresent(file);
  } catch (error) {
    return refuse(reasonFor(error));
  }
}

export const linesOf = (text: string): string[] => text.split(/\r\n|\r|\n/);

/** In whatever encoding and with whatever line ends it has. None if it is not there. */
export function readLines(file: string, problems: Problem[]): string[] {
  const bytes = readOtherFile(file, problems);
  return bytes ? linesOf(decodeFile(bytes, file, problems)) : [];
}
