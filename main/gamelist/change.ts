import { secondsPlayed } from '../../preload/common/play-time.ts';
import type { Metadata, PlayTimeTag } from '../../preload/contract/fields.ts';
import { digest } from '../files/digest.ts';
import { type FileExists, Gamelist } from './gamelist.ts';
import { type Operation, patchGamelist, type StoredValues } from './patch.ts';
import { applySplices } from './splice.ts';

export interface Play {
  path: string;
  /** In the gamelist's form. */
  startedAt: string;
  seconds: number;
  timeTag: PlayTimeTag;
  /** What another program had counted, to go on from while the gamelist has no count of its own. */
  earlier?: Metadata | undefined;
}

/** Restores earlier bytes, if the file still has the digest that the edit left it with. */
export interface ExactUndo {
  digest: string;
  splices: [offset: number, length: number, base64: string][];
  /** The edit made the file. */
  deleteFile: boolean;
}

/** What one write does to one gamelist. It is stored as JSON until it is done, and its inverse for as long as history. */
export type Change = { operations: Operation[]; exact?: ExactUndo } | { play: Play };

export interface Applied {
  gamelist: Gamelist;
  inverse: { operations: Operation[]; splices: ExactUndo['splices'] };
  deleteFile: boolean;
  kept: number;
}

export function valuesAfterPlay(metadata: Metadata, { startedAt, seconds, timeTag }: Play): StoredValues {
  const total = secondsPlayed(metadata) + seconds;
  return {
    playcount: String((metadata.playcount ?? 0) + 1),
    lastplayed: startedAt,
    ...(total > 0 && { [timeTag]: String(total) }),
  };
}

function operationsOf(change: Change, gamelist: Gamelist, exists: FileExists): Operation[] {
  if ('operations' in change) return change.operations;
  // Counted from the file as it is now, so that no other program's count is lost.
  const { path, earlier } = change.play;
  const values = valuesAfterPlay({ ...earlier, ...gamelist.metadataOf(path, exists) }, change.play);
  return [{ type: 'set', path, kind: 'game', values }];
}

export function applyChange(gamelist: Gamelist, change: Change, exists: FileExists): Applied {
  const { source, file } = gamelist.document;
  if ('exact' in change && change.exact?.digest === digest(source.bytes)) {
    const splices = change.exact.splices.map(([offset, length, text]) => ({
      offset,
      length,
      bytes: Buffer.from(text, 'base64'),
    }));
    const restored = new Gamelist(applySplices(source.bytes, splices).bytes, file, gamelist.context);
    return {
      gamelist: restored,
      inverse: { operations: [], splices: [] },
      deleteFile: change.exact.deleteFile,
      kept: 0,
    };
  }
  const patched = patchGamelist(gamelist, operationsOf(change, gamelist, exists), exists);
  return {
    gamelist: patched.gamelist,
    inverse: {
      operations: patched.inverseOperations,
      splices: patched.inverseSplices.map(({ offset, length, bytes }) => [offset, length, bytes.toString('base64')]),
    },
    deleteFile: false,
    kept: patched.kept,
  };
}
