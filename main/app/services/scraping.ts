import { formatProblem, ProblemError, toProblem } from '../../../preload/contract/problem.ts';
import {
  ACCOUNT_SOURCES,
  type AccountSource,
  type ScrapeProgress,
  type ScrapeSource,
} from '../../../preload/contract/scraping.ts';
import { Accounts } from '../../scraper/accounts.ts';
import { alreadyRunning, JobList } from '../../user-data/scrape-jobs.ts';
import { type Credentials, type ScrapeAccess, type ScrapeOptions, scrapeOptionsOf } from '../../scraper/options.ts';
import type { Scraper, ScraperEvent } from '../../scraper/scraper.ts';
import { WorkerClient } from '../../workers/client.ts';
import type { Session } from '../session.ts';

const RESTS_AFTER_MS = 300_000;

/** A run that has begun. `ended` never rejects. */
type Begun = { ended: Promise<ScrapeProgress> };

/** The scraper as the app sees it. The work is done in a thread of its own. */
export class Scraping {
  readonly worker: WorkerClient<Scraper, ScraperEvent>;
  readonly accounts: Accounts;
  /** Hears each step, besides the page. */
  onProgress: ((progress: ScrapeProgress) => void) | undefined;
  readonly #session: Session;
  readonly #emit: (progress: ScrapeProgress) => void;
  #latest: ScrapeProgress | undefined;
  #onBegun: (() => void) | undefined;
  #running: Promise<unknown> | undefined;
  #isClosed = false;

  constructor(session: Session, emit: (progress: ScrapeProgress) => void) {
    const { folders, gamelistMode, vault } = session.options;
    this.#session = session;
    this.#emit = emit;
    this.accounts = new Accounts(folders.data, vault);
    this.worker = new WorkerClient('scrape-worker.cjs', { folders, gamelistMode }, (event) => this.#hear(event), {
      restsAfterMs: RESTS_AFTER_MS,
    });
  }

  get jobs(): JobList {
    return new JobList(this.#session.library.stores.userDb);
  }

  progress(): ScrapeProgress | null {
    const progress = this.#latest ?? this.jobs.progress();
    return progress?.state === 'running' && !this.#latest ? { ...progress, state: 'paused' } : progress;
  }

  options(): ScrapeOptions {
    const session = this.#session;
    return scrapeOptionsOf(
      session.settings.values,
      session.preferences,
      session.options.folders.home,
      session.translation().language,
    );
  }

  async access(options = this.options()): Promise<ScrapeAccess> {
    const credentials: Credentials = {};
    for (const source of ACCOUNT_SOURCES)
      if (options.sources.includes(source)) credentials[source] = await this.accounts.open(source);
    return { ...options, credentials };
  }

  /** A source that has just been set up is wanted, and most likely above the others. */
  switchSource(source: ScrapeSource | undefined, isOn: boolean): void {
    const sources = this.#session.preferences.scrapeSources;
    if (source && isOn !== sources.includes(source))
      this.#session.prefer({ scrapeSources: isOn ? [source, ...sources] : sources.filter((each) => each !== source) });
  }

  /** Null forgets it. */
  async setAccount(source: AccountSource, credentials: string[] | null): Promise<void> {
    await this.accounts.store(source, credentials);
    this.switchSource(source, credentials !== null);
  }

  async start(ids: number[], { areNamed = false, options = this.options() } = {}): Promise<Begun> {
    const access = await this.access(options);
    return this.#follow(() => this.worker.call('start', { ids, areNamed, access }));
  }

  /** With `sources`, as after the user has switched off the one that stopped it. */
  async resume(sources?: ScrapeOptions['sources']): Promise<Begun> {
    const record = this.jobs.run();
    if (!record || record.state === 'finished' || record.state === 'cancelled')
      throw new ProblemError({ message: 'There is no scrape to resume.', remedy: 'Start a new one.' });
    record.options.sources = sources ?? record.options.sources;
    const { credentials } = await this.access(record.options);
    return this.#follow(() => this.worker.call('resume', { record, credentials }));
  }

  /** One that the user paused stays paused. */
  async resumeInterrupted(): Promise<void> {
    if (this.#isClosed || this.#running || this.jobs.run()?.state !== 'running') return;
    await this.resume().catch((error) => this.#session.log.info(formatProblem(toProblem(error))));
  }

  async steer(action: 'pause' | 'cancel'): Promise<void> {
    const record = this.jobs.run();
    if (this.#running) await this.#stop(action === 'pause' ? 'paused' : 'cancelled');
    else if (record && record.state !== 'finished' && action === 'cancel') {
      this.jobs.saveRun({ ...record, state: 'cancelled', problem: undefined });
      this.#hear(this.jobs.progress() as ScrapeProgress);
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#running) await this.#stop('running');
    await this.worker.stop();
  }

  async #stop(state: ScrapeProgress['state']): Promise<void> {
    await this.worker.call('stop', state).catch(() => {});
    await this.#running;
  }

  /** Rejects if the run cannot begin. */
  async #follow(work: () => Promise<ScrapeProgress>): Promise<Begun> {
    if (this.#running || this.#isClosed) throw alreadyRunning();
    const { library, log } = this.#session;
    const begun = new Promise<void>((resolve) => {
      this.#onBegun = resolve;
    });
    const working = work();
    this.#running = working
      .catch(() => {})
      .finally(() => {
        this.#running = undefined;
      });
    await Promise.race([begun, working]);
    void library.fire('scraper-start');
    const ended = working
      .catch(
        (error): ScrapeProgress => ({ done: 0, total: 0, ...this.#latest, state: 'paused', problem: toProblem(error) }),
      )
      .then((progress) => {
        log.info(
          `Scrape ${progress.state} at ${progress.done} of ${progress.total}. ${progress.problem?.message ?? ''}`,
        );
        this.#hear(progress);
        void library.fire('scraper-end');
        if (progress.done > 0) void library.fire('library-changed', { cause: 'edit' });
        return progress;
      });
    return { ended };
  }

  #hear(event: ScraperEvent): void {
    if (this.#isClosed) return;
    if (event === 'saved') {
      this.#session.library.noteEdited();
      this.#session.view.forgetMedia();
      return;
    }
    this.#latest = event;
    this.#onBegun?.();
    this.onProgress?.(event);
    this.#emit(event);
  }
}
