import { basename } from 'node:path';
import { z } from 'zod';
import type { MediaType } from '../../../preload/contract/media.ts';
import type { ResourceKind } from '../../../preload/contract/scraping.ts';
import { foldName } from '../../files/paths.ts';
import { readableName } from '../../files/raw-names.ts';
import { regionsIn } from '../../formats/release-name.ts';
import { VERSION } from '../../program.ts';
import type { Candidate, Resource } from '../../user-data/scrape-results.ts';
import { confidenceInAny } from '../identify/titles.ts';
import type { SourceContext } from './context.ts';
import { isArcade, serviceIdsOf } from './kit/platforms.ts';
import { type Judge, quotaSpent, RESUME_LATER, Service, wrongCredentials } from './kit/service.ts';
import { confidentMatch, FatalScrapeError, resourcesOf, type Source, type Subject } from './kit/source.ts';
import { listOf, maybe, text } from './replies.ts';

const NAME = 'ScreenScraper';
const CREDENTIALS = ['ssid', 'sspassword', 'devid', 'devpassword'];
const SHORTEST_SEARCH = 4;

/** Of two for one type, the first is preferred. */
const MEDIA_NAMES: Record<string, MediaType> = {
  'box-2D': 'cover',
  flyer: 'cover',
  ss: 'screenshot',
  sstitle: 'titlescreen',
  'wheel-hd': 'marquee',
  wheel: 'marquee',
  'box-2D-back': 'backcover',
  'box-3D': '3dbox',
  'support-2D': 'physicalmedia',
  fanart: 'fanart',
  'video-normalized': 'video',
  video: 'video',
  manuel: 'manual',
};

const single = maybe(z.object({ text }));
const localised = listOf(z.object({ text: z.string(), region: text, langue: text }));
const gameShape = z.object({
  id: z.coerce.string(),
  notgame: text,
  ...{ noms: localised, synopsis: localised, dates: localised },
  ...{ editeur: single, developpeur: single, joueurs: single, note: single },
  genres: listOf(z.object({ principale: text, noms: localised })),
  medias: listOf(z.object({ type: z.string(), url: z.url(), region: text })),
  rom: maybe(z.object({ romfilename: text, romcrc: text, rommd5: text, romsha1: text })),
});
type Game = z.infer<typeof gameShape>;

const answerShape = z.object({
  response: z.object({
    ssuser: maybe(
      z.object({ maxthreads: text, maxrequestspermin: text, requeststoday: text, maxrequestsperday: text }),
    ),
    jeu: maybe(gameShape),
    jeux: listOf(gameShape),
  }),
});

/** It refuses in plain text, not always with the status that its documentation gives. */
const judge: Judge = ({ status, body }) => {
  const words = body.length < 1000 && !body.includes('{') ? body.toString() : '';
  if (status === 403 || /Erreur de login/i.test(words)) return wrongCredentials(NAME);
  if (status === 430 || status === 431 || /quota de scrape|repassez demain/i.test(words)) return quotaSpent(NAME);
  if (status === 423 || /totalement ferm/i.test(words))
    return new FatalScrapeError({ message: 'ScreenScraper is closed for now.', remedy: RESUME_LATER });
  if (status === 426)
    return new FatalScrapeError({
      message: 'ScreenScraper does not accept this version of Divan.',
      remedy: 'Update Divan, or switch that source off.',
    });
  // 401 is for when its servers are too loaded for anyone but active members.
  return status === 401 || body.length === 0 ? 'busy' : undefined;
};

function withoutCredentials(address: string): string {
  const url = new URL(address);
  for (const name of [...CREDENTIALS, 'softname']) url.searchParams.delete(name);
  return url.href;
}

function resourcesIn(game: Game): Resource[] {
  const each = (kind: ResourceKind, values: Game['noms']) =>
    values.flatMap(({ text: value, region, langue }) =>
      resourcesOf({ [kind]: value }, { region: regionsIn(region ?? '')[0], language: langue }),
    );
  const genre = game.genres.find(({ principale }) => principale === '1') ?? game.genres[0];
  return [
    ...[...each('name', game.noms), ...each('desc', game.synopsis), ...each('releasedate', game.dates)],
    ...each('genre', genre?.noms ?? []),
    ...resourcesOf({
      developer: game.developpeur?.text,
      publisher: game.editeur?.text,
      players: game.joueurs?.text,
      rating: Number(game.note?.text) / 20,
    }),
    ...Object.entries(MEDIA_NAMES).flatMap(([name, kind]) =>
      each(
        kind,
        game.medias.flatMap(({ type, url, region }) =>
          type === name ? { text: withoutCredentials(url), region } : [],
        ),
      ),
    ),
  ];
}

function candidatesOf(games: Game[], confidenceIn: (game: Game) => number): Candidate[] {
  return games.flatMap((game) => {
    const title = game.noms[0]?.text;
    if (!title || game.notgame === 'true' || /^ZZZ/.test(title)) return [];
    const note = game.dates[0]?.text.slice(0, 4) ?? '';
    return { id: game.id, title, note, confidence: confidenceIn(game), resources: resourcesIn(game) };
  });
}

export function screenscraper({ addresses, credentials }: SourceContext): Source {
  // Its first answer says what the account may do.
  const service = new Service(NAME, { atOnce: 1, gapMs: 1200 }, judge);
  let isSpent = false;
  const sign = (address: string) => {
    const url = new URL(address);
    const isOwn =
      url.origin === new URL(addresses.screenscraper).origin ||
      /^https:\/\/[\w.-]+\.screenscraper\.fr$/.test(url.origin);
    if (!isOwn) return address;
    for (const [at, name] of CREDENTIALS.entries()) if (credentials[at]) url.searchParams.set(name, credentials[at]);
    url.searchParams.set('softname', `Divan ${VERSION}`);
    return url.href;
  };
  const ask = async (page: string, query: Record<string, string>, { system, signal }: Subject): Promise<Game[]> => {
    if (isSpent) throw quotaSpent(NAME);
    const all = new URLSearchParams({
      output: 'json',
      systemeid: String(serviceIdsOf(system).screenScraper),
      ...query,
    });
    const answer = await service.ask(sign(`${addresses.screenscraper}/${page}.php?${all}`), { signal });
    if (answer.status === 404) return [];
    // Its JSON sometimes has a comma too many.
    const { ssuser, jeu, jeux } = service.read(answer, answerShape, (json) =>
      json.replace(/\],(\s*\n\s*\})/g, ']$1'),
    ).response;
    const perMinute = Number(ssuser?.maxrequestspermin);
    if (perMinute > 0) service.allow({ atOnce: Number(ssuser?.maxthreads) || 1, gapMs: 60_000 / perMinute });
    isSpent = Number(ssuser?.requeststoday) >= (Number(ssuser?.maxrequestsperday) || Number.NaN);
    return jeu ? [jeu] : jeux;
  };
  const byTitle = ({ title }: Subject, { noms }: Game) =>
    confidenceInAny(
      title,
      noms.map((name) => name.text),
    );
  const byFile = async (subject: Subject) => {
    const romnom = readableName(basename(subject.file));
    const [sums] = isArcade(subject.system) ? [] : await subject.fingerprints();
    const content = sums && { crc: sums.crc, md5: sums.md5, sha1: sums.sha1, romtaille: String(sums.size) };
    // It answers with its best guess too, so what it went by is checked.
    return candidatesOf(await ask('jeuInfos', { romtype: 'rom', romnom, ...content }, subject), (game) => {
      const { romfilename = '', ...hashes } = game.rom ?? {};
      const own = sums ? [sums.crc, sums.md5, sums.sha1] : [];
      if (Object.values(hashes).some((hash) => own.includes(hash?.toLowerCase() ?? ''))) return 1;
      return foldName(romfilename) === foldName(romnom) ? 0.99 : byTitle(subject, game);
    });
  };
  return {
    service,
    sign,
    knowsFiles: true,
    covers: (system) => serviceIdsOf(system).screenScraper > 0,
    async find(subject) {
      const found = subject.isSearch ? [] : await byFile(subject);
      if (confidentMatch(found) || subject.title.length < SHORTEST_SEARCH) return found;
      const searched = candidatesOf(await ask('jeuRecherche', { recherche: subject.title }, subject), (game) =>
        byTitle(subject, game),
      );
      return [...searched, ...found.filter(({ id }) => !searched.some((other) => other.id === id))];
    },
  };
}
