import { create } from 'zustand';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { track } from '../stores/loading.ts';

/** Rows are fetched in aligned pages, so that moving by one rarely asks for anything. */
const PAGE = 40;
const CACHE_SIZE = 600;

/** Only the rows near the cursor. */
export const useRows = create<{ rows: ReadonlyMap<number, Row> }>(() => ({ rows: new Map() }));

/** The request that brought or will bring each row, the least recently wanted first. */
let requests = new Map<number, Promise<void>>();

async function fetchRows(ids: number[]): Promise<void> {
  const requestsAtStart = requests;
  const fetched = await call('rows', { ids });
  const isOutdated = requests !== requestsAtStart;
  if (isOutdated) return;
  const rows = new Map(useRows.getState().rows);
  for (const row of fetched) rows.set(row.id, row);
  for (const id of rows.keys()) {
    if (rows.size > CACHE_SIZE && !requests.has(id)) rows.delete(id);
  }
  useRows.setState({ rows });
}

/** The ids on every page within `reach` of the cursor, round the ends too, since lists wrap. */
function idsNear(ids: number[], cursor: number, reach: number): number[] {
  const pages = new Set<number>();
  for (let offset = -reach; offset <= reach; offset++) {
    const index = (((cursor + offset) % ids.length) + ids.length) % ids.length;
    pages.add(Math.floor(index / PAGE));
  }
  return [...pages].flatMap((page) => ids.slice(page * PAGE, (page + 1) * PAGE));
}

/** Makes sure of the rows within `reach` of the cursor. If it rejects, the next call asks for them again. */
export async function loadRowsNear(ids: number[], cursor: number, reach = PAGE): Promise<void> {
  const wanted = idsNear(ids, cursor, reach);
  const missing = wanted.filter((id) => !requests.has(id));
  const fetching = missing.length > 0 ? track(fetchRows(missing)) : Promise.resolve();
  for (const id of wanted) {
    const request = requests.get(id) ?? fetching;
    requests.delete(id);
    requests.set(id, request);
  }
  for (const id of requests.keys()) {
    if (requests.size > CACHE_SIZE) requests.delete(id);
  }
  try {
    await Promise.all(new Set(wanted.map((id) => requests.get(id))));
  } catch (error) {
    invalidateRows();
    throw error;
  }
}

/** The old rows stay on screen until new ones arrive. */
export function invalidateRows(): void {
  requests = new Map();
}
