import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { goTo, listRequest, moveCursor, useBrowse } from '../browsing/browse.ts';
import { holdInput } from '../input/controls.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { pickTile } from '../menu-kit/Tiles.tsx';
import { closeAllOverlays } from '../stores/overlays.ts';
import { t } from '../text.ts';

export async function goToGame({ id }: Row): Promise<void> {
  closeAllOverlays();
  await attempt(t('That did not work'), () => holdInput(call('locate', { id }).then(goTo)));
}

export async function jumpToLetter(): Promise<void> {
  const { systemId = '', list } = useBrowse.getState();
  const letters = await holdInput(call('letters', listRequest(systemId, list?.folders ?? [])).catch(() => []));
  if (!list || letters.length === 0) return;
  const startAt = Math.max(
    0,
    letters.findLastIndex(({ index }) => index <= list.cursor),
  );
  const chosen =
    letters[(await pickTile({ title: t('Jump to'), labels: letters.map(({ letter }) => letter), startAt })) ?? -1];
  if (!chosen) return;
  closeAllOverlays();
  moveCursor(chosen.index);
}

/** Another game of the open list, or where there is none to pick, of the whole library. */
export async function jumpToRandomGame(): Promise<void> {
  const { list } = useBrowse.getState();
  const games = list ? list.ids.length - list.folderCount : 0;
  if (!list || games === 0) {
    const game = await holdInput(call('randomGame', {}));
    return game ? goToGame(game) : undefined;
  }
  closeAllOverlays();
  const ahead = 1 + Math.floor(Math.random() * (list.cursor < list.folderCount ? games : games - 1));
  moveCursor(list.folderCount + ((Math.max(0, list.cursor - list.folderCount) + ahead) % games));
}
