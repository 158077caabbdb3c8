import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { BackedUpGamelist, Backup, BackupComparison, BackupKind } from '../../preload/contract/backups.ts';
import type { SaveResult } from '../../preload/contract/editing.ts';
import { digest } from '../files/digest.ts';
import { isDirectory, readIfPresent } from '../files/probe.ts';
import type { BackupFile } from '../gamelist/backups.ts';
import { GamelistBackups } from '../gamelist/backups.ts';
import { compareGamelists } from '../gamelist/compare.ts';
import { Gamelist } from '../gamelist/gamelist.ts';
import { emptyGamelist, readGamelistBytes } from '../gamelist/load.ts';
import type { GamelistTarget } from '../gamelist/location.ts';
import { gamelistTargetOf, locateGamelist } from '../gamelist/location.ts';
import { log } from '../log.ts';
import type { Stores } from '../stores/stores.ts';
import type { System } from '../systems/model.ts';
import type { GameFolder } from '../user-data/games.ts';
import { restoreSummary } from '../user-data/summaries.ts';
import { type Committer, NOTHING_SAVED } from './committer.ts';
import { summaryFields } from './plan.ts';

const ID_LENGTH = 8;
/** Of two copies with the same content, the one whose kind comes first here is listed. */
const KINDS: BackupKind[] = ['original', 'beforeShrinking', 'beforeSave', 'lastSeen'];

export interface BackupRequest {
  system: string;
  id: string;
}

const idOf = (bytes: Buffer) => digest(bytes).slice(0, ID_LENGTH);

/** A gamelist that the reader refuses is compared as if it were empty. */
function gamelistIn(bytes: Buffer, target: GamelistTarget): Gamelist {
  try {
    return new Gamelist(bytes, target.newFile, target.context);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    log.debug('A version of a gamelist cannot be read.', error);
    return emptyGamelist(target.newFile, target.context);
  }
}

/** Lists, compares and restores the backups of the library's gamelists. */
export class BackupBrowser {
  readonly #stores: Stores;

  constructor(stores: Stores) {
    this.#stores = stores;
  }

  gamelists(): BackedUpGamelist[] {
    const { reader } = this.#stores;
    return reader
      .systems()
      .filter((system) => this.#filesOf(system).length > 0)
      .map((system) => ({
        system: system.id,
        fullName: system.fullName,
        file: locateGamelist(this.#targetOf(system)).readFrom,
      }));
  }

  /** Newest first. */
  backups(id: string): Backup[] {
    const system = this.#system(id);
    const target = this.#targetOf(system);
    const current = idOf(this.#currentBytes(target));
    const backups = new Map<string, Backup>();
    for (const { file, kind, savedAt } of this.#filesOf(system)) {
      const bytes = readIfPresent(file);
      if (!bytes || backups.has(idOf(bytes))) continue;
      const entries = gamelistIn(bytes, target).document.entries.length;
      backups.set(idOf(bytes), { id: idOf(bytes), kind, savedAt, entries, isCurrent: idOf(bytes) === current });
    }
    return [...backups.values()].sort((a, b) => b.savedAt - a.savedAt);
  }

  compare(request: BackupRequest): BackupComparison {
    const target = this.#targetOf(this.#system(request.system));
    return compareGamelists(gamelistIn(this.#currentBytes(target), target), gamelistIn(this.#bytesOf(request), target));
  }

  /** It is done at once or not at all, and it is an edit like any other, which can be undone. */
  restore(request: BackupRequest, committer: Committer): SaveResult {
    const { journal } = this.#stores;
    const system = this.#system(request.system);
    const target = this.#targetOf(system);
    const change = { replacement: { base64: this.#bytesOf(request).toString('base64') } };
    const summary = restoreSummary(system.fullName);
    const edit = journal.addEdit({ summary, changes: [], movedFiles: [] }, []);
    const outcome = committer.saver.saveNow(journal.write(journal.addWrite({ target, change }, edit)));
    const hasChanged = !('problem' in outcome) && outcome.hasChanged;
    if (!hasChanged) journal.removeEdit(edit);
    if ('problem' in outcome) throw new ProblemError(outcome.problem);
    committer.outdate([target]);
    return hasChanged ? { ...summaryFields(summary), ...committer.saveWaiting() } : NOTHING_SAVED;
  }

  #system(id: string): System {
    return this.#stores.reader.systemOf({ system: id });
  }

  #targetOf(system: System): GamelistTarget {
    return gamelistTargetOf(this.#stores.reader.setup(), system);
  }

  #currentBytes(target: GamelistTarget): Buffer {
    return readGamelistBytes(locateGamelist(target).readFrom) ?? Buffer.alloc(0);
  }

  /** Backups are kept by the gamelist's path, so those of the system's earlier folders count too. */
  #filesOf(system: System): BackupFile[] {
    const { games, options } = this.#stores;
    const hasMovedAway = ({ name, romFolder }: GameFolder) => name === system.name && !isDirectory(romFolder);
    const earlier = system.mergesByName ? [] : games.folders().filter(hasMovedAway);
    const targets = [this.#targetOf(system), ...earlier.flatMap(({ layout }) => layout?.target ?? [])];
    const gamelists = new Set(targets.flatMap(({ places }) => places.map(({ file }) => file)));
    return [...gamelists]
      .flatMap((file) => new GamelistBackups(options.folders.data, file).files())
      .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  }

  #bytesOf({ system, id }: BackupRequest): Buffer {
    for (const { file } of this.#filesOf(this.#system(system))) {
      const bytes = readIfPresent(file);
      if (bytes && idOf(bytes) === id) return bytes;
    }
    throw new ProblemError({
      message: msg('There is no backup "{id}" of that gamelist.', { id }),
      remedy: msg('Choose one from its list of backups.'),
    });
  }
}
