import pLimit from 'p-limit';
import { useEffect, useReducer, useRef } from 'react';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { logFailure } from '../../log.ts';
import { track } from '../../stores/loading.ts';

const CACHE_SIZE = 3000;
/** A drive that does not answer must not keep every other picture waiting. */
const SLOT_TIMEOUT_MS = 3000;

export interface LoadedPicture {
  url: string;
  natural: Pair;
}

/** It holds null for a picture that cannot be shown. */
const cache = new Map<string, LoadedPicture | null>();
/** Games' pictures wait in line, so that those which scroll past meanwhile are never asked for. */
const limit = pLimit(4);

const firstUsable = (candidates: (string | undefined)[]) =>
  candidates.find((candidate) => candidate && cache.get(candidate) !== null);

async function decode(url: string): Promise<void> {
  const image = new Image();
  image.src = url;
  // A picture that is missing or damaged gives way to the next candidate.
  await image.decode().catch(logFailure('A picture was not decoded.', 'EncodingError'));
  cache.set(url, image.naturalWidth > 0 ? { url, natural: [image.naturalWidth, image.naturalHeight] } : null);
  if (cache.size > CACHE_SIZE) cache.delete(cache.keys().next().value ?? '');
}

/** Returns the function that cancels it. */
export function loadPicture(candidates: (string | undefined)[], onLoaded = () => {}): () => void {
  const url = firstUsable(candidates);
  let isWanted = true;
  const load = () =>
    new Promise<void>((resolve) => {
      if (!url || !isWanted) return resolve();
      const timer = setTimeout(resolve, SLOT_TIMEOUT_MS);
      const decoding = cache.has(url) ? Promise.resolve() : decode(url);
      void decoding.then(() => {
        if (isWanted) onLoaded();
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
  const picture = url ? cache.get(url) : null;
  const isUnknown = picture === undefined;
  useEffect(() => (isUnknown ? loadPicture([url], redraw) : undefined), [url, isUnknown]);
  if (!isUnknown) last.current = picture;
  const lastStandsIn = isUnknown && (keepsLast || fileOf(last.current?.url) === fileOf(url));
  return lastStandsIn ? last.current : picture;
}
