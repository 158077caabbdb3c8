import type { LastPlace, OpenedList } from '../../preload/contract/lists.ts';
import { call } from '../api.ts';
import { logFailure } from '../log.ts';
import { selectedIdIn, useBrowse } from './browse.ts';
import { loadList, loadRowsAtCursor, showList } from './lists.ts';

async function sendPlace(): Promise<void> {
  const { systemId: system, list, arrangements } = useBrowse.getState();
  if (!system) return;
  // After a long jump the row is not here yet, and it may fail to come, which the list then says.
  if (list && !selectedIdIn(list)) await loadRowsAtCursor();
  const place = { system, id: selectedIdIn(list), arrangements };
  if (list && !place.id) return;
  await call('rememberPlace', place).catch(logFailure('The place was not remembered.'));
}

/** One call is made at a time, so that fast scrolling sends few. */
function sendEachMove(): void {
  let hasMoved = false;
  let isSending = false;
  useBrowse.subscribe(async () => {
    hasMoved = true;
    if (isSending) return;
    isSending = true;
    while (hasMoved) {
      hasMoved = false;
      await sendPlace();
    }
    isSending = false;
  });
}

/** Goes to where Divan was left, and from then on tells the main process of each move. */
export async function resume(place: LastPlace | undefined, opened?: OpenedList): Promise<void> {
  if (place) useBrowse.setState({ systemId: place.system, arrangements: place.arrangements });
  if (place?.list && opened?.count) showList(place.system, place.list.folders, opened);
  else if (place?.list) await loadList(place.system, place.list.folders, place.list.id);
  sendEachMove();
}
