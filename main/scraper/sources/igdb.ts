import { z } from 'zod';
import type { Candidate } from '../../user-data/scrape-results.ts';
import { confidenceInAny } from '../identify/titles.ts';
import { loadedOnce, type SourceContext } from './context.ts';
import { serviceIdsOf } from './kit/platforms.ts';
import { Service, wrongCredentials } from './kit/service.ts';
import { resourcesOf, type Source, type Subject } from './kit/source.ts';
import { listOf, maybe, text } from './replies.ts';

const NAME = 'IGDB';
const RESULTS = 50;
const FIELDS = [
  'name,summary,total_rating,first_release_date,alternative_names.name,genres.name',
  'involved_companies.company.name,involved_companies.developer,involved_companies.publisher',
  'release_dates.date,release_dates.platform,multiplayer_modes.offlinemax',
  'cover.image_id,screenshots.image_id,artworks.image_id',
].join();

const named = z.object({ name: z.string() });
const picture = z.object({ image_id: z.string() });
const gameShape = z.object({
  id: z.coerce.string(),
  name: z.string(),
  summary: text,
  total_rating: text,
  first_release_date: maybe(z.number()),
  alternative_names: listOf(named),
  genres: listOf(named),
  involved_companies: listOf(
    z.object({ company: named, developer: maybe(z.boolean()), publisher: maybe(z.boolean()) }),
  ),
  release_dates: listOf(z.object({ date: z.number(), platform: z.number() })),
  multiplayer_modes: listOf(z.object({ offlinemax: z.number() })),
  cover: maybe(picture),
  screenshots: listOf(picture),
  artworks: listOf(picture),
});

type Game = z.infer<typeof gameShape>;

/** The date on this system is preferred to the first on any. */
function releaseDateOf(game: Game, system: Subject['system']): string | undefined {
  const platforms = serviceIdsOf(system).igdb;
  const dates = game.release_dates.filter(({ platform }) => platforms.includes(platform)).map(({ date }) => date);
  const seconds = dates.length > 0 ? Math.min(...dates) : game.first_release_date;
  return seconds === undefined ? undefined : new Date(1000 * seconds).toJSON()?.slice(0, 10);
}

function candidateOf(game: Game, { title, system }: Subject, imageServer: string): Candidate {
  const company = (role: 'developer' | 'publisher') => game.involved_companies.find((each) => each[role])?.company.name;
  const address = (image: z.infer<typeof picture> | undefined) =>
    image && `${imageServer}/t_1080p/${encodeURIComponent(image.image_id)}.jpg`;
  const releasedate = releaseDateOf(game, system);
  const titles = [game, ...game.alternative_names].map(({ name }) => name);
  const genre = game.genres.map(({ name }) => name).join(', ');
  return {
    id: game.id,
    title: game.name,
    note: releasedate?.slice(0, 4) ?? '',
    confidence: confidenceInAny(title, titles),
    resources: [
      ...resourcesOf({ desc: game.summary, genre }, { language: 'en' }),
      ...resourcesOf({
        name: game.name,
        releasedate,
        developer: company('developer'),
        publisher: company('publisher'),
        players: Math.max(0, ...game.multiplayer_modes.map(({ offlinemax }) => offlinemax)),
        rating: Math.round(Number(game.total_rating)) / 100,
        cover: address(game.cover),
        screenshot: address(game.screenshots[0]),
        fanart: address(game.artworks[0]),
      }),
    ],
  };
}

export function igdb({ addresses, credentials: [clientId = '', secret = ''] }: SourceContext): Source {
  // IGDB allows four requests a second.
  const service = new Service(NAME, { atOnce: 4, gapMs: 260 });
  // Requests that are refused at the same time share one new token, because they ask for the same generation.
  let tokenGeneration = 0;
  const tokenOfGeneration = loadedOnce(async (_generation, signal: AbortSignal) => {
    const body = new URLSearchParams({ client_id: clientId, client_secret: secret, grant_type: 'client_credentials' });
    const answer = await service.ask(addresses.igdbTokens, { method: 'POST', body, signal });
    if ([400, 401, 403].includes(answer.status)) throw wrongCredentials(NAME);
    return service.read(answer, z.object({ access_token: z.string() })).access_token;
  });
  const ask = async (body: string, signal: AbortSignal, isSecondTry = false): Promise<Game[]> => {
    const generation = tokenGeneration;
    const token = await tokenOfGeneration(String(generation), signal);
    const headers = { 'Client-ID': clientId, Authorization: `Bearer ${token}` };
    const answer = await service.ask(`${addresses.igdb}/games`, { method: 'POST', headers, body, signal });
    if (answer.status !== 401 && answer.status !== 403) return service.read(answer, listOf(gameShape));
    if (isSecondTry) throw wrongCredentials(NAME);
    // Tokens run out, and are withdrawn when too many are in use.
    tokenGeneration = Math.max(tokenGeneration, generation + 1);
    return ask(body, signal, true);
  };
  return {
    service,
    covers: (system) => serviceIdsOf(system).igdb.length > 0,
    async find(subject) {
      // Nothing in a title may end the query's string.
      const title = subject.title.replace(/["\\;\p{Cc}]/gu, ' ');
      const where = `platforms = (${serviceIdsOf(subject.system).igdb}) & version_parent = null`;
      const games = await ask(`search "${title}"; fields ${FIELDS}; where ${where}; limit ${RESULTS};`, subject.signal);
      return games.map((game) => candidateOf(game, subject, addresses.igdbImages));
    },
  };
}
