import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { listRequest, moveCursor, useBrowse } from '../browsing/browse.ts';
import { goTo } from '../browsing/lists.ts';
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
  if (!list) return;
  const letters = await attempt(t('That did not work'), () =>
    holdInput(call('letters', listRequest(systemId, list.folders))),
  );
  if (!letters?.length) return;
  const current = letters.findLastIndex(({ index }) => index <= list.cursor);
  const labels = letters.map(({ letter }) => letter);
  const picked = await pickTile({ title: t('Jump to'), labels, startAt: Math.max(0, current) });
  const chosen = letters[picked ?? -1];
  if (!chosen) return;
  closeAllOverlays();
  moveCursor(chosen.index);
}

/** Another game of the open list, or where there is none to pick, of the whole library. */
export async function jumpToRandomGame(): Promise<void> {
  const { list } = useBrowse.getState();
  const games = list ? list.count - list.folderCount : 0;
  if (!list || games === 0) {
    const game = await attempt(t('That did not work'), () => holdInput(call('randomGame', {})));
    return game ? goToGame(game) : undefined;
  }
  closeAllOverlays();
  const isOnGame = list.cursor >= list.folderCount;
  const candidates = isOnGame ? games - 1 : games;
  const steps = 1 + Math.floor(Math.random() * candidates);
  const gameIndex = Math.max(0, list.cursor - list.folderCount);
  moveCursor(list.folderCount + ((gameIndex + steps) % games));
}
