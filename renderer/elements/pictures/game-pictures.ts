import { useEffect } from 'react';
import type { Row } from '../../../preload/contract/library.ts';
import { isMediaType, type MediaType, THUMBNAIL_SIDES } from '../../../preload/contract/media.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { useBrowse } from '../../browsing/browse.ts';
import { useRows } from '../../browsing/rows.ts';
import type { Screen } from '../../stores/screen.ts';
import { toPixels } from '../common/geometry.ts';
import { loadPicture } from './use-picture.ts';

const ANY_IMAGE: MediaType[] = ['miximage', 'screenshot', 'titlescreen', 'cover'];
/** Places from the cursor, the likeliest first. */
const PRELOAD_OFFSETS = [1, -1, 2];
/** The selected game's own pictures go first. */
const PRELOAD_DELAY_MS = 60;

/** The address of a game's picture at no more than is needed for a shorter side of this many pixels. */
export function thumbnailUrl(url: string | undefined, pixels: number): string | undefined {
  const side = THUMBNAIL_SIDES.find((each) => each >= pixels * devicePixelRatio);
  return side ? url?.replace('?', `/${side}?`) : url;
}

/** The most that the shorter side of a picture can measure under a theme's sizing. */
export function shorterSideIn(
  sizing: Partial<Record<'size' | 'maxSize' | 'cropSize', Pair | undefined>>,
  screen: Screen,
) {
  const { size, maxSize, cropSize } = sizing;
  const filled = [size, cropSize].flatMap((box) => (box ? toPixels(box, screen) : []));
  const fitted = maxSize ? Math.min(...toPixels(maxSize, screen)) : 0;
  return Math.max(0, ...filled, fitted) || Infinity;
}

function mediaTypesOf(themeType: string): MediaType[] {
  if (themeType === 'image') return ANY_IMAGE;
  return isMediaType(themeType) ? [themeType] : [];
}

/** A game's pictures of the types that a theme lists, best first. */
export const picturesOf = (game: Row | undefined, types: readonly string[] | undefined, pixels: number) =>
  (types ?? []).flatMap(mediaTypesOf).map((type) => thumbnailUrl(game?.media[type], pixels));

/** The same for the game on show, while those of its neighbours in the list are loaded ahead. */
export function useGamePictures(game: Row | undefined, types: readonly string[] | undefined, pixels: number) {
  useEffect(() => {
    if (!game || !types) return;
    let cancels: (() => void)[] = [];
    const timer = setTimeout(() => {
      const { ids, cursor = 0 } = useBrowse.getState().list ?? {};
      const neighbours = PRELOAD_OFFSETS.map((offset) => useRows.getState().rows.get(ids?.get(cursor + offset) ?? 0));
      cancels = neighbours.map((row) => loadPicture(picturesOf(row, types, pixels)));
    }, PRELOAD_DELAY_MS);
    return () => {
      clearTimeout(timer);
      for (const cancel of cancels) cancel();
    };
  }, [game, types, pixels]);
  return picturesOf(game, types, pixels);
}
