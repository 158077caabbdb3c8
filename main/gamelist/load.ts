import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { readIfPresent, reasonFor, statIfReachable } from '../files/probe.ts';
import { MAX_GAMELIST_BYTES } from './document.ts';
import { Gamelist, type GamelistContext } from './gamelist.ts';

export const emptyGamelist = (file: string, context: GamelistContext) => new Gamelist(Buffer.alloc(0), file, context);

/** Undefined if the file is not there. Throws a `ProblemError` for one that is refused. */
export function readGamelistBytes(file: string): Buffer | undefined {
  if ((statIfReachable(file)?.size ?? 0) > MAX_GAMELIST_BYTES) {
    throw new ProblemError({
      file,
      message: msg('The file is larger than {limit} MB, so its metadata is not used.', {
        limit: MAX_GAMELIST_BYTES / 1e6,
      }),
      remedy: msg('Split the system into several, or remove what is not metadata from the file.'),
    });
  }
  try {
    return readIfPresent(file);
  } catch (error) {
    const message = msg('The file cannot be read: {reason}.', { reason: reasonFor(error) });
    throw new ProblemError({ file, message, remedy: msg('Make it readable.') });
  }
}

const holdsNoList = ({ document }: Gamelist): boolean =>
  !document.root && !document.alternativeEmulator && document.entries.length === 0;

/** A file that is not there reads as empty. Throws a `ProblemError` for one that is refused. */
export function loadGamelist(file: string, context: GamelistContext): Gamelist {
  const bytes = readGamelistBytes(file);
  if (!bytes) return emptyGamelist(file, context);
  const gamelist = new Gamelist(bytes, file, context);
  if (holdsNoList(gamelist)) {
    const message = bytes.length === 0 ? msg('The file is empty.') : msg('The file holds no <gameList>.');
    gamelist.document.warn(0, message, msg('Restore it from a backup if it held metadata.'));
  }
  return gamelist;
}
