import { buffer } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import pLimit, { type LimitFunction } from 'p-limit';
import type { z } from 'zod';
import { ProblemError } from '../../../../preload/common/problems.ts';
import { download } from '../../../network/download.ts';
import { VERSION } from '../../../program.ts';
import { FatalScrapeError } from './source.ts';

const MAX_ANSWER_BYTES = 50_000_000;
/** The pauses before each further try. A server that cannot be reached at all gets only the first two. */
const BACK_OFF_SECONDS = [1, 2, 4, 8, 16];
const TRIES_UNREACHED = 3;
const LONGEST_WAIT_SECONDS = 300;
/** After so many requests have failed in a row, it is not the games that are at fault. */
const FAILURES_BORNE = 3;

export const RESUME_LATER = 'Resume the scrape later. What was fetched is kept.';

export interface Answer {
  status: number;
  body: Buffer;
}

export interface Limits {
  atOnce: number;
  /** Between the starts of two requests. */
  gapMs: number;
}

export interface Request extends RequestInit {
  signal: AbortSignal;
  maxBytes?: number;
}

/** Reads a refusal: a reason to stop, `busy` to try again, or nothing if it is an ordinary answer. */
export type Judge = (answer: Answer) => FatalScrapeError | 'busy' | undefined;

/** Seconds, from either form of the header. */
function retryAfter(header: string | null): number | undefined {
  const seconds = /^\d+$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** One online service, asked within its limits. No failure names an address, since those carry credentials. */
export class Service {
  readonly name: string;
  readonly #limit: LimitFunction;
  readonly #judge: Judge;
  #gapMs: number;
  #lastStart = 0;
  #quietUntil = 0;
  #failures = 0;

  constructor(name: string, { atOnce, gapMs }: Limits, judge: Judge = () => undefined) {
    this.name = name;
    this.#limit = pLimit(atOnce);
    this.#gapMs = gapMs;
    this.#judge = judge;
  }

  /** For services that say what an account may do. */
  allow({ atOnce, gapMs }: Limits): void {
    this.#limit.concurrency = atOnce;
    this.#gapMs = gapMs;
  }

  /** Waits out 429 and 5xx. Any other status is the caller's to read. */
  ask(address: string, request: Request): Promise<Answer> {
    return this.#limit(async () => {
      for (let tries = 1; ; tries++) {
        const outcome = await this.#try(address, request);
        if ('body' in outcome) {
          this.#failures = 0;
          return outcome;
        }
        const seconds = outcome.seconds ?? BACK_OFF_SECONDS[tries - 1] ?? 0;
        const isLast = tries > (outcome.status ? BACK_OFF_SECONDS.length : TRIES_UNREACHED - 1);
        if (isLast || seconds > LONGEST_WAIT_SECONDS) throw this.#failure(outcome.status);
        this.#quietUntil = Math.max(this.#quietUntil, Date.now() + 1000 * seconds);
      }
    });
  }

  /** The answer's JSON, if it is a success of that shape. */
  read<T>({ status, body }: Answer, shape: z.ZodType<T>, mend = (text: string) => text): T {
    if (status !== 200) throw this.refusal(status);
    try {
      return shape.parse(JSON.parse(mend(body.toString())));
    } catch {
      throw this.unreadable();
    }
  }

  unreadable(): ProblemError {
    return new ProblemError({ message: `The answer from ${this.name} cannot be read.`, remedy: 'Try again later.' });
  }

  refusal(status: number): ProblemError {
    return new ProblemError({ message: `The server of ${this.name} answered ${status}.`, remedy: 'Try again later.' });
  }

  async #try(
    address: string,
    { maxBytes = MAX_ANSWER_BYTES, ...init }: Request,
  ): Promise<Answer | { status?: number; seconds?: number | undefined }> {
    const { signal } = init;
    const wait = () => Math.max(this.#lastStart + this.#gapMs, this.#quietUntil) - Date.now();
    // In short naps, since the gap shrinks when the service has said what it allows.
    while (wait() > 0) await delay(Math.min(100, wait()), undefined, { signal });
    signal.throwIfAborted();
    this.#lastStart = Date.now();
    const headers = { 'User-Agent': `Divan/${VERSION}`, ...init.headers };
    const reply = await download(address, maxBytes, { ...init, headers })
      .then(async ({ response, body }) => ({ response, body: await buffer(body) }))
      .catch((error) => {
        signal.throwIfAborted();
        if (!error?.isTooLarge) return undefined;
        const message = `A file from ${this.name} is larger than ${maxBytes / 1e6} MB, so it was not used.`;
        throw new ProblemError({ message, remedy: 'Choose a file for that game in the editor.' });
      });
    if (!reply) return {};
    const answer = { status: reply.response.status, body: reply.body };
    const verdict = this.#judge(answer);
    if (verdict instanceof Error) throw verdict;
    const isBusy = verdict === 'busy' || answer.status === 429 || answer.status >= 500;
    return isBusy ? { status: answer.status, seconds: retryAfter(reply.response.headers.get('retry-after')) } : answer;
  }

  #failure(status: number | undefined): ProblemError {
    if (status === undefined)
      return new FatalScrapeError({
        message: `The server of ${this.name} cannot be reached.`,
        remedy: 'Check the connection, then resume the scrape.',
      });
    if (status >= 500 && ++this.#failures < FAILURES_BORNE) return this.refusal(status);
    return new FatalScrapeError({
      message: `The server of ${this.name} is busy or down (${status}).`,
      remedy: RESUME_LATER,
    });
  }
}

export const wrongCredentials = (service: string): FatalScrapeError =>
  new FatalScrapeError({
    message: `The credentials for ${service} were refused.`,
    remedy: 'Enter them again under Scrape, Sources, or with "divan account".',
  });

export const quotaSpent = (service: string): FatalScrapeError =>
  new FatalScrapeError({
    message: `The quota at ${service} is spent.`,
    remedy: 'Resume when it is renewed, or switch that source off.',
  });
