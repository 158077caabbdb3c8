import { create } from 'zustand';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { track } from '../stores/loading.ts';

/** Rows are fetched in aligned pages, so that moving by one rarely asks for anything. */
const PAGE = 40;
const CACHE_SIZE = 600;

/** Only the rows near the cursor. */
export const useRows = create<{ rows: ReadonlyMap<number, Row> }>(() => ({ rows: new Map() }));

let requested = new Map<number, Promise<void>>();

async function fetchRows(ids: number[], requests: typeof requested): Promise<void> {
  const fetched = await call('rows', { ids });
  if (requests !== requested) return;
  const rows = new Map(useRows.getState().rows);
  for (const row of fetched) rows.set(row.id, row);
  for (const id of rows.keys()) if (rows.size > CACHE_SIZE && !requested.has(id)) rows.delete(id);
  useRows.setState({ rows });
}

/** Makes sure of the rows within `reach` of the cursor, round the ends too, since lists wrap. */
export async function loadRowsNear(ids: number[], cursor: number, reach = PAGE): Promise<void> {
  const pages = new Set<number>();
  for (let offset = -reach; offset <= reach; offset += Math.min(reach, PAGE / 4)) {
    pages.add(Math.floor(((((cursor + offset) % ids.length) + ids.length) % ids.length) / PAGE));
  }
  const wanted = [...pages].flatMap((page) => ids.slice(page * PAGE, (page + 1) * PAGE));
  const missing = wanted.filter((id) => !requested.has(id));
  const fetching = missing.length > 0 ? track(fetchRows(missing, requested)).catch(invalidateRows) : Promise.resolve();
  for (const id of wanted) {
    const request = requested.get(id) ?? fetching;
    requested.delete(id);
    requested.set(id, request);
  }
  for (const id of requested.keys()) if (requested.size > CACHE_SIZE) requested.delete(id);
  await Promise.all(new Set(wanted.map((id) => requested.get(id))));
}

/** The old rows stay on screen until new ones arrive. */
export function invalidateRows(): void {
  requested = new Map();
}
