import { isFiltering } from '../../preload/common/filters.ts';
import { toProblem } from '../../preload/common/problems.ts';
import type { Overview } from '../../preload/contract/library.ts';
import type { Arrangement, Listing, ListLocation } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { log } from '../log.ts';
import { systemById, useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { loadScene } from '../stores/scenes.ts';
import { t } from '../text.ts';
import type { ListFailure } from './browse.ts';
import { listRequest, setArrangement, useBrowse } from './browse.ts';
import { invalidateRows, loadRowsNear } from './rows.ts';

/** Looking for missing media can take long, and the menu must answer meanwhile. */
const FILTER_HOLD_MS = 400;
const EMPTY_LISTING: Listing = { ids: [], folderCount: 0 };

/** Where the cursor goes in a list that was loaded: to an entry's id, to the top, or by default to where it was. */
type CursorTarget = number | 'top' | undefined;

/** The id of the entry that each list was left on. */
const lastSelected = new Map<string, number | undefined>();
/** Only the latest load may show its list. */
let latestLoad = 0;
let loadsRunning = 0;
let prefetched: { cacheKey: string; listing: Promise<Listing> } | undefined;

const listKey = (systemId: string | undefined, folders: number[]) => `${systemId} ${folders.at(-1)}`;

const cacheKeyOf = (systemId: string, folders: number[]) =>
  JSON.stringify([listRequest(systemId, folders), systemById(systemId)?.revision]);

function rememberSelection(): void {
  const { systemId, list } = useBrowse.getState();
  if (list) lastSelected.set(listKey(systemId, list.folders), list.ids[list.cursor]);
}

function cursorIn(ids: number[], systemId: string, folders: number[], target: CursorTarget): number {
  rememberSelection();
  if (target === 'top') return 0;
  const index = ids.indexOf(target ?? lastSelected.get(listKey(systemId, folders)) ?? 0);
  if (index >= 0) return index;
  const { systemId: openSystemId, list } = useBrowse.getState();
  const isSameList = openSystemId === systemId && list?.folders === folders;
  return isSameList ? Math.min(ids.length - 1, list.cursor) : 0;
}

/** The scene is loaded again too, because it depends on which media the system has. */
function refreshRowsAndScene(systemId: string): Promise<void> {
  invalidateRows();
  return loadScene(systemId, 'gamelist', { again: true });
}

async function hasVanished(systemId: string, folders: number[]): Promise<boolean> {
  if (!systemById(systemId)) return true;
  if (folders.length === 0) return false;
  const rows = await call('rows', { ids: folders.slice(-1) });
  return rows.length === 0;
}

/** The list of a system or folder that has just gone is empty, and no failure. */
async function requestListing(systemId: string, folders: number[]): Promise<Listing> {
  try {
    return await call('list', listRequest(systemId, folders));
  } catch (error) {
    if (await hasVanished(systemId, folders)) return EMPTY_LISTING;
    throw error;
  }
}

async function fetchList(systemId: string, folders: number[]): Promise<Listing> {
  const [listing] = await Promise.all([requestListing(systemId, folders), refreshRowsAndScene(systemId)]);
  return listing;
}

/** Fetches a system's list while the cursor rests on it, so that opening it waits for nothing. */
export async function prefetchList(systemId: string): Promise<void> {
  // A prefetch would throw away the rows and the scene that an opening list is waiting for.
  if (loadsRunning > 0) return;
  const prefetch = { cacheKey: cacheKeyOf(systemId, []), listing: fetchList(systemId, []) };
  prefetched = prefetch;
  try {
    const { ids } = await prefetch.listing;
    if (prefetched === prefetch && ids.length > 0) await loadRowsNear(ids, cursorIn(ids, systemId, [], undefined));
  } catch (error) {
    if (prefetched === prefetch) prefetched = undefined;
    log.warn(`The list of ${systemId} was not fetched ahead.`, error);
  }
}

function takePrefetched(systemId: string, folders: number[]): Promise<Listing> | undefined {
  const listing = prefetched?.cacheKey === cacheKeyOf(systemId, folders) ? prefetched.listing : undefined;
  prefetched = undefined;
  return listing;
}

function showFailure(systemId: string, folders: number[], error: unknown): void {
  log.warn(`The list of ${systemId} was not loaded.`, error);
  useBrowse.setState({ failure: { systemId, folders, problem: toProblem(error) } });
}

/** An empty list is never shown: its filter is cleared, or else the folder or the system view above it opens. */
async function leaveEmptyList(systemId: string, folders: number[]): Promise<void> {
  const isFiltered = isFiltering(useBrowse.getState().arrangements[systemId]?.filter);
  if (isFiltered && systemById(systemId)) {
    notify(t('No game matches the filter, so it was cleared.'));
    setArrangement(systemId, { filter: {} });
    await loadList(systemId, folders);
  } else if (folders.length > 0) {
    await loadList(systemId, folders.slice(0, -1));
  } else {
    closeList();
  }
}

/** Never rejects: a failure is put into the store, for the screen to show. */
export async function loadList(systemId: string, folders: number[], target?: CursorTarget): Promise<void> {
  latestLoad++;
  const load = latestLoad;
  const prefetch = takePrefetched(systemId, folders);
  const revision = systemById(systemId)?.revision;
  loadsRunning++;
  try {
    const { ids, folderCount } = await (prefetch ?? fetchList(systemId, folders));
    if (ids.length > 0) await loadRowsNear(ids, cursorIn(ids, systemId, folders, target));
    if (load !== latestLoad) return;
    // Nothing announces a new picture, so what was fetched ahead is shown and then asked for again.
    if (prefetch) void refreshRowsAndScene(systemId);
    if (ids.length === 0) return await leaveEmptyList(systemId, folders);
    const cursor = cursorIn(ids, systemId, folders, target);
    useBrowse.setState({ systemId, list: { folders, ids, folderCount, cursor }, failure: undefined });
    // A list that was not open yet has missed any change that came meanwhile.
    if (systemById(systemId)?.revision !== revision) await loadList(systemId, folders);
  } catch (error) {
    if (load === latestLoad) showFailure(systemId, folders, error);
  } finally {
    loadsRunning--;
  }
}

export const openList = (systemId: string, folders: number[] = []): Promise<void> =>
  holdInput(loadList(systemId, folders));

export function closeList(): void {
  rememberSelection();
  latestLoad++;
  useBrowse.setState({ list: undefined, marked: undefined, failure: undefined });
}

/** Goes back to the system view. The filter is cleared, since one that fails would keep its list shut for good. */
export function leaveFailedList({ systemId }: ListFailure): void {
  setArrangement(systemId, { filter: {} });
  closeList();
}

/** Loads the open list's rows around its cursor. Like `loadList`, it never rejects. */
export async function loadRowsAtCursor(reach?: number): Promise<void> {
  const { systemId = '', list } = useBrowse.getState();
  if (!list) return;
  try {
    await loadRowsNear(list.ids, list.cursor, reach);
  } catch (error) {
    const isStillOpen = useBrowse.getState().list?.ids === list.ids;
    if (isStillOpen) showFailure(systemId, list.folders, error);
  }
}

/** Filters or sorts the open list. A filter looks through all folders. */
export function arrange(changes: Arrangement): Promise<void> {
  const { systemId = '', list } = useBrowse.getState();
  setArrangement(systemId, changes);
  const folders = 'filter' in changes ? [] : (list?.folders ?? []);
  return holdInput(loadList(systemId, folders, 'sort' in changes ? 'top' : undefined), FILTER_HOLD_MS);
}

/** Selects an entry in its own system's list, whatever filter was on there. */
export function goTo({ system, folders, id }: ListLocation): Promise<void> {
  setArrangement(system, { filter: {} });
  useBrowse.setState({ marked: undefined });
  return holdInput(loadList(system, folders, id));
}

/** Keeps the open list in step with the library, with the cursor on the same game. */
function followLibrary(overview: Overview, before: Overview): void {
  const isOtherLibrary = overview.demo !== before.demo || overview.setup?.location !== before.setup?.location;
  if (isOtherLibrary) {
    closeList();
    lastSelected.clear();
    useBrowse.setState({ systemId: undefined, arrangements: {} });
    return;
  }
  const { systemId, list, failure } = useBrowse.getState();
  const wanted = failure ?? (list && { systemId, folders: list.folders });
  if (!wanted) return;
  const system = overview.systems.find(({ id }) => id === wanted.systemId);
  const revisionBefore = before.systems.find(({ id }) => id === wanted.systemId)?.revision;
  if (!system) closeList();
  else if (system.revision !== revisionBefore) void openList(system.id, wanted.folders);
}

useApp.subscribe(({ overview }, { overview: before }) => {
  if (before && overview !== before) followLibrary(overview, before);
});
