import { constants, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { msg } from '../../preload/common/messages.ts';
import type { ProblemSpec } from '../../preload/common/problems.ts';
import type { Message } from '../../preload/contract/message.ts';
import { realTarget } from './atomic-write.ts';
import { errorCode, namesIn } from './probe.ts';

/** A program that fills a file over a slow link may pause this long between two writes. */
export const WRITER_PAUSE_MS = 20_000;

/** A process may end, or close the file, while it is being looked at, and other users' processes cannot be seen. */
const UNSEEN = ['ENOENT', 'ESRCH', 'EACCES', 'EPERM'];

/** A file server's clock may be a little ahead, so the near future counts too. */
export const isRecentlyModified = ({ mtimeMs }: Stats): boolean => Math.abs(Date.now() - mtimeMs) < WRITER_PAUSE_MS;

function writesTo(target: string, pid: string, descriptor: string): boolean {
  try {
    if (readlinkSync(`/proc/${pid}/fd/${descriptor}`) !== target) return false;
    const flags = /^flags:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/fdinfo/${descriptor}`, 'utf8'))?.[1] ?? '0';
    return (Number.parseInt(flags, 8) & (constants.O_WRONLY | constants.O_RDWR)) !== 0;
  } catch (error) {
    if (UNSEEN.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

/** Only Linux can tell, and only of this computer's programs. It looks at every process, so it is asked rarely. */
export function isOpenForWriting(file: string): boolean {
  if (process.platform !== 'linux') return false;
  const target = realTarget(file);
  const pids = namesIn('/proc').filter((name) => /^\d+$/.test(name));
  return pids.some((pid) => namesIn(`/proc/${pid}/fd`).some((descriptor) => writesTo(target, pid, descriptor)));
}

/**
 * Whether another program is in the middle of writing a file that differs from the version last seen. Most programs
 * empty a file and then fill it, so `looksPartial` says that it is empty, cut short or much smaller than it was.
 */
export function isBeingWritten(file: string, stats: Stats, looksPartial: boolean): boolean {
  const isRecent = isRecentlyModified(stats);
  if (looksPartial && isRecent) return true;
  return (looksPartial || isRecent) && isOpenForWriting(file);
}

export const KEEPS_THE_CHANGE = msg('Divan keeps the change, and writes it as soon as it can.');
export const SHOWS_WHAT_IT_KNEW = msg('Divan shows what it knew before, and reads the file again shortly.');
export const LET_IT_FINISH = msg('Let that program finish.');

export function stillBeingWritten(file: string, remedy: Message): ProblemSpec {
  return { file, message: msg('Another program is still writing this file.'), remedy };
}

/** Thrown from an atomic write's last look, when another program has touched the file since it was read. */
export class ChangedMeanwhile extends Error {}
