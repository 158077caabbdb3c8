import { isUtf8 } from 'node:buffer';
import { decodeWindows1252 } from '../files/windows-1252.ts';
import { codePageDecoder, type Decoder, decodeWide, encodeUnicode } from './encodings.ts';

const MARKS: [encoding: string, unit: number, mark: number[]][] = [
  ['utf-32le', 4, [0xff, 0xfe, 0, 0]],
  ['utf-32be', 4, [0, 0, 0xfe, 0xff]],
  ['utf-16le', 2, [0xff, 0xfe]],
  ['utf-16be', 2, [0xfe, 0xff]],
  ['utf-8', 1, [0xef, 0xbb, 0xbf]],
];

/** Markup starts with ASCII, so the zero bytes among the first four give a wide encoding away. */
const WIDE_SHAPES: Record<string, string> = {
  x000: 'utf-32le',
  '000x': 'utf-32be',
  x0x0: 'utf-16le',
  '0x0x': 'utf-16be',
};
const XML_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/i;
const M3U_DECLARATION = /^#EXTENC:\s*([\w.:-]+)/im;

const UTF8_SEQUENCE = [
  /[\xc2-\xdf][\x80-\xbf]/,
  /(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]/,
  /(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/,
]
  .map(({ source }) => source)
  .join('|');
const UTF8_SEQUENCE_OR_STRAY_BYTE = new RegExp(`(${UTF8_SEQUENCE})|[\\x80-\\xff]`, 'g');
const NOT_ASCII = /[\x80-\xff]/;

interface Detected {
  encoding: string;
  /** Bytes per code unit. */
  unit: number;
  markLength: number;
  /** A file has this if it declares a code page. */
  decodeCodePage?: Decoder;
}

function detect(bytes: Buffer): Detected {
  for (const [encoding, unit, mark] of MARKS) {
    if (mark.every((byte, at) => bytes[at] === byte)) return { encoding, unit, markLength: mark.length };
  }
  const shape = Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join('');
  const wide = WIDE_SHAPES[shape];
  if (wide) return { encoding: wide, unit: wide.includes('32') ? 4 : 2, markLength: 0 };

  const head = bytes.toString('latin1', 0, 1024);
  const declaration = XML_DECLARATION.exec(head) ?? M3U_DECLARATION.exec(head);
  const declared = declaration?.[1]?.toLowerCase() ?? '';
  // A file that calls itself UTF-16 but is not wide, or ASCII but is not, was written as UTF-8.
  const decodeCodePage = /^$|utf|ucs|unicode|ascii/.test(declared) ? undefined : codePageDecoder(declared);
  if (decodeCodePage) return { encoding: declared, unit: 1, markLength: 0, decodeCodePage };
  return { encoding: 'utf-8', unit: 1, markLength: 0 };
}

function viewOf(bytes: Buffer, { encoding, unit }: Detected): string {
  if (unit === 1) return bytes.toString('latin1');
  const lowByte = encoding.endsWith('le') ? 0 : unit - 1;
  const narrow = Buffer.allocUnsafe(Math.floor(bytes.length / unit));
  for (let at = 0; at < narrow.length; at++) {
    const low = bytes[at * unit + lowByte] ?? 0;
    narrow[at] = bytes.readUIntLE(at * unit, unit) === low * 256 ** lowByte ? low : 0xff;
  }
  return narrow.toString('latin1');
}

/**
 * A text file in whatever encoding it has. Markup is found in `view`, which holds one character per code unit,
 * so a position maps straight to bytes and nothing has to be re-encoded to change one value.
 */
export class SourceText {
  readonly bytes: Buffer;
  /** It is exact for ASCII only; use `text` for content. */
  readonly view: string;
  /** The position after the byte-order mark. */
  readonly start: number;
  /** Where a file that should be UTF-8 first is not. Such bytes are read as Windows-1252. */
  readonly firstStrayByte: number | undefined;
  readonly #detected: Detected;
  #lineCursor = { position: 0, line: 1 };

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.#detected = detect(bytes);
    this.view = viewOf(bytes, this.#detected);
    this.start = this.#detected.markLength / this.#detected.unit;
    if (this.#detected.encoding !== 'utf-8' || isUtf8(bytes)) return;
    for (const match of this.view.matchAll(UTF8_SEQUENCE_OR_STRAY_BYTE)) {
      if (match[1]) continue;
      this.firstStrayByte = match.index;
      break;
    }
  }

  byteOffset(position: number): number {
    return position * this.#detected.unit;
  }

  text(start = this.start, end = this.view.length): string {
    const { encoding, decodeCodePage } = this.#detected;
    if (encoding === 'utf-8' && this.firstStrayByte === undefined) {
      // Most values are ASCII, which the view has ready.
      const narrow = this.view.slice(start, end);
      return NOT_ASCII.test(narrow) ? this.bytes.toString('utf8', start, end) : narrow;
    }
    const bytes = this.bytes.subarray(this.byteOffset(start), this.byteOffset(end));
    if (decodeCodePage) return decodeCodePage(bytes);
    if (encoding !== 'utf-8') return decodeWide(bytes, encoding);
    // Tools that disagree leave both encodings in one file, even in one value.
    return this.view.slice(start, end).replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (run, sequence) => {
      const runBytes = Buffer.from(run, 'latin1');
      return sequence ? runBytes.toString() : decodeWindows1252(runBytes);
    });
  }

  /**
   * Markup as bytes for this file. The other frontends' XML parser knows only Unicode and Latin-1,
   * so in any other code page all that is not ASCII becomes a character reference, which they do read.
   */
  encode(markup: string): Buffer {
    const { encoding } = this.#detected;
    if (encoding.startsWith('utf-') && this.firstStrayByte === undefined) return encodeUnicode(markup, encoding);
    const unfit = this.#isLatin1() ? /[^\0-\x7f\xa0-\xff]/gu : /[^\0-\x7f]/gu;
    return Buffer.from(
      markup.replace(unfit, (character) => `&#${character.codePointAt(0)};`),
      'latin1',
    );
  }

  /** Lines are counted from 1. This is quick when asked in rising order. */
  lineAt(position: number): number {
    if (position < this.#lineCursor.position) this.#lineCursor = { position: 0, line: 1 };
    const cursor = this.#lineCursor;
    for (; cursor.position < position; cursor.position++) {
      const character = this.view[cursor.position];
      if (character === '\n' || (character === '\r' && this.view[cursor.position + 1] !== '\n')) cursor.line++;
    }
    return cursor.line;
  }

  #isLatin1(): boolean {
    return /^(iso-?8859-?1|latin-?1)$/.test(this.#detected.encoding);
  }
}

/** The whole of a small text file. Where the user can be told of a doubtful encoding, use `decodeFile`. */
export const decodeText = (bytes: Buffer): string => new SourceText(bytes).text();
