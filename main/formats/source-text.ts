import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

const FALLBACK = 'windows-1252';

const MARKS: [encoding: string, unit: number, mark: number[]][] = [
  ['utf-32le', 4, [0xff, 0xfe, 0, 0]],
  ['utf-32be', 4, [0, 0, 0xfe, 0xff]],
  ['utf-16le', 2, [0xff, 0xfe]],
  ['utf-16be', 2, [0xfe, 0xff]],
  ['utf-8', 1, [0xef, 0xbb, 0xbf]],
];

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;
const UTF8_SEQUENCE_OR_STRAY_BYTE = new RegExp(`(${UTF8_SEQUENCE.source})|[\\x80-\\xff]`, 'g');

interface Detected {
  encoding: string;
  /** Bytes per code unit. */
  unit: number;
  markLength: number;
}

function detect(bytes: Buffer): Detected {
  for (const [encoding, unit, mark] of MARKS) {
    if (mark.every((byte, at) => bytes[at] === byte)) return { encoding, unit, markLength: mark.length };
  }
  // Markup starts with ASCII, so the zero bytes of wide encodings give them away.
  const shape = Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join('');
  const wide = { x000: 'utf-32le', '000x': 'utf-32be', x0x0: 'utf-16le', '0x0x': 'utf-16be' }[shape];
  if (wide) return { encoding: wide, unit: wide.includes('32') ? 4 : 2, markLength: 0 };

  const head = bytes.toString('latin1', 0, 1024);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/i.exec(head)?.[1]?.toLowerCase() ?? '';
  // Asking about a name loads every code page, which takes as long as a launch may.
  const isLegacy = !/^$|utf|ucs|unicode|ascii/.test(declared) && iconv.encodingExists(declared);
  return { encoding: isLegacy ? declared : 'utf-8', unit: 1, markLength: 0 };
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
  /** Exact for ASCII only; use `text` for content. */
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
    const { encoding } = this.#detected;
    if (encoding === 'utf-8' && this.firstStrayByte === undefined) return this.bytes.toString('utf8', start, end);
    const bytes = this.bytes.subarray(this.byteOffset(start), this.byteOffset(end));
    if (encoding !== 'utf-8') return iconv.decode(bytes, this.#isLatin1() ? FALLBACK : encoding, { stripBOM: false });
    // Tools that disagree leave both encodings in one file, even in one value.
    return this.view.slice(start, end).replace(UTF8_SEQUENCE_OR_STRAY_BYTE, (run, sequence) => {
      const runBytes = Buffer.from(run, 'latin1');
      return sequence ? runBytes.toString() : iconv.decode(runBytes, FALLBACK);
    });
  }

  /**
   * Markup as bytes for this file. The other frontends' XML parser knows only Unicode and Latin-1,
   * so in any other code page all that is not ASCII becomes a character reference, which they do read.
   */
  encode(markup: string): Buffer {
    const { encoding } = this.#detected;
    if (encoding.startsWith('utf-') && this.firstStrayByte === undefined) return iconv.encode(markup, encoding);
    const unfit = this.#isLatin1() ? /[^\0-\x7f\xa0-\xff]/gu : /[^\0-\x7f]/gu;
    return Buffer.from(
      markup.replace(unfit, (character) => `&#${character.codePointAt(0)};`),
      'latin1',
    );
  }

  /** Counted from 1. Quick when asked in rising order. */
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

/** The whole of a small text file. */
export const decodeText = (bytes: Buffer): string => new SourceText(bytes).text();
