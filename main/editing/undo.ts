import { msg, sentences } from '../../preload/common/messages.ts';
import type { ProblemSpec } from '../../preload/common/problems.ts';
import { ProblemError, specOf } from '../../preload/common/problems.ts';
import type { SaveResult, ValueChange } from '../../preload/contract/editing.ts';
import { isLitter } from '../files/list-folder.ts';
import { isFile, namesIn } from '../files/probe.ts';
import type { GamelistTarget } from '../gamelist/location.ts';
import { gamelistTargetOf, locateGamelist } from '../gamelist/location.ts';
import type { Operation } from '../gamelist/patch.ts';
import { GameLocations } from '../stores/game-locations.ts';
import type { Stores } from '../stores/stores.ts';
import type { Edit, NewWrite, Write } from '../user-data/journal.ts';
import { type Committer, WHOLE_SYSTEM } from './committer.ts';
import { restoreMediaFiles } from './media-files.ts';
import { summaryFields } from './plan.ts';
import { undoRelinks } from './relink.ts';

function cannotUndo({ summary }: Edit, cause: ProblemSpec): ProblemError {
  return new ProblemError({
    ...cause,
    message: sentences(msg('"{edit}" was not taken back.', { edit: summary }), cause.message),
    remedy: sentences(cause.remedy, msg('The edit stays in the history.')),
  });
}

const hasGamelist = (target: GamelistTarget) => isFile(locateGamelist(target).readFrom);

/** Takes one item of the history back at once, wherever its games are by now, or fails and leaves it standing. */
export class Undo {
  readonly #stores: Stores;
  readonly #committer: Committer;
  readonly #locations: GameLocations;
  #kept = 0;
  #hasChanged = false;

  constructor(stores: Stores, committer: Committer) {
    this.#stores = stores;
    this.#committer = committer;
    this.#locations = new GameLocations(stores);
  }

  /** Without an id, it takes back the latest edit that still stands. */
  run(id: number | undefined): SaveResult {
    const { journal, inUserTransaction } = this.#stores;
    // This settles the writes that a crash left half noted, so that it is known which of them happened.
    this.#committer.saveWaiting();
    const edits = journal.standingEdits(id);
    const [latest] = edits;
    if (!latest) {
      throw new ProblemError({
        message: msg('There is no edit to take back.'),
        remedy: msg('Only edits made in Divan can be undone.'),
      });
    }
    const reversed = edits.flatMap((edit) => this.#reversedChanges(edit));
    for (const edit of edits) this.#undoWrites(edit);
    const hasOtherEffects = edits.some(({ movedFiles, relinks = [] }) => movedFiles.length + relinks.length > 0);
    if (this.#kept > 0 && !this.#hasChanged && !hasOtherEffects) {
      throw cannotUndo(latest, {
        message: msg('What it changed has been changed again since.'),
        remedy: msg('Edit the game instead, or restore a backup of its gamelist.'),
      });
    }
    for (const edit of edits) {
      restoreMediaFiles(edit.movedFiles, this.#committer.mediaStore);
      inUserTransaction(() => {
        undoRelinks(this.#stores, edit);
        journal.markUndone(edit.id);
      });
    }
    this.#committer.show(this.#kept === 0 ? reversed : []);
    return { ...summaryFields(latest.summary), ...this.#committer.saveWaiting(), kept: this.#kept };
  }

  #undoWrites(edit: Edit): void {
    const { journal } = this.#stores;
    const hasMovedOn = edit.relinks?.some(({ game, to }) => {
      const now = this.#locations.of(game);
      return now?.path !== to.path;
    });
    if (hasMovedOn)
      throw cannotUndo(edit, { message: msg('Its game has moved again since.'), remedy: msg('Undo that first.') });
    for (const write of journal.writesOf(edit.id)) {
      // A write that still waits is simply called off.
      this.#hasChanged ||= !write.done;
      this.#committer.outdate([write.target]);
      for (const inverse of this.#inversesOf(edit, write)) {
        const outcome = this.#committer.saver.saveNow(journal.write(journal.addWrite(inverse)));
        if ('problem' in outcome) throw cannotUndo(edit, specOf(outcome.problem));
        this.#committer.outdate([inverse.target]);
        this.#kept += outcome.kept;
        this.#hasChanged ||= outcome.hasChanged;
      }
    }
  }

  /** The games of one write may lie in several gamelists by now. */
  #inversesOf(edit: Edit, write: Write): NewWrite[] {
    const inverse = write.done ? write.result?.inverse : undefined;
    if (!inverse || !('operations' in inverse)) return [];
    const games = new Map(write.games);
    const usualTarget = this.#targetNow(write.target);
    const byGamelist = new Map<string, { target: GamelistTarget; operations: Operation[] }>();
    let isRenamed = false;
    for (const operation of inverse.operations) {
      const game = operation.type === 'set' ? games.get(operation.path) : undefined;
      const location = game === undefined ? undefined : this.#locations.of(game);
      const target = location?.layout?.target ?? usualTarget;
      const group = byGamelist.get(target.newFile) ?? { target, operations: [] };
      byGamelist.set(target.newFile, group);
      if (location?.layout && operation.type === 'set') {
        isRenamed ||= location.path !== operation.path;
        group.operations.push({ ...operation, path: location.path });
      } else group.operations.push(operation);
    }
    const groups = byGamelist.size > 0 ? [...byGamelist.values()] : [{ target: usualTarget, operations: [] }];
    const exact = groups.length === 1 && !isRenamed ? inverse.exact : undefined;
    if (!exact && inverse.operations.length === 0) return [];
    return groups.map(({ target, operations }) => {
      const { romFolder } = target.context;
      const isOffline =
        this.#stores.reader.isSilent(romFolder) || (!hasGamelist(target) && namesIn(romFolder).every(isLitter));
      if (isOffline) {
        throw cannotUndo(edit, {
          file: romFolder,
          message: msg('Its folder is offline, or no longer in the library.'),
          remedy: msg('Connect its drive, or choose the ROM folder again.'),
        });
      }
      return { target, change: { operations, exact } };
    });
  }

  /** A change that names no game follows its system. */
  #targetNow(stored: GamelistTarget): GamelistTarget {
    const { reader } = this.#stores;
    const { name, romFolder } = stored.context;
    const systems = reader.systems().filter((system) => system.name === name && !system.editsFolder);
    const moved = hasGamelist(stored) ? undefined : systems[0];
    const system = systems.find((each) => each.romFolder === romFolder) ?? moved;
    return system ? gamelistTargetOf(reader.setup(), system) : stored;
  }

  /** The edit's changes the other way round, each for the place where its game is listed now. */
  #reversedChanges({ id, changes }: Edit): ValueChange[] {
    const games = new Map(this.#stores.journal.writesOf(id).flatMap((write) => write.games ?? []));
    return changes.flatMap((change) => {
      const reversed = { ...change, before: change.after, after: change.before };
      if (change.path === WHOLE_SYSTEM) return reversed;
      const game = games.get(change.path);
      const location = game === undefined ? undefined : this.#locations.of(game);
      return location?.system ? { ...reversed, system: location.system.id, path: location.path } : [];
    });
  }
}
