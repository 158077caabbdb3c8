import { loadImage } from '@napi-rs/canvas';
import type { MediaFormat } from '../../../../preload/contract/media.ts';
import { log } from '../../../log.ts';
import { extensionFor } from '../../../media/file-types.ts';

export const MAX_MEDIA_BYTES: Record<MediaFormat, number> = {
  image: 50_000_000,
  video: 500_000_000,
  document: 500_000_000,
};
const MAX_PIXELS = 100_000_000;

/** The size is read from the header, since a few kilobytes can claim a picture that fills the memory. */
function pixelCountOf(bytes: Buffer, extension: string): number {
  if (extension === '.png') return bytes.readUInt32BE(16) * bytes.readUInt32BE(20);
  // WebP stops at 16,383 a side.
  if (extension !== '.jpg') return 0;
  let at = 2;
  while (![0xc0, 0xc1, 0xc2].includes(bytes.readUInt8(at + 1))) at += 2 + bytes.readUInt16BE(at + 2);
  return bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
}

/** The marks that a file which was cut short would lack. */
const ENDINGS: Record<string, (bytes: Buffer) => boolean> = {
  '.png': (bytes) => bytes.includes('IEND'),
  '.jpg': (bytes) => bytes.lastIndexOf(Buffer.of(0xff, 0xd9)) > bytes.lastIndexOf(Buffer.of(0xff, 0xda)),
  '.mp4': (bytes) => bytes.includes('moov') && bytes.includes('mdat'),
  '.pdf': (bytes) => bytes.includes('%%EOF'),
};

/** Gives the right extension for the bytes, if they are a whole file of that format, whatever the server called them. */
export async function verifyMedia(bytes: Buffer, format: MediaFormat): Promise<string | undefined> {
  const extension = extensionFor(bytes, format);
  if (!extension || ENDINGS[extension]?.(bytes) === false) return undefined;
  if (format !== 'image') return extension;
  try {
    if (pixelCountOf(bytes, extension) > MAX_PIXELS) return undefined;
    const image = await loadImage(bytes);
    return image.width > 0 ? extension : undefined;
  } catch (error) {
    log.debug('A downloaded picture cannot be decoded.', error);
    return undefined;
  }
}
