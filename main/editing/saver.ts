import { readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { realTarget, writeAtomically } from '../files/atomic-write.ts';
import { digest } from '../files/digest.ts';
import { isInside } from '../files/paths.ts';
import { failureReason, fileStamp, isFile, namesIn, statIfReachable } from '../files/probe.ts';
import { backUp, backUpOriginal, backupFolderOf } from '../gamelist/backups.ts';
import { applyChange } from '../gamelist/change.ts';
import type { FileExists } from '../gamelist/gamelist.ts';
import { loadGamelist } from '../gamelist/load.ts';
import { type GamelistTarget, locateGamelist } from '../gamelist/location.ts';
import { lockFileFor, withLock } from '../storage/lock.ts';
import { isAlreadyWritten, withRecovered } from '../user-data/current-gamelist.ts';
import type { Journal, Write } from '../user-data/journal.ts';

const ATTEMPTS = 10;
const KEPT_MEANWHILE = 'Divan keeps the change, and writes it as soon as it can.';

class ChangedMeanwhile extends Error {}

/** By exact name, also on file systems that ignore case. */
const existsBelow =
  (romFolder: string): FileExists =>
  (path) => {
    const file = join(romFolder, path);
    return statIfReachable(file) !== undefined && readdirSync(dirname(file)).includes(basename(file));
  };

/** Writing now would put a new gamelist on an empty mount point, or in a place that the real one outranks. */
function isOnAbsentDrive({ places, context: { romFolder } }: GamelistTarget): boolean {
  const [first] = places;
  const isElsewhere = first !== undefined && !isInside(romFolder, first.file) && isFile(first.file);
  return !isElsewhere && namesIn(romFolder).length === 0;
}

/** Carries the journal's waiting changes out on the gamelists. */
export class Saver {
  readonly #journal: Journal;
  readonly #backupRoot: string;
  readonly #isSilent: (romFolder: string) => boolean;

  /** `isSilent` names the folders that do not answer. A look at one would hold up every other save. */
  constructor(journal: Journal, backupRoot: string, isSilent: (romFolder: string) => boolean) {
    this.#isSilent = isSilent;
    this.#journal = journal;
    this.#backupRoot = backupRoot;
  }

  /** A gamelist that fails holds up only its own later changes. */
  saveWaiting(): { failures: Map<string, Problem>; kept: number } {
    const failures = new Map<string, Problem>();
    let kept = 0;
    for (const write of this.#journal.waitingWrites()) {
      const { romFolder } = write.target.context;
      const earlier = failures.get(romFolder);
      const outcome = earlier ?? this.#attempt(write);
      if (typeof outcome === 'number') {
        kept += outcome;
        this.#journal.noteDone(write.id);
      } else {
        failures.set(romFolder, outcome);
        this.#journal.noteFailure(write.id, outcome);
      }
    }
    return { failures, kept };
  }

  #attempt(write: Write): number | Problem {
    const { romFolder } = write.target.context;
    const isOffline = this.#isSilent(romFolder) || isOnAbsentDrive(write.target);
    const file = isOffline ? romFolder : locateGamelist(write.target).writeTo;
    const cannot = (reason: string) => ({
      file,
      message: `The gamelist cannot be written: ${reason}.`,
      remedy: KEPT_MEANWHILE,
    });
    if (isOffline) return cannot('the folder is offline');
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      try {
        return withLock(lockFileFor(realTarget(file)), () => this.#write(write));
      } catch (error) {
        if (error instanceof ProblemError)
          return { ...error.problem, remedy: `${error.problem.remedy} ${KEPT_MEANWHILE}` };
        if (!(error instanceof ChangedMeanwhile)) return cannot(failureReason(error));
      }
    }
    return cannot('another program keeps changing it');
  }

  #write(write: Write): number {
    const { target, change, id } = write;
    const { readFrom, writeTo } = locateGamelist(target);
    const stampNow = () => fileStamp(readFrom) + fileStamp(writeTo);
    const stamp = stampNow();
    const isNew = !isFile(writeTo);
    const original = loadGamelist(readFrom, target.context);
    if (isAlreadyWritten(write, original)) return 0;

    const exists = existsBelow(target.context.romFolder);
    const { gamelist, inverse, deleteFile, kept } = applyChange(
      withRecovered(original, target, exists),
      change,
      exists,
    );
    const before = original.document.source.bytes;
    const { source } = gamelist.document;
    // Batocera's notes apply again whenever the size matches theirs, and would take this very change back.
    const isOverruled = withRecovered(gamelist, target, exists) !== gamelist;
    const bytes = isOverruled ? Buffer.concat([source.bytes, source.encode('\n')]) : source.bytes;
    const after = digest(bytes);
    const exact = { digest: after, splices: inverse.splices, deleteFile: isNew };
    const isUnchanged = bytes.equals(before) && !deleteFile;
    this.#journal.noteAttempt(id, {
      digest: deleteFile ? '' : after,
      inverse: { operations: inverse.operations, ...(!isUnchanged && { exact }) },
    });
    if (isUnchanged) return kept;

    const backups = backupFolderOf(this.#backupRoot, writeTo);
    let isBackedUp = isNew || before.length === 0;
    const beforeReplacing = () => {
      isBackedUp ||= backUpOriginal(backups, before);
      // Scrapers and editors take no lock, so look once more at the last moment.
      if (stampNow() !== stamp) throw new ChangedMeanwhile();
    };
    if (deleteFile) {
      beforeReplacing();
      rmSync(realTarget(writeTo), { force: true });
    } else writeAtomically(writeTo, bytes, { beforeRename: beforeReplacing });
    // The journal can already take this write back, so the edit need not wait for a second copy of a long list.
    if (!isBackedUp) backUp(backups, before);
    return kept;
  }
}
