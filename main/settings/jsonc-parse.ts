import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { msg } from '../../preload/common/messages.ts';
import type { Message } from '../../preload/contract/message.ts';
import { decodeText } from '../formats/source-text.ts';
import { propertiesNamed } from './jsonc-edit.ts';

const MAX_QUOTED_LENGTH = 20;
/** Fewer bytes than this may be part of a byte-order mark. */
const LONGEST_MARK = 4;
/** The start of one of these is an invalid symbol only because the rest is missing. */
const TOKEN_STARTS = ['true', 'false', 'null', '//', '-1'];

export interface ParsedJsonc {
  values: Record<string, unknown>;
  /** The text is empty or stops short, as that of a file does while it is being written. */
  isIncomplete: boolean;
  error?: { reason: Message; line: number };
  lineOf(key: string): number | undefined;
}

const lineAt = (text: string, offset: number) => text.slice(0, offset).split(/\r\n|\r|\n/).length;

function isCutShortAt(text: string, { error, offset, length }: ParseError): boolean {
  // Some programs give a file its size, in zeros, before they fill it.
  const rest = text.slice(offset).replace(/[\0\s]+$/, '');
  if (printParseErrorCode(error) === 'InvalidSymbol') return TOKEN_STARTS.some((token) => token.startsWith(rest));
  return rest.length <= length && rest !== '}';
}

function failureOf(text: string, root: Node | undefined, error: ParseError | undefined): ParsedJsonc['error'] {
  if (!error) {
    if (!root || root.type === 'object') return undefined;
    return { reason: msg('it holds no { } object'), line: lineAt(text, root.offset) };
  }
  const line = lineAt(text, error.offset);
  if (isCutShortAt(text, error)) return { reason: msg('the file ends too early'), line };
  const token = text.slice(error.offset, error.offset + Math.min(error.length, MAX_QUOTED_LENGTH));
  return { reason: msg('{token} is not expected there', { token }), line };
}

/** Reads a JSON object that was typed by hand, in any encoding, with comments and trailing commas. */
export function parseJsonc(bytes: Buffer): ParsedJsonc {
  const text = decodeText(bytes);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [firstError] = errors;
  const error = failureOf(text, root, firstError);
  return {
    values: root && !error ? getNodeValue(root) : {},
    isIncomplete: firstError ? bytes.length < LONGEST_MARK || isCutShortAt(text, firstError) : !root,
    error,
    lineOf(key) {
      const property = root && propertiesNamed(root, key).at(-1);
      return property && lineAt(text, property.offset);
    },
  };
}
