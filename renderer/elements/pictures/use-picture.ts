import pLimit from 'p-limit';
import { useEffect, useReducer, useRef } from 'react';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { track } from '../../stores/loading.ts';

const SIZES_KEPT = 3000;
/** A drive that does not answer must not keep every other picture waiting. */
const LONGEST_TURN_MS = 3000;

export interface LoadedPicture {
  url: string;
  natural: Pair;
}

/** Null for one that cannot be shown. */
const known = new Map<string, LoadedPicture | null>();
/** Games' pictures wait in line, so that those which scroll past meanwhile are never asked for. */
const limit = pLimit(4);

const firstUsable = (candidates: (string | undefined)[]) =>
  candidates.find((candidate) => candidate && known.get(candidate) !== null);

async function decode(url: string): Promise<void> {
  const image = Object.assign(new Image(), { src: url });
  await image.decode().catch(() => {});
  known.set(url, image.naturalWidth > 0 ? { url, natural: [image.naturalWidth, image.naturalHeight] } : null);
  if (known.size > SIZES_KEPT) known.delete(known.keys().next().value ?? '');
}

/** Returns the function that calls it off. */
export function loadPicture(candidates: (string | undefined)[], onKnown = () => {}): () => void {
  const url = firstUsable(candidates);
  let isWanted = true;
  const load = () =>
    new Promise<void>((resolve) => {
      if (!url || !isWanted) return resolve();
      const timer = setTimeout(resolve, LONGEST_TURN_MS);
      void Promise.resolve(known.has(url) || decode(url)).then(() => {
        if (isWanted) onKnown();
        clearTimeout(timer);
        resolve();
      });
    });
  void track(url?.startsWith('media/') ? limit(load) : load());
  return () => {
    isWanted = false;
  };
}

const fileOf = (url: string | undefined) => url?.split('?')[0];

/**
 * The first of `candidates` that can be shown: undefined while that is not yet known, null if none can.
 * With `keepsLast`, the previous picture stands in until the next is decoded, so that nothing flickers.
 */
export function usePicture(candidates: (string | undefined)[], keepsLast = true): LoadedPicture | null | undefined {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const last = useRef<LoadedPicture | null | undefined>(undefined);
  const url = firstUsable(candidates);
  const picture = url ? known.get(url) : null;
  const isUnknown = picture === undefined;
  useEffect(() => (isUnknown ? loadPicture([url], redraw) : undefined), [url, isUnknown]);
  if (!isUnknown) last.current = picture;
  return isUnknown && (keepsLast || fileOf(last.current?.url) === fileOf(url)) ? last.current : picture;
}
