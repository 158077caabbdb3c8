import { toProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { ScrapeProgress } from '../../preload/contract/scraping.ts';
import type { Editor } from '../editing/editor.ts';
import type { ScrapedChanges } from '../editing/scraped-changes.ts';
import type { Job, Outcome, RunRecord, ScrapeJobs } from '../user-data/scrape-jobs.ts';
import type { GameScraper } from './game-scraper.ts';

/** Games in hand at once. Each service still keeps to its own limit. */
export const LANES = 4;
const TELL_EVERY_MS = 250;
/** The first results show at once. Later ones are saved in ever larger batches, since each save rewrites the gamelist. */
const SAVE_AFTER_MS = { first: 1000, share: 0.1, most: 60_000 };
/** Other edits wait while a batch's files are copied. */
const MOST_FILES_IN_BATCH = 200;

export interface RunParts {
  scraper: GameScraper;
  jobs: ScrapeJobs;
  editor: Editor;
  onProgress(progress: ScrapeProgress): void;
  onSaved(): void;
}

/** One sitting of a scrape: from its start or resumption until it is finished, paused or cancelled. */
export class Run {
  readonly ended: Promise<ScrapeProgress>;
  readonly #parts: RunParts;
  readonly #record: RunRecord;
  readonly #stopping = new AbortController();
  readonly #startedAt = Date.now();
  readonly #progress: ScrapeProgress;
  #unsaved: (Job & Outcome & { position: number; scraped: ScrapedChanges[] })[] = [];
  #savedAt = Date.now();
  #doneNow = 0;
  #endsAs: RunRecord['state'] = 'finished';

  constructor(record: RunRecord, parts: RunParts) {
    this.#parts = parts;
    this.#record = Object.assign(record, { state: 'running', problem: undefined });
    const queue = parts.jobs.remaining();
    parts.jobs.saveRun(record);
    this.#progress = parts.jobs.progress() as ScrapeProgress;
    this.ended = this.#work(queue.values());
  }

  /** Stopped as `running`, it goes on by itself at the next start. */
  stop(state: RunRecord['state'], problem?: Problem): void {
    if (this.#stopping.signal.aborted) return;
    [this.#endsAs, this.#record.problem] = [state, problem];
    this.#stopping.abort();
  }

  async #work(queue: IterableIterator<Job & { position: number }>): Promise<ScrapeProgress> {
    const pause = (error: unknown) => this.stop('paused', toProblem(error));
    const ticker = setInterval(() => this.#tick().catch(pause), TELL_EVERY_MS);
    this.#parts.onProgress(this.#progress);
    await Promise.all(Array.from({ length: LANES }, () => this.#lane(queue).catch(pause)));
    clearInterval(ticker);
    const { jobs, onProgress } = this.#parts;
    try {
      this.#record.state = this.#endsAs;
      this.#save();
    } catch (error) {
      Object.assign(this.#record, { state: 'paused', problem: toProblem(error) });
      // On a full disk even this fails, and the next start resumes the run.
      await Promise.resolve()
        .then(() => jobs.saveRun(this.#record))
        .catch(() => {});
    }
    const progress = {
      ...(jobs.progress() as ScrapeProgress),
      state: this.#record.state,
      problem: this.#record.problem,
    };
    onProgress(progress);
    return progress;
  }

  async #lane(queue: IterableIterator<Job & { position: number }>): Promise<void> {
    const { scraper } = this.#parts;
    const { signal } = this.#stopping;
    for (const job of queue) {
      // Games that need no request would otherwise keep the thread from hearing a pause.
      await new Promise(setImmediate);
      signal.throwIfAborted();
      const game = await scraper.gameOf(job, signal);
      this.#progress.title = game?.subject.title;
      const problems: Problem[] = [];
      const outcome = game
        ? await scraper.scrape(game, problems)
        : { status: 'unknown' as const, missing: [], scraped: [] };
      this.#record.problems.push(...problems);
      this.#unsaved.push({ ...job, ...outcome });
      this.#progress.done++;
      this.#doneNow++;
    }
  }

  async #tick(): Promise<void> {
    const [now, { done, total }] = [Date.now(), this.#progress];
    const elapsed = now - this.#startedAt;
    const isDue =
      now - this.#savedAt > Math.min(SAVE_AFTER_MS.most, SAVE_AFTER_MS.first + SAVE_AFTER_MS.share * elapsed);
    const files = this.#unsaved.flatMap(({ scraped }) => scraped.flatMap(({ media }) => media)).length;
    if (this.#unsaved.length > 0 && (isDue || files >= MOST_FILES_IN_BATCH)) this.#save();
    const secondsLeft =
      this.#doneNow >= LANES ? Math.ceil(((total - done) * elapsed) / this.#doneNow / 1000) : undefined;
    this.#parts.onProgress({ ...this.#progress, secondsLeft });
  }

  /** A game counts as done only once its changes are in the journal. */
  #save(): void {
    const { editor, jobs, scraper, onSaved } = this.#parts;
    const [record, batch] = [this.#record, this.#unsaved];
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
