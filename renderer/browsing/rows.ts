import { create } from 'zustand';
import { pagesNear } from '../../preload/common/paging.ts';
import type { InputOf } from '../../preload/contract/calls.ts';
import type { Row } from '../../preload/contract/library.ts';
import { type OpenedList, PAGE_SIZE, type Pages } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { track } from '../stores/loading.ts';

const PAGES_KEPT = 30;
const ROWS_KEPT = 2 * PAGES_KEPT * PAGE_SIZE;

/** A list of which only the pages near the cursor are here. */
export interface PagedList {
  request: InputOf<'list'>;
  count: number;
  /** The ids by position, as far as they are loaded. `useRows` changes whenever this does. */
  ids: Map<number, number>;
  /** The request that brought or will bring each page, the least recently wanted first. */
  pages: Map<number, Promise<void>>;
}

/** The rows that were loaded last, by id. The view that is leaving the screen still needs those of the list before. */
export const useRows = create<{ rows: ReadonlyMap<number, Row> }>(() => ({ rows: new Map() }));

const positionsOn = (page: number) => Array.from({ length: PAGE_SIZE }, (_, offset) => page * PAGE_SIZE + offset);

/** `list` is the one whose rows must not give way to these. */
export function storeRows(added: Row[], list?: PagedList): void {
  const rows = new Map(useRows.getState().rows);
  for (const row of added) {
    // A row that is as it was keeps its identity, so that nothing is drawn again.
    const known = rows.get(row.id);
    rows.delete(row.id);
    rows.set(row.id, known && JSON.stringify(known) === JSON.stringify(row) ? known : row);
  }
  const listed = new Set(rows.size > ROWS_KEPT ? list?.ids.values() : []);
  for (const id of rows.keys()) {
    if (rows.size > ROWS_KEPT && !listed.has(id)) rows.delete(id);
  }
  useRows.setState({ rows });
}

function storePages(list: PagedList, pages: Pages): void {
  const added: Row[] = [];
  for (const [page, rows] of Object.entries(pages)) {
    if (!list.pages.has(Number(page))) continue;
    for (const [offset, row] of rows.entries()) {
      if (!row) continue;
      list.ids.set(Number(page) * PAGE_SIZE + offset, row.id);
      added.push(row);
    }
  }
  storeRows(added, list);
}

export function pagedListOf(request: InputOf<'list'>, { count, pages }: OpenedList): PagedList {
  const loaded = Object.keys(pages).map((page) => [Number(page), Promise.resolve()] as const);
  const list = { request, count, ids: new Map(), pages: new Map(loaded) };
  storePages(list, pages);
  return list;
}

async function fetchPages(list: PagedList, pages: number[]): Promise<void> {
  try {
    storePages(list, await call('listPages', { ...list.request, pages }));
  } catch (error) {
    for (const page of pages) list.pages.delete(page);
    throw error;
  }
}

/** Makes sure of the rows within `reach` of the cursor. If it rejects, the next call asks for them again. */
export async function loadRowsNear(list: PagedList, cursor: number, reach = PAGE_SIZE): Promise<void> {
  const wanted = pagesNear(list.count, cursor, reach);
  const missing = wanted.filter((page) => !list.pages.has(page));
  const fetching = missing.length > 0 ? track(fetchPages(list, missing)) : Promise.resolve();
  for (const page of wanted) {
    const request = list.pages.get(page) ?? fetching;
    list.pages.delete(page);
    list.pages.set(page, request);
  }
  for (const page of list.pages.keys()) {
    if (list.pages.size <= PAGES_KEPT) break;
    list.pages.delete(page);
    for (const position of positionsOn(page)) list.ids.delete(position);
  }
  await Promise.all(new Set(wanted.map((page) => list.pages.get(page))));
}
