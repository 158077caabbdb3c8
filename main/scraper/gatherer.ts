import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import {
  type AccountSource,
  PLACE_OF_SOURCE,
  type ResourceKind,
  SCRAPE_SOURCE_NAMES,
  type ScrapeSource,
} from '../../preload/contract/scraping.ts';
import { statIfReachable } from '../files/probe.ts';
import { type Candidate, type Finding, PICKED, type ScrapeResults } from '../user-data/scrape-results.ts';
import { WORTH_SHOWING } from './identify/titles.ts';
import type { ScrapeAccess } from './options.ts';
import { SOURCES } from './sources/all.ts';
import { ADDRESSES } from './sources/context.ts';
import type { Downloads } from './sources/kit/downloads.ts';
import { Halt, type Source, type Subject, sureOne } from './sources/kit/source.ts';

const CANDIDATES_KEPT = 8;

export interface Sourced {
  name: ScrapeSource;
  source: Source;
  candidate: Candidate;
}

export interface Gathered {
  /** In the user's order of sources. */
  matches: Sourced[];
  /** From the sources that were not sure. */
  doubts: Sourced[];
  /** Some source was asked in which the user could look for it. */
  isSearchable: boolean;
}

/** Runs a step whose failure costs only itself, unless it is one that ends the run. */
export async function sparing<T>(problems: Problem[], step: () => Promise<T>): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof Halt || !(error instanceof ProblemError)) throw error;
    problems.push(error.problem);
    return undefined;
  }
}

const byConfidence = (a: Candidate, b: Candidate) => b.confidence - a.confidence;

/** Asks the sources about games, each only once. */
export class Gatherer {
  /** Faults in the local sources' files. */
  readonly problems: Problem[] = [];
  readonly #sources: { name: ScrapeSource; source: Source }[];
  readonly #findings: ScrapeResults;

  constructor(
    { sources, places, addresses, credentials }: ScrapeAccess,
    findings: ScrapeResults,
    downloads: Downloads,
  ) {
    if (sources.length === 0)
      throw new ProblemError({ message: 'No source is switched on.', remedy: 'Choose one under Scrape, Sources.' });
    this.#findings = findings;
    this.#sources = [...new Set(sources)].map((name) => {
      if (PLACE_OF_SOURCE[name] && !places[PLACE_OF_SOURCE[name]])
        throw new ProblemError({
          message: `The source ${SCRAPE_SOURCE_NAMES[name]} has no folder.`,
          remedy: 'Choose one under Scrape, Sources, or name it with --dat or --from.',
        });
      const context = { addresses: { ...ADDRESSES, ...addresses }, places, downloads, problems: this.problems };
      return { name, source: SOURCES[name]({ ...context, credentials: credentials[name as AccountSource] ?? [] }) };
    });
  }

  /** A source is spared if those that outrank it have all that is `wanted`. */
  async gather(game: Subject, wanted: ResourceKind[], problems: Problem[]): Promise<Gathered> {
    const picks = this.#sources.map(({ name }) => this.#findings.get(game.file, name, PICKED));
    const found: (Finding | undefined)[] = [...picks];
    const picked = picks.find(Boolean)?.match;
    let subject = picked ? { ...game, title: picked.title, isSearch: true } : game;
    let [isSearchable, isNamed] = [false, Boolean(picked)];
    const order = [...this.#sources.entries()].sort(
      ([, a], [, b]) => Number(!a.source.knowsFiles) - Number(!b.source.knowsFiles),
    );
    for (const [at, { name, source }] of order) {
      const offered = new Set(
        found.slice(0, at).flatMap((finding) => finding?.match?.resources.map(({ kind }) => kind) ?? []),
      );
      const isSpared = offered.size > 0 && wanted.every((kind) => offered.has(kind));
      if (picks[at] || isSpared || !(await source.covers(game.system))) continue;
      isSearchable ||= !source.cannotSearch;
      found[at] = await sparing(problems, () => this.#ask(name, source, subject));
      const title = source.knowsFiles && !isNamed ? found[at]?.match?.title : undefined;
      if (title) [subject, isNamed] = [{ ...subject, title }, true];
    }
    const sourced = (take: (finding: Finding) => Candidate[]) =>
      this.#sources.flatMap((each, at) =>
        found[at] ? take(found[at]).map((candidate) => ({ ...each, candidate })) : [],
      );
    return {
      matches: sourced(({ match }) => (match ? [match] : [])),
      doubts: sourced(({ candidates }) => candidates),
      isSearchable,
    };
  }

  async search(game: Subject, title: string): Promise<Sourced[]> {
    const results: Sourced[] = [];
    for (const { name, source } of this.#sources) {
      if (source.cannotSearch || !(await source.covers(game.system))) continue;
      const candidates = (await source.find({ ...game, title, isSearch: true })).sort(byConfidence);
      results.push(...candidates.slice(0, CANDIDATES_KEPT).map((candidate) => ({ name, source, candidate })));
    }
    return results;
  }

  /** From now on the game is this one, whatever its file says. */
  async pick(game: Subject, { name, source, candidate }: Sourced): Promise<void> {
    const match = await withDetails(source, candidate, game);
    this.#findings.put(game.file, name, PICKED, { match, candidates: [] });
  }

  async #ask(name: ScrapeSource, source: Source, subject: Subject): Promise<Finding> {
    const stats = statIfReachable(subject.file);
    const basis = JSON.stringify([stats?.isFile() && stats.size, subject.title, subject.isSearch]);
    const known = source.service && this.#findings.get(subject.file, name, basis);
    if (known) return known;
    const candidates = (await source.find(subject)).sort(byConfidence);
    const sure = sureOne(candidates);
    const finding = sure
      ? { match: await withDetails(source, sure, subject), candidates: [] }
      : { candidates: candidates.filter(({ confidence }) => confidence >= WORTH_SHOWING).slice(0, CANDIDATES_KEPT) };
    if (source.service) this.#findings.put(subject.file, name, basis, finding);
    return finding;
  }
}

async function withDetails(source: Source, candidate: Candidate, subject: Subject): Promise<Candidate> {
  return { ...candidate, resources: [...candidate.resources, ...((await source.details?.(candidate, subject)) ?? [])] };
}
