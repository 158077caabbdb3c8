import type { Handlers } from '../../../preload/contract/calls.ts';
import { ProblemError } from '../../../preload/contract/problem.ts';
import { removeSmartCollection, saveSmartCollection } from '../../user-data/smart-collections.ts';
import type { Session } from '../session.ts';

export function collectionHandlers(session: Session) {
  const { view, library } = session;
  const reveal = (id: string) => session.prefer({ systemsShown: { ...session.preferences.systemsShown, [id]: true } });
  return {
    systemChoices: () =>
      view.shelves().map((shelf) => {
        const { id, kind, fullName, isShown } = shelf;
        return { id, kind, fullName, isShown, games: view.summaryOf(shelf).games };
      }),
    memberships: ({ ids }) =>
      view.shelves().flatMap(({ name, members }) => {
        const held = new Set(members?.().ids);
        return members ? { name, isMember: ids.every((id) => held.has(id)) } : [];
      }),
    setMembership({ name: typed, ids, isMember }) {
      const before = view.custom.names();
      const name = view.custom.change(
        typed,
        view.entries(ids).filter(({ kind }) => kind === 'game'),
        isMember,
      );
      if (before.includes(name)) session.announce();
      else reveal(`custom-${name}`);
    },
    saveSmartCollection({ name, system, filter, sort }) {
      const shelf = view.shelf(system);
      if (shelf.kind === 'custom' || shelf.id === 'auto-lastplayed')
        throw new ProblemError({
          message: 'A filter on this collection cannot be saved.',
          remedy: 'Filter a system, or all games.',
        });
      const scope = shelf.kind === 'system' ? { system: [shelf.name] } : shelf.filter;
      const chosen = Object.fromEntries(Object.entries(filter ?? {}).filter(([, values]) => values.length > 0));
      reveal(`smart-${saveSmartCollection(library.stores.userDb, { name, filter: { ...scope, ...chosen }, sort })}`);
    },
    removeCollection({ id }) {
      const shelf = view.shelves().find((each) => each.id === id);
      if (shelf?.kind === 'custom') view.custom.remove(shelf.name);
      if (shelf?.kind === 'smart') removeSmartCollection(library.stores.userDb, shelf.name);
      session.announce();
    },
  } satisfies Partial<Handlers>;
}
