import { join } from 'node:path';
import { FIELDS, type FieldKey } from '../../../preload/contract/fields.ts';
import { type EntryWithMedia, shownTitle, withMedia } from '../../app/services/rows.ts';
import type { Session } from '../../app/session.ts';
import type { Shelf } from '../../browsing/game-groups.ts';
import { mapShown } from '../../media/resolver.ts';
import { shelvesNamed, withLibrary } from './library-access.ts';
import type { Flags } from './options.ts';
import { print, printable, warn } from './output.ts';

const GAMES_AT_ONCE = 2000;

async function idsOn({ view }: Session, shelves: Shelf[], search: string | undefined): Promise<number[]> {
  const { lists } = view;
  for (const shelf of shelves) await view.prepare(shelf, undefined);
  const ids = shelves.flatMap((shelf) =>
    shelf.kind === 'system' ? lists.everyGame(shelf.systems) : lists.list({ shelf }).ids,
  );
  if (search === undefined) return ids;
  const found = lists.search(
    shelves.flatMap(({ systems }) => systems),
    search,
  );
  const listed = shelves.every(({ kind }) => kind === 'system') ? undefined : new Set(ids);
  return found.filter((id) => listed?.has(id) ?? true);
}

function jsonValuesOf({ entry, media }: EntryWithMedia) {
  const kindOf = (field: string) => FIELDS[field as FieldKey].kind;
  const values = Object.entries(entry.metadata)
    .filter(([field]) => kindOf(field) !== 'path')
    .map(([field, value]) => [field, kindOf(field) === 'seconds' ? String(value) : value]);
  return { ...Object.fromEntries(values), media: mapShown(media, ({ path }) => path) };
}

export const list = (flags: Flags & { system?: string; search?: string; json?: boolean }) =>
  withLibrary(flags, async (session) => {
    warn(session.problems());
    const { reader, preferences } = session;
    const systems = new Map(reader.systems().map((system) => [system.id, system]));
    const ids = await idsOn(session, shelvesNamed(session, flags.system), flags.search);
    for (let from = 0; from < ids.length; from += GAMES_AT_ONCE) {
      const entries = reader.entries(ids.slice(from, from + GAMES_AT_ONCE));
      const games = flags.json ? await withMedia(session, entries) : entries.map((entry) => ({ entry, media: {} }));
      const lines = games.map((game, at) => {
        const { name: system, romFolder = '', offline } = systems.get(game.entry.system) ?? {};
        const [path, name] = [join(romFolder, game.entry.path), shownTitle(game.entry, preferences.groupVersions)];
        if (!flags.json) return printable(`${system}\t${name}\t${path}\n`);
        return `${from + at > 0 ? ',' : '['}\n${JSON.stringify({ system, path, name, ...jsonValuesOf(game), ...(offline && { offline }) })}`;
      });
      await print(lines.join(''));
    }
    if (flags.json) await print(ids.length > 0 ? '\n]\n' : '[]\n');
    return 0;
  });
