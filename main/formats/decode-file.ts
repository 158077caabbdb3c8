import { msg } from '../../preload/common/messages.ts';
import { newProblem, type ProblemSpec } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { nameFromBytes } from '../files/raw-names.ts';
import { codePageDecoder } from './encodings.ts';
import { SourceText } from './source-text.ts';

/** Of two that fit the files on disk equally well, the earlier is taken. */
const USUAL_CODE_PAGES = [
  'Windows-1252',
  'GBK',
  'Shift_JIS',
  'Big5',
  'EUC-KR',
  'Windows-1251',
  'Windows-1250',
  'Windows-1253',
  'Windows-1254',
  'Windows-1255',
  'Windows-1256',
  'Windows-1257',
  'Windows-874',
  'EUC-JP',
  'KOI8-R',
  'IBM866',
  'IBM437',
  'IBM850',
];
/** Each name costs a look at the disk for each code page. */
const MAX_NAMES_TRIED = 50;

function undeclaredEncoding(source: SourceText, strayByte: number, file: string): ProblemSpec {
  const isXml = /^\s*</.test(source.view.slice(source.start, 1024));
  return {
    file,
    line: source.lineAt(strayByte),
    message: msg('The file is not UTF-8 and names no other encoding, so it is read as Windows-1252.'),
    remedy: isXml
      ? msg('If letters look wrong, name its encoding on the first line: <?xml version="1.0" encoding="Shift_JIS"?>.')
      : msg('Open it in a text editor and save it as UTF-8.'),
  };
}

/**
 * A text file's content, by its byte-order mark or the encoding that it declares. One that has neither and is not
 * UTF-8 is read as Windows-1252, and reported.
 */
export function decodeFile(bytes: Buffer, file: string, problems: Problem[]): string {
  const source = new SourceText(bytes);
  if (source.firstStrayByte !== undefined)
    problems.push(newProblem(undeclaredEncoding(source, source.firstStrayByte, file)));
  return source.text();
}

/** How to check a decoding of a list against the disk. */
export interface ListedFiles {
  namesIn(text: string): string[];
  exists(name: string): boolean;
}

function countFound(text: string, { namesIn, exists }: ListedFiles): number {
  const telling = namesIn(text).filter((name) => /[^\0-\x7f]/.test(name));
  return telling.slice(0, MAX_NAMES_TRIED).filter(exists).length;
}

/** Each part of a path is converted by itself, as it is when folders are listed. */
const withRawNames = (view: string) =>
  view.replace(/[^/"\r\n]+/g, (part) => nameFromBytes(Buffer.from(part, 'latin1')));

function* otherDecodings(source: SourceText, problem: ProblemSpec): Generator<{ text: string; problem: ProblemSpec }> {
  for (const encoding of USUAL_CODE_PAGES) {
    const decode = codePageDecoder(encoding);
    const message = msg('The file is not UTF-8. It is read as {encoding}, which fits the files that it names.', {
      encoding,
    });
    if (decode) yield { text: decode(source.bytes.subarray(source.start)), problem: { ...problem, message } };
  }
  // Saving such a list as UTF-8 and doing no more would cut it off from its files.
  const remedy = msg('Give the files that it names UTF-8 names, then save it as UTF-8.');
  yield { text: withRawNames(source.view.slice(source.start)), problem: { ...problem, remedy } };
}

/**
 * Does what `decodeFile` does for a file that names other files, which can settle an undeclared code page. Where
 * the names on disk are the same legacy bytes, the text keeps them as raw bytes, so show it through `readableName`.
 */
export function decodeFileList(bytes: Buffer, file: string, problems: Problem[], listed: ListedFiles): string {
  const source = new SourceText(bytes);
  const { firstStrayByte } = source;
  if (firstStrayByte === undefined) return source.text();

  const fallback = { text: source.text(), problem: undeclaredEncoding(source, firstStrayByte, file) };
  let best = fallback;
  let mostFound = countFound(fallback.text, listed);
  for (const decoding of otherDecodings(source, fallback.problem)) {
    const found = countFound(decoding.text, listed);
    if (found <= mostFound) continue;
    best = decoding;
    mostFound = found;
  }
  problems.push(newProblem(best.problem));
  return best.text;
}
