import { toProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { ScrapeProgress } from '../../preload/contract/scraping.ts';
import type { Editor } from '../editing/editor.ts';
import { log } from '../log.ts';
import type { Job, RunRecord, ScrapeJobs } from '../user-data/scrape-jobs.ts';
import type { GameResult, GameScraper } from './game-scraper.ts';

/** This many games are scraped at once. Each service still keeps to its own limit. */
export const LANES = 4;
const PROGRESS_INTERVAL_MS = 250;
/** The first results show at once. Later ones are saved in ever larger batches, since each save rewrites the gamelist. */
const SAVE_INTERVAL = { firstMs: 1000, shareOfElapsed: 0.1, maxMs: 60_000 };
/** Other edits wait while a batch's files are copied. */
const MAX_FILES_IN_BATCH = 200;

type QueuedJob = Job & { position: number };

export interface RunContext {
  scraper: GameScraper;
  jobs: ScrapeJobs;
  editor: Editor;
  onProgress(progress: ScrapeProgress): void;
  onSaved(): void;
}

/** Works through a scrape, from its start or resumption until it is finished, paused or cancelled. */
export class Run {
  readonly ended: Promise<ScrapeProgress>;
  readonly #context: RunContext;
  readonly #record: RunRecord;
  readonly #abort = new AbortController();
  readonly #startedAt = Date.now();
  readonly #progress: ScrapeProgress;
  #unsaved: (QueuedJob & GameResult)[] = [];
  #savedAt = Date.now();
  #doneSinceStart = 0;
  #finalState: RunRecord['state'] = 'finished';

  constructor(record: RunRecord, context: RunContext) {
    this.#context = context;
    this.#record = record;
    record.state = 'running';
    record.problem = undefined;
    const queue = context.jobs.remaining();
    context.jobs.saveRun(record);
    this.#progress = context.jobs.progress() as ScrapeProgress;
    this.ended = this.#work(queue.values());
  }

  /** A run that is stopped as `running` goes on by itself at the next start. */
  stop(state: RunRecord['state'], problem?: Problem): void {
    if (this.#abort.signal.aborted) return;
    this.#finalState = state;
    this.#record.problem = problem;
    this.#abort.abort();
  }

  async #work(queue: IterableIterator<QueuedJob>): Promise<ScrapeProgress> {
    const { jobs, onProgress } = this.#context;
    const ticker = setInterval(() => {
      try {
        this.#tick();
      } catch (error) {
        this.#pauseOn(error);
      }
    }, PROGRESS_INTERVAL_MS);
    onProgress(this.#progress);
    const lanes = Array.from({ length: LANES }, () => this.#scrapeFrom(queue).catch((error) => this.#pauseOn(error)));
    await Promise.all(lanes);
    clearInterval(ticker);
    this.#saveFinalState();
    const { state, problem } = this.#record;
    const progress = { ...(jobs.progress() as ScrapeProgress), state, problem };
    onProgress(progress);
    return progress;
  }

  #pauseOn(error: unknown): void {
    if (error instanceof Error && error.name === 'AbortError' && this.#abort.signal.aborted) return;
    log.warn('The scrape cannot go on.', error);
    this.stop('paused', toProblem(error));
  }

  #saveFinalState(): void {
    try {
      this.#record.state = this.#finalState;
      this.#save();
    } catch (error) {
      log.error('The scraped games cannot be saved.', error);
      this.#saveAsPaused(toProblem(error));
    }
  }

  #saveAsPaused(problem: Problem): void {
    this.#record.state = 'paused';
    this.#record.problem = problem;
    try {
      this.#context.jobs.saveRun(this.#record);
    } catch (error) {
      // On a full disk even this fails, and the next start resumes the run.
      log.warn('The scrape cannot be recorded as paused.', error);
    }
  }

  /** The lanes share one iterator, so each job is taken once. */
  async #scrapeFrom(queue: IterableIterator<QueuedJob>): Promise<void> {
    const { scraper } = this.#context;
    const { signal } = this.#abort;
    for (const job of queue) {
      // Games that need no request would otherwise keep the thread from hearing a pause.
      await new Promise(setImmediate);
      signal.throwIfAborted();
      const game = await scraper.gameOf(job, signal);
      this.#progress.title = game?.subject.title;
      const problems: Problem[] = [];
      const result: GameResult = game
        ? await scraper.scrape(game, problems)
        : { status: 'unknown', missing: [], scraped: [] };
      this.#record.problems.push(...problems);
      this.#unsaved.push({ ...job, ...result });
      this.#progress.done++;
      this.#doneSinceStart++;
    }
  }

  #tick(): void {
    const elapsed = Date.now() - this.#startedAt;
    if (this.#isSaveDue(elapsed)) this.#save();
    this.#context.onProgress({ ...this.#progress, secondsLeft: this.#secondsLeft(elapsed) });
  }

  #isSaveDue(elapsed: number): boolean {
    if (this.#unsaved.length === 0) return false;
    const { firstMs, shareOfElapsed, maxMs } = SAVE_INTERVAL;
    const interval = Math.min(maxMs, firstMs + shareOfElapsed * elapsed);
    const files = this.#unsaved.flatMap(({ scraped }) => scraped).flatMap(({ media }) => media);
    return Date.now() - this.#savedAt > interval || files.length >= MAX_FILES_IN_BATCH;
  }

  #secondsLeft(elapsed: number): number | undefined {
    if (this.#doneSinceStart < LANES) return undefined;
    const gamesLeft = this.#progress.total - this.#progress.done;
    return Math.ceil((gamesLeft * elapsed) / this.#doneSinceStart / 1000);
  }

  /** A game counts as done only once its changes are in the journal. */
  #save(): void {
    const { editor, jobs, scraper, onSaved } = this.#context;
    const record = this.#record;
    const batch = this.#unsaved;
    this.#unsaved = [];
    const scraped = batch.flatMap((job) => job.scraped);
    const { games, waiting } = editor.saveScraped({ scraped, run: record.id, gamesBefore: record.gamesChanged });
    record.gamesChanged += games;
    record.problems.push(...scraper.gatherer.problems, ...waiting);
    jobs.finish(record, batch);
    this.#savedAt = Date.now();
    if (games > 0) onSaved();
  }
}
