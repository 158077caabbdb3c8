import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isStillBitmap, PICTURE_HEADER_BYTES } from '../../preload/contract/media.ts';
import { nativePath } from '../files/raw-names.ts';

/** A camera's notes and previews can come before a JPEG's size. */
const LONGEST_HEADER_BYTES = 4_000_000;
/** Every other header has its size within this many bytes, and no whole picture that is worth shrinking is shorter. */
const SHORTEST_HEADER_BYTES = 30;
const JPEG_FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const JPEG_PADDING = 0xff;
const OLD_BMP_HEADER_BYTES = 12;

export interface Size {
  width: number;
  height: number;
}

function jpegSize(header: Buffer): Size | undefined {
  let at = 2;
  while (at + 9 <= header.length && header[at] === 0xff) {
    const marker = header.readUInt8(at + 1);
    if (JPEG_FRAME_MARKERS.includes(marker))
      return { width: header.readUInt16BE(at + 7), height: header.readUInt16BE(at + 5) };
    at += marker === JPEG_PADDING ? 1 : 2 + header.readUInt16BE(at + 2);
  }
  return undefined;
}

function webpSize(header: Buffer): Size {
  const kind = header.toString('latin1', 12, 16);
  if (kind === 'VP8X') return { width: header.readUIntLE(24, 3) + 1, height: header.readUIntLE(27, 3) + 1 };
  if (kind === 'VP8 ') return { width: header.readUInt16LE(26) & 0x3fff, height: header.readUInt16LE(28) & 0x3fff };
  const bits = header.readUInt32LE(21);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

function bmpSize(header: Buffer): Size {
  if (header.readUInt32LE(14) === OLD_BMP_HEADER_BYTES)
    return { width: header.readUInt16LE(18), height: header.readUInt16LE(20) };
  // A negative height means that the rows run downwards.
  return { width: header.readInt32LE(18), height: Math.abs(header.readInt32LE(22)) };
}

const readStart = (file: string, bytes: number) => buffer(createReadStream(nativePath(file), { end: bytes - 1 }));

/** A picture's size, read without decoding it. There is none for one that moves, is a drawing, or is damaged. */
export async function stillPictureSize(file: string): Promise<Size | undefined> {
  const header = await readStart(file, PICTURE_HEADER_BYTES);
  if (header.length < SHORTEST_HEADER_BYTES || !isStillBitmap(header)) return undefined;
  const start = header.toString('latin1', 0, 4);
  if (start === '\x89PNG') return { width: header.readUInt32BE(16), height: header.readUInt32BE(20) };
  if (start === 'RIFF') return webpSize(header);
  if (start.startsWith('BM')) return bmpSize(header);
  return jpegSize(header) ?? jpegSize(await readStart(file, LONGEST_HEADER_BYTES));
}
