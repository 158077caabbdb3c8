import { join } from 'node:path';
import type { Row } from '../../../preload/contract/library.ts';
import { digest } from '../../files/digest.ts';
import { readableName } from '../../files/raw-names.ts';
import { releaseOf } from '../../index/facets.ts';
import type { IndexedEntry } from '../../index/index-reader.ts';
import { titleOf } from '../../index/titles.ts';
import { type FoundMedia, mapShown } from '../../media/resolver.ts';
import type { Session } from '../session.ts';

export interface EntryWithMedia {
  entry: IndexedEntry;
  media: FoundMedia;
}

export async function withMedia({ reader, media }: Session, entries: IndexedEntry[]): Promise<EntryWithMedia[]> {
  const results = new Map<IndexedEntry, FoundMedia>();
  const setup = reader.setupFacts()?.setup;
  const findIn = async (id: string) => {
    const system = reader.system(id);
    const own = entries.filter((entry) => entry.system === id);
    const found = setup && system ? await media.find(setup, system, own) : [];
    for (const [at, entry] of own.entries()) results.set(entry, found[at] ?? {});
  };
  await Promise.all([...new Set(entries.map((entry) => entry.system))].map(findIn));
  return entries.map((entry) => ({ entry, media: results.get(entry) ?? {} }));
}

/** A row that stands for all versions of a game does not bear one version's tags. */
export const shownTitle = (entry: IndexedEntry, isGrouped: boolean): string =>
  isGrouped && entry.kind === 'game' && entry.metadata.name === undefined
    ? readableName(releaseOf(entry).title)
    : titleOf(entry);

export async function rowsOf(session: Session, ids: number[]): Promise<Row[]> {
  const { view, preferences } = session;
  const shelves = view.shelves();
  return (await withMedia(session, view.entries(ids))).map(({ entry, media }) => {
    const { id = entry.system, name = '', fullName = '', systems = [] } = view.homeOf(entry, shelves) ?? {};
    // The games of other libraries lie anywhere, so their paths are whole.
    const { keptIn, romFolder = '' } = systems.find(({ id }) => id === entry.system) ?? {};
    return {
      id: entry.id,
      system: { id, name, fullName },
      kind: entry.kind,
      title: shownTitle(entry, preferences.groupVersions),
      path: readableName(keptIn ? join(romFolder, entry.path) : entry.path),
      metadata: entry.metadata,
      media: mapShown(
        media,
        ({ path, version }, type) => `media/${entry.id}/${type}?${digest(path + version).slice(0, 12)}`,
      ),
    };
  });
}
