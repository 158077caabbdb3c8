import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { resourceLabel } from '../../../preload/common/labels.ts';
import { EDITABLE_MEDIA_TYPES } from '../../../preload/contract/media.ts';
import {
  ACCOUNT_PARTS,
  type AccountSource,
  type ResourceKind,
  SCRAPE_SOURCE_NAMES,
  type ScrapeProgress,
  type ScrapeReport,
  type ScrapeSource,
  type ScrapeStatus,
} from '../../../preload/contract/scraping.ts';
import { requireFullMode } from '../../app/services/modes.ts';
import type { Services } from '../../app/services/services.ts';
import type { ScrapeOptions } from '../../user-data/scrape-jobs.ts';
import { type Flags, UsageError } from '../flags.ts';
import { entryOf, groupsNamed, withLibrary } from './library-access.ts';
import { print, printable, warn } from './output.ts';

const BAR_WIDTH = 24;
const STATUS_WORDS: Record<ScrapeStatus, string> = {
  matched: 'matched',
  complete: 'already complete',
  unmatched: 'waiting for review in the app',
  unknown: 'in no source',
  failed: 'failed',
};

interface ScrapeFlags extends Flags {
  system?: string;
  source?: ScrapeSource[];
  dat?: string;
  from?: string;
  artwork?: string;
  replace?: boolean;
  resume?: boolean;
}

function optionsFrom({ source, dat, from, artwork, replace }: ScrapeFlags, usual: ScrapeOptions): ScrapeOptions {
  const implied: ScrapeSource[] = [dat ? (['dat'] as const) : [], from ? (['import'] as const) : []].flat();
  const sources = source ?? (implied.length > 0 ? implied : usual.sources);
  const fromIs = sources.includes('import') ? 'importFolder' : 'skyscraperCache';
  const named = Object.entries({ datFolder: dat, [fromIs]: from, artworkFile: artwork });
  const places = {
    ...usual.places,
    ...Object.fromEntries(named.flatMap(([name, path]) => (path ? [[name, resolve(path)]] : []))),
  };
  if (sources.includes('dat') ? !places.datFolder : dat)
    throw new UsageError('--source dat and --dat FILE go together.');
  if (sources.includes('import') ? !places.importFolder : from && !sources.includes('skyscraper'))
    throw new UsageError('--source import and --from DIR go together.');
  // Whoever names a folder of files wants them all.
  const media =
    from && sources.length === 1
      ? EDITABLE_MEDIA_TYPES.filter((type) => type !== 'miximage' || usual.media.includes(type))
      : usual.media;
  return { ...usual, sources, places, media, replaces: replace ?? usual.replaces };
}

function drawBar({ state, done, total, title = '', secondsLeft }: ScrapeProgress): void {
  const filled = Math.round((BAR_WIDTH * done) / Math.max(1, total));
  const left =
    secondsLeft === undefined
      ? ''
      : `${Math.floor(secondsLeft / 60)}:${String(secondsLeft % 60).padStart(2, '0')} left`;
  const line = `${'█'.repeat(filled).padEnd(BAR_WIDTH, '░')} ${done}/${total}  ${left}  ${printable(title).replace(/\s/g, ' ')}`;
  process.stderr.write(`\r\x1b[K${state === 'running' ? line.slice(0, (process.stderr.columns || 80) - 1) : ''}`);
}

function reportText({ counts, missing, games }: ScrapeReport): string {
  const tally = Object.entries(STATUS_WORDS).flatMap(([status, words]) =>
    counts[status as ScrapeStatus] ? `${counts[status as ScrapeStatus]} ${words}` : [],
  );
  const lacks = Object.entries(missing).map(
    ([kind, count]) => `${resourceLabel(kind as ResourceKind).toLowerCase()} ${count}`,
  );
  return [
    ...games.flatMap(({ system, path, status }) =>
      status === 'unmatched' ? `No sure match: ${system}/${printable(path)}` : [],
    ),
    `Games: ${tally.join(', ') || 'none'}.`,
    ...(lacks.length > 0 ? [`Still missing: ${lacks.join(', ')}.`] : []),
    '',
  ].join('\n');
}

async function begin(
  session: Pick<Services, 'scraping' | 'view' | 'databases' | 'pageState'>,
  flags: ScrapeFlags,
  games: string[],
) {
  const { scraping, view } = session;
  if (flags.resume) return scraping.resume(flags.source);
  const options = optionsFrom(flags, scraping.options());
  if (games.length > 0)
    return scraping.start(
      games.map((game) => entryOf(session, game).id),
      { areNamed: true, options },
    );
  return scraping.start(await view.filesOn(groupsNamed(session, flags.system)), { options });
}

export const scrape = (flags: ScrapeFlags, games: string[]) =>
  withLibrary(flags, async (session) => {
    requireFullMode(session.preferences.current);
    const { scraping } = session;
    if (process.stderr.isTTY) scraping.onProgress = drawBar;
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void scraping.steer('pause'));
    const { state, problem } = await (await begin(session, flags, games)).ended;
    const report = scraping.jobs.report();
    warn([...report.problems, ...(problem ? [problem] : [])]);
    await print(reportText(report));
    if (state !== 'finished') console.error('The scrape is paused. "divan scrape --resume" goes on with it.');
    return state === 'finished' && !report.counts.failed ? 0 : 1;
  });

/** From standard input rather than arguments, which other users and the shell's history can see. */
async function readCredentials(source: AccountSource): Promise<string[]> {
  let isHidden = false;
  const output = new Writable({
    write: (text, _, done) => (isHidden ? done() : process.stderr.write(text, () => done())),
  });
  const terminal = createInterface({ input: process.stdin, output, terminal: process.stdin.isTTY });
  const lines = terminal[Symbol.asyncIterator]();
  const values: string[] = [];
  for (const { label, isSecret } of ACCOUNT_PARTS[source]) {
    process.stderr.write(`${label}: `);
    isHidden = isSecret;
    const { value, done } = await lines.next();
    if (isSecret || !process.stdin.isTTY) process.stderr.write('\n');
    if (done) throw new UsageError(`Nothing was stored, since the ${label} is missing.`);
    values.push(value.trim());
  }
  terminal.close();
  return values;
}

export const account = (flags: Flags & { forget?: boolean }, source: AccountSource) =>
  withLibrary(flags, async (session) => {
    requireFullMode(session.preferences.current);
    await session.scraping.setAccount(source, flags.forget ? null : await readCredentials(source));
    await print(`${flags.forget ? 'Forgot' : 'Stored'} the credentials for ${SCRAPE_SOURCE_NAMES[source]}.\n`);
    return 0;
  });
