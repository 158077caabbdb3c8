import type { Handlers, InputOf } from '../../../preload/contract/calls.ts';
import { MISSABLE_MEDIA } from '../../../preload/contract/lists.ts';
import { statisticsOf } from '../../browsing/statistics.ts';
import { rowsOf } from '../services/rows.ts';
import type { Session } from '../session.ts';

const RESULTS_SHOWN = 200;
/** More than a screen shows. Each keystroke waits for these. */
const RESULTS_AT_ONCE = 10;
/** How many games are tried for one with a picture or video before none is taken to have any. */
const TRIED_FOR_MEDIA = [20, 2000];

export function listHandlers(session: Session) {
  const { view } = session;
  let lastPlace = '';
  const request = async ({ system, folder, ...arrangement }: InputOf<'list'>) => {
    const shelf = view.shelf(system);
    await view.prepare(shelf, arrangement.filter);
    return { shelf, folder: folder ? view.entry(folder) : undefined, ...arrangement };
  };
  return {
    list: (input) => request(input).then((wanted) => view.lists.list(wanted)),
    ownList({ id }) {
      const shelf = view.shelves().find((each) => each.id === id);
      return shelf ? view.lists.list({ shelf }) : { ids: [], folderCount: 0 };
    },
    letters: (input) => request(input).then((wanted) => view.lists.letters(wanted)),
    async facetCounts({ system, filter, facet }) {
      const shelf = view.shelf(system);
      await view.prepare(shelf, facet === 'missing' ? { missing: [...MISSABLE_MEDIA] } : filter);
      return view.lists.facetCounts(shelf, filter, facet);
    },
    async search({ text }) {
      const ids = view.lists.search(view.shownSystems(), text);
      return {
        ids: ids.slice(0, RESULTS_SHOWN),
        rows: await rowsOf(session, ids.slice(0, RESULTS_AT_ONCE)),
        total: ids.length,
      };
    },
    locate: ({ id }) => view.whereabouts(view.entry(id)),
    async randomGame({ having }) {
      for (const count of having ? TRIED_FOR_MEDIA : [1]) {
        const rows = await rowsOf(session, view.lists.pick(view.shownSystems(), 'random', count));
        const found = rows.find(({ media }) =>
          having === 'video'
            ? media.video
            : !having || (media.fanart ?? media.screenshot ?? media.miximage ?? media.titlescreen ?? media.cover),
        );
        if (found) return found;
      }
      return null;
    },
    rows: ({ ids }) => rowsOf(session, ids),
    rememberPlace(place) {
      session.bookmark.move(place);
      const { system, id: gameId } = place;
      if (`${system} ${gameId}` !== lastPlace)
        void session.library.fire(gameId ? 'game-select' : 'system-select', { system, gameId });
      lastPlace = `${system} ${gameId}`;
    },
    statistics: () =>
      statisticsOf(
        session.library.stores,
        view.lists,
        view.shelves().filter(({ kind }) => kind === 'system'),
      ),
  } satisfies Partial<Handlers>;
}
