import { create } from 'zustand';
import { isFiltering } from '../../preload/common/filters.ts';
import type { Row } from '../../preload/contract/library.ts';
import type { Arrangement, LastPlace, Listing, ListLocation } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { systemById, useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { loadScene } from '../stores/scenes.ts';
import { t } from '../text.ts';
import { invalidateRows, loadRowsNear, useRows } from './rows.ts';

export interface GameList extends Listing {
  /** The folders that were entered, outermost first. */
  folders: number[];
  cursor: number;
}

interface BrowseState {
  /** Unset until the user moves, so that the first system stays first while a scan is still finding them. */
  systemId: string | undefined;
  /** Unset in the system view. */
  list: GameList | undefined;
  /** Which way the last change of system went. */
  direction: 1 | -1;
  /** The filter and sort that the user chose for each system. */
  arrangements: Record<string, Arrangement>;
  /** Set while several games are being marked. */
  marked: ReadonlySet<number> | undefined;
}

export const useBrowse = create<BrowseState>(() => ({
  systemId: undefined,
  list: undefined,
  direction: 1,
  arrangements: {},
  marked: undefined,
}));

/** The entry that each list was left on. */
const leftOn = new Map<string, number | undefined>();
let latestLoad = 0;
let ahead: { of: string; listing: Promise<Listing> } | undefined;
/** Looking for missing media can take long, and the menu must answer meanwhile. */
const FILTER_PATIENCE_MS = 400;

export const currentSystem = () => systemById(useBrowse.getState().systemId) ?? useApp.getState().overview.systems[0];

export function selectedRow(): Row | undefined {
  const { list } = useBrowse.getState();
  return useRows.getState().rows.get(list?.ids[list.cursor] ?? 0);
}

function remember(): void {
  const { systemId, list } = useBrowse.getState();
  if (list) leftOn.set(`${systemId} ${list.folders.at(-1)}`, list.ids[list.cursor]);
}

function setArrangement(systemId: string, changes: Arrangement): void {
  useBrowse.setState(({ arrangements }) => ({
    arrangements: { ...arrangements, [systemId]: { ...arrangements[systemId], ...changes } },
  }));
}

/** What names a list to the main process. */
export const listRequest = (system: string, folders: number[]) => ({
  system,
  folder: folders.at(-1),
  ...useBrowse.getState().arrangements[system],
});

/** The scene too, because it depends on which media the system has. */
function refetch(systemId: string): Promise<void> {
  invalidateRows();
  return loadScene(systemId, 'gamelist', { again: true });
}

async function fetchList(systemId: string, folders: number[]): Promise<Listing> {
  const [listing] = await Promise.all([
    call('list', listRequest(systemId, folders)).catch((): Listing => ({ ids: [], folderCount: 0 })),
    refetch(systemId),
  ]);
  return listing;
}

const editionOf = (systemId: string, folders: number[]) =>
  JSON.stringify([listRequest(systemId, folders), systemById(systemId)?.revision]);

/** Fetches a system's list while the cursor rests on it, so that opening it waits for nothing. */
export async function prefetchList(systemId: string): Promise<void> {
  const prepared = { of: editionOf(systemId, []), listing: fetchList(systemId, []) };
  ahead = prepared;
  const { ids } = await prepared.listing;
  if (ahead === prepared && ids.length > 0)
    await loadRowsNear(ids, Math.max(0, ids.indexOf(leftOn.get(`${systemId} undefined`) ?? 0)));
}

/** The cursor goes to `target` if that is in the list, else to the top if it is `'top'`, else to where it was. */
async function loadList(systemId: string, folders: number[], target?: number | 'top'): Promise<void> {
  const load = ++latestLoad;
  const isSameList = () => useBrowse.getState().systemId === systemId && useBrowse.getState().list?.folders === folders;
  const cursorIn = (ids: number[]) => {
    remember();
    if (target === 'top') return 0;
    const at = ids.indexOf(target ?? leftOn.get(`${systemId} ${folders.at(-1)}`) ?? 0);
    return at >= 0 ? at : Math.min(ids.length - 1, isSameList() ? (useBrowse.getState().list?.cursor ?? 0) : 0);
  };
  const prepared = ahead?.of === editionOf(systemId, folders) ? ahead.listing : undefined;
  ahead = undefined;
  const { ids, folderCount } = await (prepared ?? fetchList(systemId, folders));
  if (ids.length > 0) await loadRowsNear(ids, cursorIn(ids));
  if (load !== latestLoad) return;
  // Nothing announces a new picture, so what was fetched ahead is shown and then asked for again.
  if (prepared) void refetch(systemId);
  if (ids.length > 0) useBrowse.setState({ systemId, list: { folders, ids, folderCount, cursor: cursorIn(ids) } });
  else if (systemById(systemId) && isFiltering(useBrowse.getState().arrangements[systemId]?.filter)) {
    notify(t('No game matches the filter, so it was cleared.'));
    setArrangement(systemId, { filter: {} });
    await loadList(systemId, folders);
  } else if (folders.length > 0) await loadList(systemId, folders.slice(0, -1));
  else closeList();
}

export const openList = (systemId: string, folders: number[] = []): Promise<void> =>
  holdInput(loadList(systemId, folders));

/** Filters or sorts the open list. A filter looks through all folders. */
export function arrange(changes: Arrangement): Promise<void> {
  const { systemId = '', list } = useBrowse.getState();
  setArrangement(systemId, changes);
  const folders = 'filter' in changes ? [] : (list?.folders ?? []);
  return holdInput(loadList(systemId, folders, 'sort' in changes ? 'top' : undefined), FILTER_PATIENCE_MS);
}

/** Selects an entry in its own system's list, whatever filter was on there. */
export function goTo({ system, folders, id }: ListLocation): Promise<void> {
  setArrangement(system, { filter: {} });
  useBrowse.setState({ marked: undefined });
  return holdInput(loadList(system, folders, id));
}

/** Goes to where Divan was left, and from then on tells the main process of each move. */
export async function resume(place: LastPlace | undefined): Promise<void> {
  if (place) useBrowse.setState({ systemId: place.system, arrangements: place.arrangements });
  if (place?.list) await loadList(place.system, place.list.folders, place.list.id);
  let isDue = false;
  let isSending = false;
  // One call at a time, so that a rush through a list sends few.
  const send = async () => {
    for (isSending = true; isDue; ) {
      isDue = false;
      const { systemId: system, list, arrangements } = useBrowse.getState();
      if (system) await call('rememberPlace', { system, id: list?.ids[list.cursor], arrangements }).catch(() => {});
    }
    isSending = false;
  };
  useBrowse.subscribe(() => {
    isDue = true;
    if (!isSending) void send();
  });
}

export function closeList(): void {
  remember();
  latestLoad++;
  useBrowse.setState({ list: undefined, marked: undefined });
}

export function moveCursor(cursor: number): void {
  const { list } = useBrowse.getState();
  if (list) useBrowse.setState({ list: { ...list, cursor } });
}

// Keeps the open list in step with the library, with the cursor on the same game.
useApp.subscribe(({ overview }, { overview: before }) => {
  if (!before || overview === before) return;
  const { systemId, list } = useBrowse.getState();
  const [now, then] = [overview, before].map(({ systems }) => systems.find(({ id }) => id === systemId));
  if (overview.demo !== before.demo || overview.setup?.location !== before.setup?.location) {
    closeList();
    leftOn.clear();
    useBrowse.setState({ systemId: undefined, arrangements: {} });
  } else if (list && !now) closeList();
  else if (list && now && now.revision !== then?.revision) void openList(now.id, list.folders);
});
