import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { ProblemError } from '../../preload/common/problems.ts';
import type { MediaSet } from '../../preload/contract/media.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Match, Proposal, ScrapeProgress } from '../../preload/contract/scraping.ts';
import { Editor } from '../editing/editor.ts';
import { gameIsGone, type IndexedEntry } from '../index/index-reader.ts';
import { tryLock } from '../storage/lock.ts';
import type { Stores } from '../stores/stores.ts';
import type { Job, RunRecord, ScrapeJobs } from '../user-data/scrape-jobs.ts';
import { compose } from './artwork/compositor.ts';
import { type Game, GameScraper, recipeOf } from './game-scraper.ts';
import type { Sourced } from './gatherer.ts';
import { alreadyRunning, jobsOf, kindsWanted } from './jobs.ts';
import type { Credentials, ScrapeAccess } from './options.ts';
import { Run } from './run.ts';
import { Downloads } from './sources/kit/downloads.ts';

const IDS_AT_ONCE = 1000;
const MATCHES_REMEMBERED = 500;

export type ScraperEvent = ScrapeProgress | 'saved';

/** One game, by its id. */
type About = { id: number; access: ScrapeAccess };

/** The scraper as its thread offers it. */
export class Scraper {
  readonly #stores: Stores;
  readonly #emit: (event: ScraperEvent) => void;
  readonly #editor: Editor;
  readonly #jobs: ScrapeJobs;
  readonly #offered = new Map<string, Sourced>();
  #run: Run | undefined;
  #latest: { of: string; scraper: GameScraper } | undefined;

  constructor(stores: Stores, emit: (event: ScraperEvent) => void) {
    this.#stores = stores;
    this.#emit = emit;
    this.#editor = new Editor(stores, () => {});
    this.#jobs = stores.scrapeJobs;
  }

  /** Resolves when the run stops. Games that are marked to be skipped count only with `areNamed`. */
  start({
    ids,
    areNamed,
    access,
  }: {
    ids: number[];
    areNamed: boolean;
    access: ScrapeAccess;
  }): Promise<ScrapeProgress> {
    const { credentials: _, ...options } = access;
    return this.#sit(access, () => {
      const record: RunRecord = { id: randomUUID(), state: 'running', options, gamesChanged: 0, problems: [] };
      this.#jobs.begin(record, jobsOf(this.#gamesAmong(ids, areNamed)));
      return record;
    });
  }

  resume({ record, credentials }: { record: RunRecord; credentials: Credentials }): Promise<ScrapeProgress> {
    return this.#sit({ ...record.options, credentials }, () => record);
  }

  async stop(state: RunRecord['state']): Promise<void> {
    this.#run?.stop(state);
    await this.#run?.ended;
  }

  /** What the game may be: by its file, or else by a title that the user typed. */
  async matches({ title, ...about }: About & { title?: string | undefined }): Promise<Match[]> {
    const { game, scraper } = await this.#open(about);
    const found = title
      ? await scraper.gatherer.search(game.subject, title)
      : await scraper.gatherer
          .gather(game.subject, kindsWanted([]), [])
          .then(({ matches, doubts }) => [...matches, ...doubts]);
    return found
      .filter(({ source }) => !source.cannotSearch)
      .sort((a, b) => b.candidate.confidence - a.candidate.confidence)
      .map((sourced) => {
        const key = randomUUID();
        this.#offered.set(key, sourced);
        if (this.#offered.size > MATCHES_REMEMBERED) this.#offered.delete(this.#offered.keys().next().value ?? '');
        const { title: name, note, confidence } = sourced.candidate;
        return { key, source: sourced.name, title: name, note, confidence };
      });
  }

  /** Everything that the sources have for the game, whatever it has already. */
  async propose({
    match,
    ...about
  }: About & { match?: string | undefined }): Promise<Omit<Proposal, 'media'> & { media: MediaSet }> {
    const { game, scraper } = await this.#open(about, match);
    const problems: Problem[] = [];
    const { matches, fields, media } = await scraper.harvest(game, kindsWanted(about.access.media), problems);
    return { isMatched: matches.length > 0, fields, media, problems };
  }

  /** Takes a game off the review list, and fills it in from the match if one was picked. */
  async settle({ match, ...about }: About & { match: string | null }): Promise<Problem[]> {
    const { game, scraper, job } = await this.#open(about, match ?? undefined);
    const problems: Problem[] = [];
    if (match)
      problems.push(...this.#editor.saveScraped({ scraped: (await scraper.scrape(game, problems)).scraped }).waiting);
    this.#jobs.setInReview(job, false);
    this.#emit('saved');
    return problems;
  }

  /** The recipe's mix image, or else its first output, for these pictures. */
  async preview({ artworkFile, media }: { artworkFile: string | undefined; media: MediaSet }) {
    const problems: Problem[] = [];
    const recipe = recipeOf(artworkFile, problems);
    const output = recipe.outputs.find(({ makes }) => makes === 'miximage') ?? recipe.outputs[0];
    const pictures = media.screenshot && media.cover ? media : await this.#madeUpPictures();
    const picture = output && (await compose(recipe, output.step, pictures, problems));
    return { picture: picture && `data:image/png;base64,${picture.toString('base64')}`, problems };
  }

  async #madeUpPictures(): Promise<MediaSet> {
    const { paintSample } = await import('../demo/artwork.ts');
    const downloads = new Downloads(this.#stores.options.folders.cache);
    return Object.fromEntries(
      Object.entries(await paintSample()).map(([type, bytes]) => [type, downloads.keep(bytes)]),
    );
  }

  *#gamesAmong(ids: number[], areNamed: boolean): Generator<IndexedEntry> {
    for (let at = 0; at < ids.length; at += IDS_AT_ONCE) {
      const entries = this.#stores.reader.entries(ids.slice(at, at + IDS_AT_ONCE));
      yield* entries.filter(({ kind, metadata }) => kind === 'game' && (areNamed || !metadata.nomultiscrape));
    }
  }

  async #sit(access: ScrapeAccess, prepare: () => RunRecord): Promise<ScrapeProgress> {
    const release = tryLock(join(this.#stores.options.folders.data, 'scraping.lock'));
    if (!release) throw alreadyRunning();
    try {
      // Made anew, so that local files are read again and a quota that was spent is tried again.
      this.#latest = undefined;
      const parts = { scraper: this.#scraperFor(access), jobs: this.#jobs, editor: this.#editor };
      this.#run = new Run(prepare(), { ...parts, onProgress: this.#emit, onSaved: () => this.#emit('saved') });
      return await this.#run.ended;
    } finally {
      this.#run = undefined;
      release();
    }
  }

  /** Shared with the run where it can be, so that both keep to one set of limits. */
  #scraperFor(access: ScrapeAccess): GameScraper {
    const of = JSON.stringify(access);
    if (this.#latest?.of !== of) this.#latest = { of, scraper: new GameScraper(this.#stores, access) };
    return this.#latest.scraper;
  }

  async #open({ id, access }: About, match?: string): Promise<{ game: Game; scraper: GameScraper; job: Job }> {
    const [entry] = this.#stores.reader.entries([id]);
    if (!entry) throw gameIsGone();
    const { system, path } = entry;
    const job = this.#jobs.inReview().find((each) => each.system === system && each.paths.includes(path)) ?? {
      system,
      paths: [path],
    };
    const scraper = this.#scraperFor(access);
    const game = await scraper.gameOf(job, new AbortController().signal);
    if (!game) throw gameIsGone();
    const picked = this.#offered.get(match ?? '');
    if (match && !picked)
      throw new ProblemError({ message: 'That match is no longer known.', remedy: 'Search again.' });
    if (picked) await scraper.gatherer.pick(game.subject, picked);
    return { game, scraper, job };
  }
}
