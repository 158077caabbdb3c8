import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { failureReason, readIfPresent, statIfReachable } from '../files/probe.ts';
import { MAX_GAMELIST_BYTES } from './document.ts';
import { Gamelist, type GamelistContext } from './gamelist.ts';

export const emptyGamelist = (file: string, context: GamelistContext) => new Gamelist(Buffer.alloc(0), file, context);

/** A file that is not there reads as empty. Throws a `ProblemError` for one that is refused. */
export function loadGamelist(file: string, context: GamelistContext): Gamelist {
  const refuse = (problem: Omit<Problem, 'file'>) => new ProblemError({ file, ...problem });
  if ((statIfReachable(file)?.size ?? 0) > MAX_GAMELIST_BYTES) {
    throw refuse({
      message: `The file is larger than ${MAX_GAMELIST_BYTES / 1e6} MB, so its metadata is not used.`,
      remedy: 'Split the system into several, or remove what is not metadata from the file.',
    });
  }
  let bytes: Buffer | undefined;
  try {
    bytes = readIfPresent(file);
  } catch (error) {
    throw refuse({ message: `The file cannot be read: ${failureReason(error)}.`, remedy: 'Make it readable.' });
  }
  if (!bytes) return emptyGamelist(file, context);
  const gamelist = new Gamelist(bytes, file, context);
  const { document } = gamelist;
  if (!document.root && !document.alternativeEmulator && document.entries.length === 0) {
    const message = bytes.length === 0 ? 'The file is empty.' : 'The file holds no <gameList>.';
    document.warn(0, message, 'Restore it from a backup if it held metadata.');
  }
  return gamelist;
}
