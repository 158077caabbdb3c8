import { decodeWindows1252 } from '../files/windows-1252.ts';

export type Decoder = (bytes: Buffer) => string;

/** These are the bytes from 0x80 on in the two code pages of DOS that are common and that TextDecoder lacks. */
const DOS_CODE_PAGES = new Map([
  [
    'ibm437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
  [
    'ibm850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
]);

/** Other programs' spellings, without punctuation, and the standard name for each. */
const SPELLINGS: [RegExp, string][] = [
  [/^((cp|ms|windows)932|windows31j|s(hift)?jis)$/, 'shift_jis'],
  [/^((cp|ms|windows)936|euccn)$/, 'gbk'],
  [/^((cp|ms|windows)949|euckr|uhc)$/, 'euc-kr'],
  [/^((cp|ms|windows)950|big5(hkscs)?)$/, 'big5'],
  [/^(?:cp|win|windows)(125\d|874)$/, 'windows-$1'],
  [/^(?:cp|ibm)(437|850|866)$/, 'ibm$1'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^latin(\d)$/, 'l$1'],
  [/^koi8([ru])$/, 'koi8-$1'],
  [/^eucjp$/, 'euc-jp'],
  [/^macroman$/, 'macintosh'],
];

function standardName(name: string): string {
  const bare = name.toLowerCase().replace(/[^a-z\d]/g, '');
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(bare));
  return spelling ? bare.replace(spelling[0], spelling[1]) : name;
}

function tableDecoder(table: string): Decoder {
  return (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\xff]/g, (character) => table.charAt(character.charCodeAt(0) - 0x80));
}

/** Undefined for a name that is unknown, or that is not a code page in which ASCII stands for itself. */
export function codePageDecoder(name: string): Decoder | undefined {
  const standard = standardName(name);
  const table = DOS_CODE_PAGES.get(standard);
  if (table) return tableDecoder(table);
  try {
    const decoder = new TextDecoder(standard);
    if (/^(utf|iso-2022)/.test(decoder.encoding)) return undefined;
    return decoder.encoding === 'windows-1252' ? decodeWindows1252 : (bytes) => decoder.decode(bytes);
  } catch (error) {
    const isUnknownName = error instanceof RangeError;
    if (isUnknownName) return undefined;
    throw error;
  }
}

function decodeUtf32(littleEndian: Buffer): string {
  let text = '';
  for (let at = 0; at < littleEndian.length; at += 4) {
    const codePoint = littleEndian.readUInt32LE(at);
    text += codePoint > 0x10ffff ? '\ufffd' : String.fromCodePoint(codePoint);
  }
  return text;
}

function encodeUtf32(text: string): Buffer {
  const characters = [...text];
  const bytes = Buffer.alloc(characters.length * 4);
  for (const [at, character] of characters.entries()) bytes.writeUInt32LE(character.codePointAt(0) ?? 0, at * 4);
  return bytes;
}

/** `encoding` is UTF-16 or UTF-32 with its byte order, such as `utf-16le`. A last unit that is cut short is dropped. */
export function decodeWide(bytes: Buffer, encoding: string): string {
  const unit = encoding.startsWith('utf-32') ? 4 : 2;
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % unit)));
  if (encoding === 'utf-16be') units.swap16();
  if (encoding === 'utf-32be') units.swap32();
  return unit === 4 ? decodeUtf32(units) : units.toString('utf16le');
}

/** `encoding` is `utf-8`, or one that `decodeWide` takes. */
export function encodeUnicode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = encoding.startsWith('utf-32') ? encodeUtf32(text) : Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') bytes.swap16();
  if (encoding === 'utf-32be') bytes.swap32();
  return bytes;
}
