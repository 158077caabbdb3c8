import type { Head } from '../../../preload/contract/calls.ts';
import type { Row } from '../../../preload/contract/library.ts';
import { MEDIA, type MediaType } from '../../../preload/contract/media.ts';
import { formatProblem } from '../../../preload/contract/problem.ts';
import { isPrimary, type Scene, type ViewName } from '../../../preload/contract/theme/scene.ts';
import type { Shelf } from '../../browsing/game-groups.ts';
import { rowsOf } from './rows.ts';
import type { Session } from '../session.ts';

type Screen = [width: number, height: number];

/** On either side of the first system; as many as most carousels show. */
const NEIGHBOURS = 5;

export async function sceneOf(session: Session, shelf: Shelf, view: ViewName, screen: Screen): Promise<Scene> {
  const { reader, media, theme, log } = session;
  const hasMedia = async (types: MediaType[]) => {
    const tags = types.flatMap((type) => MEDIA[type].tags);
    for (const system of shelf.systems)
      if (await media.hasAny(reader.setup(), system, types, () => reader.sample(system.id, tags))) return true;
    return false;
  };
  const { language, catalog } = session.translation();
  const fullName = (shelf.kind === 'auto' && catalog[shelf.fullName]) || shelf.fullName;
  const scene = await theme.scene({ ...shelf, fullName }, { view, screen, hasMedia, language });
  if (scene.fallback) log.info(formatProblem(scene.fallback));
  for (const problem of scene.problems) log.debug(formatProblem(problem));
  return scene;
}

/** The games that a system view's game selectors pick, by the selectors' names. */
export async function showcaseOf(session: Session, shelf: Shelf, { elements }: Scene): Promise<Record<string, Row[]>> {
  const { lists } = session.view;
  const picks = elements.map(async (element) => {
    if (element.type !== 'gameselector') return [];
    const { selection, gameCount, allowDuplicates } = element.props;
    const games = await rowsOf(session, lists.pick(shelf, selection, Math.floor(gameCount)));
    const repeats = allowDuplicates && selection === 'random' && games.length > 0;
    return [[element.name, repeats ? Array.from({ length: gameCount }, (_, at) => games[at % games.length]) : games]];
  });
  return Object.fromEntries((await Promise.all(picks)).flat());
}

export async function headOf(session: Session, screen: Screen): Promise<Head> {
  const place = session.bookmark.place();
  const shown = session.view.summaries().map(({ id }) => id);
  const shelves = session.view.shelves().filter(({ id }) => shown.includes(id));
  const at = Math.max(0, shown.indexOf(place?.system ?? ''));
  const first = shelves[at];
  if (!first || place?.list) return { place, scenes: {}, showcase: {} };
  const scene = await sceneOf(session, first, 'system', screen);
  const scenes = { [`system ${first.id}`]: scene };
  // Each system's picture on the carousel is named by its own scene.
  const reach = scene.elements.find(isPrimary)?.type === 'textlist' ? 0 : NEIGHBOURS;
  for (let offset = -reach; offset <= reach; offset++) {
    const shelf = shelves.at((at + offset) % shelves.length) ?? first;
    scenes[`system ${shelf.id}`] ??= await sceneOf(session, shelf, 'system', screen);
  }
  return { place, scenes, showcase: await showcaseOf(session, first, scene) };
}
