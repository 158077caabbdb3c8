import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { digest } from '../files/digest.ts';
import { fileStamp } from '../files/probe.ts';
import { applyChange } from '../gamelist/change.ts';
import type { FileExists, Gamelist } from '../gamelist/gamelist.ts';
import { emptyGamelist, loadGamelist } from '../gamelist/load.ts';
import { type GamelistTarget, locateGamelist } from '../gamelist/location.ts';
import { patchGamelist } from '../gamelist/patch.ts';
import { recoveredChanges, recoveryFilesIn } from '../gamelist/recovery.ts';
import type { Journal, Write } from './journal.ts';

/** A crash can come between a write and the note that it is done. */
export const isAlreadyWritten = ({ result }: Write, gamelist: Gamelist): boolean =>
  result !== null && result.digest === digest(gamelist.document.source.bytes);

export const withRecovered = (
  gamelist: Gamelist,
  target: GamelistTarget,
  exists: FileExists,
  problems: Problem[] = [],
): Gamelist => patchGamelist(gamelist, recoveredChanges(gamelist, target.recoveryFolder, problems), exists).gamelist;

/** A system's gamelist as it will be once every change that waits for it is written. */
export function currentGamelist(
  target: GamelistTarget,
  journal: Journal,
  exists: FileExists,
  problems: Problem[],
): Gamelist {
  const { readFrom } = locateGamelist(target);
  const waiting = journal.waitingWrites(target.context.romFolder);
  const withWaiting = (start: Gamelist) =>
    waiting.reduce(
      (gamelist, write) =>
        isAlreadyWritten(write, start) ? gamelist : applyChange(gamelist, write.change, exists).gamelist,
      start,
    );
  try {
    return withWaiting(withRecovered(loadGamelist(readFrom, target.context), target, exists, problems));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(error.problem);
    return withWaiting(emptyGamelist(readFrom, target.context));
  }
}

/** Differs whenever `currentGamelist` might. */
export function gamelistStamp(target: GamelistTarget, journal: Journal): string {
  const files = [locateGamelist(target).readFrom, ...recoveryFilesIn(target.recoveryFolder)];
  const waiting = journal.waitingWrites(target.context.romFolder).map(({ id }) => id);
  return digest(JSON.stringify([files, files.map(fileStamp), waiting]));
}
