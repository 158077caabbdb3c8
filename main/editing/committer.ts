import { join } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { SaveResult, ValueChange } from '../../preload/contract/editing.ts';
import { errorCode, reasonFor } from '../files/probe.ts';
import type { GamelistTarget } from '../gamelist/location.ts';
import { gamelistTargetOf } from '../gamelist/location.ts';
import type { Operation } from '../gamelist/patch.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import { isCorruption } from '../storage/database.ts';
import { withLock } from '../storage/lock.ts';
import type { Stores } from '../stores/stores.ts';
import type { GameId } from '../user-data/games.ts';
import type { NewEdit, NewWrite, Write } from '../user-data/journal.ts';
import { restoreMediaFiles } from './media-files.ts';
import { summaryFields, withChange } from './plan.ts';
import { Saver } from './saver.ts';

/** In the history, this is the path of a change that is not to one game. */
export const WHOLE_SYSTEM = '';
export const NOTHING_SAVED: SaveResult = { waiting: [], kept: 0 };

/** The steps that every kind of edit takes: into the journal, into the index, and then onto the disk. */
export class Committer {
  readonly saver: Saver;
  /** Media files that an edit replaces are kept here. */
  readonly mediaStore: string;
  readonly #stores: Stores;
  readonly #onShown: () => void;

  constructor(stores: Stores, onShown: () => void) {
    this.saver = new Saver(stores);
    this.mediaStore = join(stores.options.folders.data, 'backups/media');
    this.#stores = stores;
    this.#onShown = onShown;
  }

  /** Divans that share a journal take turns, so that none carries out a write that another is busy with. */
  exclusively<T>(work: () => T): T {
    const { folders, gamelistMode } = this.#stores.options;
    if (gamelistMode === 'ignored') {
      throw new ProblemError({
        message: msg('Gamelists are being ignored, so nothing can be saved.'),
        remedy: msg('Start Divan without --ignore-gamelist.'),
      });
    }
    try {
      return withLock(join(folders.data, 'editing.lock'), work);
    } catch (error) {
      if (!errorCode(error) || isCorruption(error)) throw error;
      const message = msg('Divan cannot write to its own folder: {reason}.', { reason: reasonFor(error) });
      throw new ProblemError({
        file: folders.data,
        message,
        remedy: msg('Make room there, then make the change again.'),
      });
    }
  }

  /** One write for each system that has operations. They name their games by id, so it is called in a transaction. */
  writesFor(operations: { system: string; operation: Operation }[]): NewWrite[] {
    const { reader, games } = this.#stores;
    return reader.systems().flatMap((system) => {
      const own = operations.filter((each) => each.system === system.id).map(({ operation }) => operation);
      if (own.length === 0) return [];
      const paths = own.flatMap((operation) => (operation.type === 'set' ? operation.path : []));
      return {
        target: gamelistTargetOf(reader.setup(), system),
        change: { operations: own },
        games: paths.map((path): [string, GameId] => [path, games.idOf(system, path)]),
      };
    });
  }

  /** `prepare` runs in the transaction that notes the edit, and gives its writes. */
  commit(edit: NewEdit, prepare: () => NewWrite[]): SaveResult {
    const { journal, inUserTransaction } = this.#stores;
    let id: number;
    try {
      id = inUserTransaction(() => journal.addEdit(edit, prepare()));
    } catch (error) {
      restoreMediaFiles(edit.movedFiles, this.mediaStore);
      throw error;
    }
    this.show(edit.changes);
    const saved = this.saveWaiting();
    const hasEffect = ({ done, result }: Write) => !done || (result !== null && 'exact' in result.inverse);
    const hasOtherEffects = edit.changes.length > 0 || edit.movedFiles.length > 0 || edit.relinks !== undefined;
    if (hasOtherEffects || journal.writesOf(id).some(hasEffect)) return { ...summaryFields(edit.summary), ...saved };
    journal.removeEdit(id);
    return saved;
  }

  saveWaiting(): SaveResult {
    return { waiting: this.saver.saveWaiting(), kept: 0 };
  }

  /** Puts changes into the index, ahead of the scan that will check them against the files. */
  show(changes: ValueChange[]): void {
    const { reader, writer } = this.#stores;
    for (const system of new Set(changes.map((change) => change.system))) {
      const entries = new Map<string, IndexedEntry>();
      for (const change of changes.filter((each) => each.system === system)) {
        if (change.path === WHOLE_SYSTEM) writer.storeChosenEmulator(system, change.after?.toString());
        const entry = entries.get(change.path) ?? reader.entryAt(system, change.path);
        if (entry) entries.set(change.path, { ...entry, metadata: withChange(entry.metadata, change) });
      }
      writer.storeEdited(system, [...entries.values()]);
    }
    this.#onShown();
  }

  /** A crash may have come between the journal and the index, and no scan mends that while the drive is away. */
  showLastWaitingEdit(): void {
    const { journal } = this.#stores;
    const lastWrite = journal.waitingWrites().at(-1);
    const [edit] = lastWrite ? journal.standingEdits(undefined) : [];
    if (edit && journal.writesOf(edit.id).some(({ id }) => id === lastWrite?.id)) this.show(edit.changes);
  }

  /** Has the next scan read these gamelists again. */
  outdate(targets: GamelistTarget[]): void {
    const { reader, writer } = this.#stores;
    const folders = new Set(targets.map(({ context }) => context.romFolder));
    for (const { id, romFolder } of reader.systems()) if (folders.has(romFolder)) writer.outdate(id);
  }
}
