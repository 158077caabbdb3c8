import { isUtf8 } from 'node:buffer';
import { decodeWindows1252 } from './windows-1252.ts';

// A Linux file name may be any bytes. Those that are not UTF-8 travel through Divan as private-use
// characters, one for each byte, and turn back into bytes where they meet the file system or a process.
const FIRST_STAND_IN = 0x10fe00;
const STAND_IN = /[\u{10fe80}-\u{10feff}]/u;
const STAND_INS = new RegExp(STAND_IN, 'gu');

export const hasRawBytes = (text: string): boolean => STAND_IN.test(text);

export function nameFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes) && !hasRawBytes(bytes.toString())) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCodePoint(byte < 0x80 ? byte : FIRST_STAND_IN + byte)).join('');
}

export function bytesOf(text: string): Buffer {
  return Buffer.concat(
    Array.from(text, (character) =>
      hasRawBytes(character) ? Buffer.of((character.codePointAt(0) ?? 0) - FIRST_STAND_IN) : Buffer.from(character),
    ),
  );
}

/** The form of a path that `node:fs` needs. */
export const nativePath = (path: string): string | Buffer => (hasRawBytes(path) ? bytesOf(path) : path);

/** Such names nearly always come from old Windows archives, so they are shown as Windows-1252. */
export const readableName = (name: string): string =>
  name.replace(STAND_INS, (standIn) => decodeWindows1252(bytesOf(standIn)));
