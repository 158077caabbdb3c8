import type { DoctorReport } from '../../preload/contract/doctor.ts';
import type { SaveResult } from '../../preload/contract/editing.ts';
import type { ScanProgress } from '../../preload/contract/library.ts';
import { type Problem, toProblem } from '../../preload/contract/problem.ts';
import type { EventDetails, ScriptEvent } from '../../preload/contract/script-events.ts';
import type { Settings } from '../../preload/contract/settings.ts';
import type { Editor } from '../editing/editor.ts';
import { EventScripts } from '../events/event-scripts.ts';
import type { Log } from '../log.ts';
import { isCorruption } from '../storage/database.ts';
import { WorkerClient } from '../workers/client.ts';
import type { LibraryOptions } from '../index/options.ts';
import type { Scanner, ScannerEvent, Scope } from './scanner.ts';
import { openCheckedStores, reopenRepaired, type Stores } from '../stores/stores.ts';

/** Lets a burst of changes on disk become one scan. */
const SETTLE_MS = 300;
/** Nothing announces that a drive is mounted or a disk has room again, so those are asked about. */
const RETRY_MS = 5000;
const EDITOR_RESTS_MS = 60_000;
/** No system has this id. The scanner knows by itself which were edited. */
const EDITED = '\0edited';

export type EditorClient = WorkerClient<Editor, 'shown'>;

/** The index as the main thread sees it: read here, kept up to date by two worker threads. */
export class Library {
  stores: Stores;
  readonly editor: EditorClient;
  readonly scripts: EventScripts;
  readonly #scanner: WorkerClient<Scanner, ScannerEvent>;
  readonly #settings: () => Settings;
  readonly #log: Log;
  readonly #onChange: () => void;
  readonly #onProgress: (progress: ScanProgress | null) => void;
  readonly #startProblems: Problem[] = [];
  readonly #stale = new Set<Scope>();
  #scanFailure: Problem | undefined;
  #lastScan: Promise<void> = Promise.resolve();
  #lastRefresh: Promise<unknown> = Promise.resolve();
  #saves: Promise<unknown> = Promise.resolve();
  #repairing: Promise<void> | undefined;
  #fullScans = 0;
  #settleTimer: NodeJS.Timeout | undefined;
  #retryTimer: NodeJS.Timeout | undefined;
  #state: 'still' | 'following' | 'paused' | 'closed' = 'still';
  #cannotWatch = false;

  constructor(
    options: LibraryOptions,
    settings: () => Settings,
    log: Log,
    onChange: () => void,
    onProgress: (progress: ScanProgress | null) => void = () => {},
  ) {
    this.#onProgress = onProgress;
    this.stores = openCheckedStores(options, this.#startProblems);
    this.#settings = settings;
    this.#log = log;
    this.#onChange = () => {
      try {
        if (this.#state !== 'closed') onChange();
      } catch (error) {
        if (!isCorruption(error)) throw error;
        this.repair().catch(() => {});
      }
    };
    this.scripts = new EventScripts(() => this.stores, settings, log);
    this.editor = new WorkerClient('edit-worker.cjs', options, this.#onChange, { restsAfterMs: EDITOR_RESTS_MS });
    this.#scanner = new WorkerClient('scan-worker.cjs', options, (event) => this.#hear(event), {
      // Its watches went with it. The retry timer paces the next scan, in case that ends the same way.
      onCrash: () => this.#stale.add(null),
    });
  }

  get isScanning(): boolean {
    return this.#fullScans > 0;
  }

  problems(): Problem[] {
    const failures = new Map(this.stores.journal.failures().map((problem) => [problem.file, problem]));
    return [
      ...this.#startProblems,
      ...[this.#scanFailure ?? []].flat(),
      ...failures.values(),
      ...this.stores.reader.problems(),
    ];
  }

  /** Writes the edits that wait, then brings the whole index up to date. */
  async refresh(): Promise<void> {
    this.#fullScans++;
    this.#onChange();
    try {
      const refreshing = this.#saveWaiting().then(() => this.#scan([null]));
      this.#lastRefresh = refreshing.catch(() => {});
      await refreshing;
    } finally {
      this.#fullScans--;
      this.#onProgress(null);
      this.#onChange();
    }
  }

  /** For when a read has met a damaged database. */
  repair(): Promise<void> {
    this.#repairing ??= this.#reopen()
      .then(() => this.refresh())
      .finally(() => {
        this.#repairing = undefined;
      });
    return this.#repairing;
  }

  /** Refreshes, and from then on follows changes on disk. */
  async follow(): Promise<void> {
    if (this.#state !== 'still') return;
    this.#state = 'following';
    this.#retryTimer = setInterval(() => this.#retry(), RETRY_MS);
    await this.refresh().catch(() => {});
  }

  /** Holds scans back while a game runs: emulators write beside the ROMs all the time. */
  async pausedDuring<T>(work: () => Promise<T>): Promise<T> {
    if (this.#state !== 'following') return work();
    this.#state = 'paused';
    try {
      return await work();
    } finally {
      if (this.#state === 'paused') this.#state = 'following';
      this.#scanSoon();
    }
  }

  /** Runs a change through the editor, and then checks the index against the files. */
  async save(work: (editor: EditorClient) => Promise<SaveResult>): Promise<SaveResult> {
    const saving = work(this.editor);
    this.#saves = Promise.allSettled([this.#saves, saving]);
    const result = await saving;
    if (result.summary) {
      this.#log.info(`Saved: ${result.summary}`);
      void this.fire('library-changed', { cause: 'edit' });
    }
    this.noteEdited();
    return result;
  }

  /** Shows what another thread has saved, and checks the index against the files. */
  noteEdited(): void {
    this.#stale.add(EDITED);
    this.#scanSoon();
    this.#onChange();
  }

  /** Runs the user's scripts for an event, if there are any. It never rejects. */
  async fire(event: ScriptEvent, details?: EventDetails): Promise<void> {
    // On the very first start, only the scan tells whose scripts there are.
    if (event === 'startup' && !this.stores.reader.setupFacts()) await this.#lastRefresh;
    if (this.#state !== 'closed') await this.scripts.fire(event, details);
  }

  /** What would stop a game, and what else is wrong. It reads and hashes in the scanner's thread. */
  doctor(otherProblems: Problem[] = []): Promise<DoctorReport> {
    const known = [
      ...otherProblems,
      ...this.#startProblems,
      ...this.stores.journal.failures(),
      this.#scanFailure ?? [],
    ].flat();
    return this.#scanner.call('examine', { settings: this.#settings(), otherProblems: known });
  }

  /** The systems that the running scan has not reached stay as they are in the index. */
  cancelScan(): Promise<void> {
    return this.#scanner.call('cancel');
  }

  async forgetOfflineSystems(): Promise<void> {
    await this.#scanner.call('forgetOfflineSystems');
    await this.refresh();
  }

  /** Lets saves and scripts finish; a scan is simply dropped. */
  async close(): Promise<void> {
    this.#state = 'closed';
    clearTimeout(this.#settleTimer);
    clearInterval(this.#retryTimer);
    await Promise.all([this.#saves, this.scripts.settled()]);
    await this.#stopWorkers();
    this.stores.close();
  }

  async #stopWorkers(): Promise<void> {
    await Promise.all([this.#scanner.stop(), this.editor.stop()]);
  }

  #hear(event: ScannerEvent): void {
    if (event.type === 'changed') this.#onChange();
    else if (event.type === 'progress') this.#onProgress(this.isScanning ? event.progress : null);
    else if (event.type === 'stale') {
      this.#stale.add(event.scope);
      this.#scanSoon();
    } else if (!this.#cannotWatch) {
      this.#cannotWatch = true;
      this.#log.info(`Folders cannot be watched (${event.reason}), so they are checked every ${RETRY_MS / 1000} s.`);
    }
  }

  #scanSoon(): void {
    if (this.#settleTimer || this.#state !== 'following' || this.#stale.size === 0) return;
    this.#settleTimer = setTimeout(async () => {
      const scopes = this.#state === 'following' ? [...this.#stale] : [];
      for (const scope of scopes) this.#stale.delete(scope);
      if (scopes.length > 0) await this.#scan(scopes).catch(() => {});
      this.#settleTimer = undefined;
      this.#scanSoon();
    }, SETTLE_MS);
  }

  #retry(): void {
    if (this.#state !== 'following') return;
    for (const { id, offline } of this.stores.reader.systems()) if (offline) this.#stale.add(id);
    if (this.#cannotWatch) this.#stale.add(null);
    this.#scanSoon();
    void this.#saveWaiting();
  }

  async #saveWaiting(): Promise<void> {
    if (this.stores.options.gamelistMode === 'ignored' || !this.stores.journal.hasWaitingWrites()) return;
    await this.save((editor) => editor.call('saveWaiting')).catch((error) => this.#log.info(toProblem(error).message));
  }

  /** Scans run one after another. A failure is thrown, and also listed among the problems. */
  #scan(scopes: Scope[]): Promise<void> {
    const run = async (mayRebuild: boolean): Promise<void> => {
      if (this.#state === 'closed') return;
      const started = performance.now();
      try {
        const request = { settings: this.#settings(), scopes, watch: this.#state !== 'still' };
        if (await this.#scanner.call('scan', request)) void this.fire('library-changed', { cause: 'scan' });
        this.#scanFailure = undefined;
        this.#log.debug(`Scanned ${JSON.stringify(scopes)} in ${Math.round(performance.now() - started)} ms`);
      } catch (error) {
        if (mayRebuild && isCorruption(error)) return this.#reopen().then(() => run(false));
        this.#scanFailure = toProblem(error);
        throw error;
      } finally {
        this.#onChange();
      }
    };
    this.#lastScan = this.#lastScan.catch(() => {}).then(() => run(true));
    return this.#lastScan;
  }

  async #reopen(): Promise<void> {
    this.#log.info('A database is damaged and is being replaced.');
    await this.#stopWorkers();
    this.stores = reopenRepaired(this.stores, this.#startProblems);
  }
}
