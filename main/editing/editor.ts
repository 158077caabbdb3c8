import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { EditPreview, HistoryItem, Orphan, SaveResult, ValueChange } from '../../preload/contract/editing.ts';
import { FIELDS, type FieldEdits, type FieldKey } from '../../preload/contract/fields.ts';
import { MEDIA } from '../../preload/contract/media.ts';
import { errorCode, failureReason, isFile } from '../files/probe.ts';
import { frontendOf } from '../frontends/all.ts';
import { valuesAfterPlay } from '../gamelist/change.ts';
import { formatTimestamp, momentOf } from '../gamelist/dates.ts';
import { gamelistTargetOf } from '../gamelist/location.ts';
import type { Operation } from '../gamelist/patch.ts';
import { gameIsGone, type IndexedEntry, type IndexedSystem } from '../index/index-reader.ts';
import { commandLabelled } from '../launch/choice.ts';
import { launchRequestFor } from '../launch/request.ts';
import { withLock } from '../storage/lock.ts';
import type { Stores } from '../stores/stores.ts';
import { gamelistHoldsSystemChoice, NO_CHOICE } from '../user-data/emulator-choices.ts';
import type { NewEdit, NewWrite } from '../user-data/journal.ts';
import { cleanUpSummary, editSummary, scrapeSummary } from '../user-data/summaries.ts';
import type { TypedValues } from '../user-data/typed-values.ts';
import { placeGameChoice } from './emulator-choice.ts';
import { changeMediaFiles, type MediaFileEdit, restoreMediaFiles } from './media-files.ts';
import { orphansOf } from './orphans.ts';
import { changesOf, storedValuesOf, summaryFields, summaryOf, valuesFor, withChange } from './plan.ts';
import { Saver } from './saver.ts';
import { planScrapedChanges, type ScrapedChanges } from './scraped-changes.ts';

const CHANGES_SHOWN = 200;
const SUGGESTIONS = 2000;
/** In the history, the path of a change that is not to one game. */
const WHOLE_SYSTEM = '';

export interface EditRequest {
  ids: number[];
  fields: FieldEdits;
  media?: MediaFileEdit[];
}

/** Every change to the user's metadata, whether it comes from the app or the command line. */
export class Editor {
  readonly #stores: Stores;
  readonly #saver: Saver;
  readonly #typed: TypedValues;
  readonly #mediaStore: string;
  readonly #onShown: () => void;

  /** `onShown` is called as soon as the index shows a change, which is before the gamelist is written. */
  constructor(stores: Stores, onShown: () => void) {
    const backups = join(stores.options.folders.data, 'backups');
    this.#stores = stores;
    this.#saver = new Saver(stores.journal, backups, (romFolder) => stores.reader.isSilent(romFolder));
    this.#typed = stores.typedValues;
    this.#mediaStore = join(backups, 'media');
    this.#onShown = onShown;
  }

  preview(request: EditRequest): EditPreview {
    const changed = this.#plan(request).filter(({ changes }) => changes.length > 0);
    const changes = changed.flatMap((planned) => planned.changes);
    return { games: changed.length, total: changes.length, changes: changes.slice(0, CHANGES_SHOWN) };
  }

  edit(request: EditRequest): SaveResult {
    return this.#exclusively(() => {
      const { media = [] } = request;
      const all = this.#plan(request);
      // A value that cannot be read is not in the index, yet naming one game must still replace or clear it.
      const planned = all.length === 1 ? all : all.filter(({ changes }) => changes.length > 0);
      const changes = planned.flatMap((item) => item.changes);
      const writes = this.#stores.reader.systems().flatMap((system) =>
        this.#writeOf(
          system,
          planned
            .filter(({ entry }) => entry.system === system.id)
            .map(({ entry: { path, kind }, values }) => ({ type: 'set', path, kind, values })),
        ),
      );
      const fields =
        changes.length > 0 ? changes.map(({ field }) => field) : (Object.keys(request.fields) as FieldKey[]);
      const labels = fields
        .filter((field) => media.length === 0 || FIELDS[field].kind !== 'path')
        .map((field) => FIELDS[field].label);
      const summary = summaryOf(
        planned.map(({ entry }) => entry),
        [...labels, ...media.map(({ type }) => MEDIA[type].label)],
      );
      const movedFiles = changeMediaFiles(media, this.#mediaStore);
      return this.#commit({ summary, changes, movedFiles }, writes, () =>
        this.#typed.note(this.#stores.reader.systems(), planned, media),
      );
    });
  }

  /** Saves what a scrape found. Whatever has been changed since it looked stays as it is. */
  saveScraped({
    scraped,
    run,
    gamesBefore = 0,
  }: {
    scraped: ScrapedChanges[];
    run?: string;
    gamesBefore?: number;
  }): SaveResult & { games: number } {
    let games = 0;
    const saved = this.#exclusively(() => {
      const { reader, journal } = this.#stores;
      const planned = planScrapedChanges(scraped, reader, this.#typed);
      const [changes, media] = [planned.flatMap((each) => each.changes), planned.flatMap((each) => each.media)];
      games = planned.length;
      if (games === 0) return { waiting: [], kept: 0 };
      const summary = scrapeSummary(gamesBefore + games);
      const ofRun = { summary, run: run ?? randomUUID() };
      // Noted before they are copied, so that an undo finds them even after a crash half-way.
      const added = media.flatMap(({ add }) =>
        add && !isFile(add.destination) ? { path: add.destination, added: true } : [],
      );
      if (added.length > 0) journal.addEdit({ ...ofRun, changes: [], movedFiles: added }, []);
      const writes = reader.systems().flatMap((system) =>
        this.#writeOf(
          system,
          planned.flatMap(({ entry, operations }) => (entry.system === system.id ? operations : [])),
        ),
      );
      return this.#commit({ ...ofRun, changes, movedFiles: changeMediaFiles(media, this.#mediaStore) }, writes);
    });
    return { ...saved, games };
  }

  /** Null goes back to the default. It can be undone where it goes into the gamelist. */
  chooseSystemEmulator({ system: id, label }: { system: string; label: string | null }): SaveResult {
    const { reader, writer, emulatorChoices } = this.#stores;
    const [system, game] = [reader.system(id), reader.firstGameOf(id)];
    if (!system || !game) throw gameIsGone();
    const commands = [...system.commands, reader.importedFactsOf(game)?.command ?? []].flat();
    const after = label === null ? undefined : commandLabelled(commands, label, system.fullName).label;
    const summary = editSummary(system.fullName, [FIELDS.altemulator.label]);
    if (after === system.chosenEmulator) return { waiting: [], kept: 0 };
    if (gamelistHoldsSystemChoice(reader.setup(), system)) {
      const change = { system: id, path: WHOLE_SYSTEM, title: system.fullName, before: system.chosenEmulator, after };
      const writes = this.#writeOf(system, [{ type: 'emulator', label: after ?? null }]);
      return this.#exclusively(() =>
        this.#commit({ summary, changes: [{ ...change, field: 'altemulator' }], movedFiles: [] }, writes),
      );
    }
    emulatorChoices.store(after ?? NO_CHOICE, system);
    writer.storeChosenEmulator(id, after);
    this.#onShown();
    return { ...summaryFields(summary), waiting: [], kept: 0 };
  }

  /** Null goes back to the system's choice. It can be undone where it goes into the gamelist. */
  chooseGameEmulator({ id, label }: { id: number; label: string | null }): SaveResult {
    const [entry] = this.#stores.reader.entries([id]);
    if (entry?.kind !== 'game') throw gameIsGone();
    const request = launchRequestFor(this.#stores, entry);
    const { fields, stored } = placeGameChoice(request, label);
    const saved = Object.keys(fields).length > 0 ? this.edit({ ids: [id], fields }) : { waiting: [], kept: 0 };
    if (stored === (request.storedChoice ?? null)) return saved;
    this.#stores.emulatorChoices.store(stored, request.system, entry.path);
    return { ...summaryFields(summaryOf([entry], [FIELDS.altemulator.label])), ...saved };
  }

  /** Takes back one edit; by default the latest that still stands. */
  undo(id?: number): SaveResult {
    return this.#exclusively(() => {
      // Settles writes that a crash left half noted, so that it is known which of them happened.
      this.#saver.saveWaiting();
      const edits = this.#stores.journal.standingEdits(id);
      if (!edits[0])
        throw new ProblemError({
          message: 'There is no edit to take back.',
          remedy: 'Only edits made in Divan can be undone.',
        });
      for (const edit of edits) {
        restoreMediaFiles(edit.movedFiles, this.#mediaStore);
        this.#stores.journal.addUndo(edit.id);
      }
      const changes = edits.flatMap((edit) => edit.changes);
      this.#show(changes.map((change) => ({ ...change, before: change.after, after: change.before })));
      return { ...summaryFields(edits[0].summary), ...this.#save() };
    });
  }

  history(): HistoryItem[] {
    return Array.from(this.#stores.journal.edits(), ({ movedFiles: _, ...edit }) => ({
      ...edit,
      ...summaryFields(edit.summary),
      changes: edit.changes.slice(0, CHANGES_SHOWN),
    }));
  }

  suggestions(field: FieldKey): string[] {
    return this.#stores.reader.valuesOf(field, SUGGESTIONS);
  }

  recordPlay({ entry, startedAt, seconds }: { entry: IndexedEntry; startedAt: number; seconds: number }): SaveResult {
    const { reader, journal, plays, options } = this.#stores;
    const system = reader.system(entry.system);
    if (!system) return { waiting: [], kept: 0 };
    plays.add(system.name, join(system.romFolder, entry.path), { startedAt, seconds });
    if (options.gamelistMode === 'ignored') return { waiting: [], kept: 0 };
    return this.#exclusively(() => {
      const setup = reader.setup();
      const play = {
        path: entry.path,
        startedAt: formatTimestamp(momentOf(new Date(startedAt))),
        seconds,
        timeTag: frontendOf(setup).playTimeTag,
        earlier: reader.importedFactsOf(entry) && {
          playcount: entry.metadata.playcount,
          playtime: entry.metadata.playtime,
        },
      };
      journal.addWrite({ target: gamelistTargetOf(setup, system), change: { play } });
      this.#show(changesOf(entry, valuesAfterPlay(entry.metadata, play)));
      return this.#save();
    });
  }

  orphans(): Orphan[] {
    return this.#stores.reader.systems().flatMap((system) => this.#orphansOf(system));
  }

  /** Each is checked again first: its file may have come back since it was listed. */
  removeOrphans(ids: string[]): SaveResult {
    return this.#exclusively(() => {
      const chosen = new Set(ids);
      let count = 0;
      const writes = this.#stores.reader.systems().flatMap((system) => {
        const orphans = this.#orphansOf(system).filter(({ id }) => chosen.has(id));
        count += orphans.length;
        return this.#writeOf(
          system,
          orphans.map(({ path }) => ({ type: 'remove', path })),
        );
      });
      if (count === 0) return { waiting: [], kept: 0 };
      const summary = cleanUpSummary(count);
      return this.#commit({ summary, changes: [], movedFiles: [] }, writes);
    });
  }

  saveWaiting(): SaveResult {
    return this.#exclusively(() => this.#save());
  }

  #plan({ ids, fields }: EditRequest) {
    const { reader } = this.#stores;
    const all = storedValuesOf(fields, reader.setup());
    const entries = reader.entries([...new Set(ids)]);
    if (entries.length === 0) throw gameIsGone();
    return entries.map((entry) => {
      const values = valuesFor(entry, all, reader.importedFactsOf(entry)?.fields);
      return { entry, values, changes: changesOf(entry, values) };
    });
  }

  #orphansOf(system: IndexedSystem): Orphan[] {
    const { reader, journal, options } = this.#stores;
    return options.gamelistMode === 'ignored' ? [] : orphansOf(reader.setup(), system, reader, journal);
  }

  #writeOf(system: IndexedSystem, operations: Operation[]): NewWrite[] {
    if (operations.length === 0) return [];
    return [{ target: gamelistTargetOf(this.#stores.reader.setup(), system), change: { operations } }];
  }

  #commit(edit: NewEdit, writes: NewWrite[], alsoNote?: () => void): SaveResult {
    try {
      this.#stores.inUserTransaction(() => {
        this.#stores.journal.addEdit(edit, writes);
        alsoNote?.();
      });
    } catch (error) {
      restoreMediaFiles(edit.movedFiles, this.#mediaStore);
      throw error;
    }
    this.#show(edit.changes);
    const saved = this.#save();
    const isIdle = edit.changes.length + edit.movedFiles.length === 0 && this.#stores.journal.dropLatestIfIdle();
    return isIdle ? saved : { ...summaryFields(edit.summary), ...saved };
  }

  #save(): SaveResult {
    const { failures, kept } = this.#saver.saveWaiting();
    return { waiting: [...failures.values()], kept };
  }

  #show(changes: ValueChange[]): void {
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

  /** Divans that share a journal take turns, so that none carries out a write that another is busy with. */
  #exclusively(work: () => SaveResult): SaveResult {
    const { folders, gamelistMode } = this.#stores.options;
    if (gamelistMode === 'ignored') {
      throw new ProblemError({
        message: 'Gamelists are being ignored, so nothing can be saved.',
        remedy: 'Start Divan without --ignore-gamelist.',
      });
    }
    try {
      return withLock(join(folders.data, 'editing.lock'), work);
    } catch (error) {
      if (!errorCode(error)) throw error;
      const message = `Divan cannot write to its own folder: ${failureReason(error)}.`;
      throw new ProblemError({ file: folders.data, message, remedy: 'Make room there, then make the change again.' });
    }
  }
}
