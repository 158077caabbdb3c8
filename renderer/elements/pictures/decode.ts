import { isStillBitmap, PICTURE_HEADER_BYTES } from '../../../preload/contract/media.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { logFailure } from '../../log.ts';
import type { LoadedPicture } from './picture-cache.ts';

/** A smaller picture takes little room, and may be pixel art, which a theme can ask not to have smoothed. */
const LEAST_PIXELS_TO_SHRINK = 200_000;
/** A picture that would shrink by less is kept as it is. */
const LEAST_SHRINKING = 0.8;

export const isGamePicture = (url: string): boolean => url.startsWith('media/');

async function decodeAsImage(url: string): Promise<LoadedPicture | undefined> {
  const image = new Image();
  image.src = url;
  await image.decode().catch(logFailure('A picture was not decoded.', 'EncodingError'));
  return image.naturalWidth > 0 ? { url, natural: [image.naturalWidth, image.naturalHeight] } : undefined;
}

/** The address names the shorter side that is needed, but only large pictures arrive already shrunk to it. */
async function shrink(bitmap: ImageBitmap, url: string): Promise<ImageBitmap> {
  const { width, height } = bitmap;
  const side = /^media\/\d+\/\w+\/(\d+)\?/.exec(url)?.[1];
  const scale = side ? Number(side) / Math.min(width, height) : 1;
  if (scale > LEAST_SHRINKING || width * height < LEAST_PIXELS_TO_SHRINK) return bitmap;
  try {
    const size = { resizeWidth: Math.round(width * scale), resizeHeight: Math.round(height * scale) };
    return await createImageBitmap(bitmap, { ...size, resizeQuality: 'medium' });
  } finally {
    bitmap.close();
  }
}

/** Chromium keeps up to 512 MB of what it has decoded for `img` elements, whereas a bitmap is freed when it is closed. */
async function decodeAsBitmap(url: string): Promise<LoadedPicture | undefined> {
  const response = await fetch(url);
  if (!response.ok) return undefined;
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (!isStillBitmap(bytes.subarray(0, PICTURE_HEADER_BYTES))) return decodeAsImage(url);
  const bitmap = await createImageBitmap(new Blob([bytes])).catch(
    logFailure('A picture was not decoded.', 'InvalidStateError'),
  );
  // An `img` still shows what there is of a file that was cut short.
  if (!bitmap) return decodeAsImage(url);
  const natural: Pair = [bitmap.width, bitmap.height];
  return { url, natural, bitmap: await shrink(bitmap, url) };
}

/** Gives null for a picture that is missing or damaged. */
export async function decodePicture(url: string): Promise<LoadedPicture | null> {
  const decoding = isGamePicture(url) ? decodeAsBitmap(url) : decodeAsImage(url);
  return (await decoding.catch(logFailure('A picture was not loaded.'))) ?? null;
}
