import {
  applyEdits,
  createScanner,
  type Edit,
  getNodePath,
  getNodeValue,
  modify,
  type Node,
  parseTree,
} from 'jsonc-parser';
import { decodeText, SourceText } from '../formats/source-text.ts';

/** How the file is laid out, which new lines follow. */
interface Layout {
  eol: string;
  indent: string;
}

type JsonObject = Record<string, unknown>;

/** Added to a byte, this gives a lone surrogate, which no new value can hold since JSON.stringify escapes those. */
const RAW_BYTE_BASE = 0xdc00;

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const endOf = (node: Node) => node.offset + node.length;
const rootOf = (text: string) => parseTree(text, [], { allowTrailingComma: true });

/** Latin-1 keeps the low byte of each character, which for a raw byte is the byte itself. */
function keyOf(property: Node): string {
  const key: string = property.children?.[0]?.value;
  return key.replace(/[\udc80-\udcff]+/gu, (raw) => decodeText(Buffer.from(raw, 'latin1')));
}

export const propertiesNamed = (object: Node, key: string): Node[] =>
  (object.children ?? []).filter((property) => keyOf(property) === key);

function objectAt(text: string, path: string[]): Node {
  let object = rootOf(text) as Node;
  for (const key of path) object = propertiesNamed(object, key).at(-1)?.children?.[1] as Node;
  return object;
}

const layoutOf = (text: string): Layout => ({
  eol: /\r\n|\r|\n/.exec(text)?.[0] ?? '\n',
  indent: /^([ \t]*)"/m.exec(text)?.[1] ?? '  ',
});

/** Finds the comma that follows a property, past any comments. */
function commaAfter(text: string, property: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(property));
  scanner.scan();
  const offset = scanner.getTokenOffset();
  return text[offset] === ',' ? offset : undefined;
}

/** Deletes a range, and its line as well if nothing else stands on it. */
function deleteRange(text: string, start: number, end: number): string {
  const before = text.slice(0, start);
  const after = text.slice(end);
  const lineStart = /(?:\r\n|\r|\n)[ \t]*$/.exec(before);
  const lineEnd = /^[ \t]*(?=[\r\n])/.exec(after);
  if (!lineStart || !lineEnd) return before + after;
  return before.slice(0, lineStart.index) + after.slice(lineEnd[0].length);
}

/** The library's `modify` would also delete the comments between the property and its neighbour. */
function removeProperty(text: string, property: Node): string {
  const ownComma = commaAfter(text, property);
  if (ownComma !== undefined) {
    const withoutComma = deleteRange(text, ownComma, ownComma + 1);
    return deleteRange(withoutComma, property.offset, endOf(property));
  }
  const previous = property.parent?.children?.at(-2);
  const previousComma = previous && commaAfter(text, previous);
  const withoutProperty = deleteRange(text, property.offset, endOf(property));
  return previousComma === undefined ? withoutProperty : deleteRange(withoutProperty, previousComma, previousComma + 1);
}

function valueText(value: unknown, depth: number, { eol, indent }: Layout): string {
  return JSON.stringify(value, null, indent).replaceAll('\n', eol + indent.repeat(depth));
}

/** The library's `modify` would put the property between the last one and the comment on that one's line. */
function appendProperty(text: string, path: string[], key: string, value: unknown, layout: Layout): string {
  const object = objectAt(text, path);
  const last = object.children?.at(-1);
  const inside = text.slice(object.offset + 1, endOf(object) - 1);
  const isOneLine = !/[\r\n]/.test(inside);
  const hasTrailingComma = last && commaAfter(text, last) !== undefined;
  const lineAt = (depth: number) => layout.eol + layout.indent.repeat(depth);

  let content: string;
  if (last && isOneLine) content = ` ${JSON.stringify(key)}: ${JSON.stringify(value)}`;
  else content = `${lineAt(path.length + 1)}${JSON.stringify(key)}: ${valueText(value, path.length + 1, layout)}`;
  if (hasTrailingComma) content += ',';
  if (!last && isOneLine) content += lineAt(path.length);

  const edits: Edit[] = [];
  if (last && !hasTrailingComma) edits.push({ offset: endOf(last), length: 0, content: ',' });
  const gapBeforeBrace = isOneLine ? /[ \t]*$/ : /[\r\n][ \t\r\n]*$|$/;
  edits.push({ offset: object.offset + 1 + inside.search(gapBeforeBrace), length: 0, content });
  return applyEdits(text, edits);
}

function setProperty(text: string, path: string[], key: string, value: unknown, layout: Layout): string {
  const [property, duplicate] = propertiesNamed(objectAt(text, path), key);
  if (!property) return value === undefined ? text : appendProperty(text, path, key, value, layout);
  // Of a key that stands twice, the last is in force, but `modify` changes the first.
  if (duplicate || value === undefined) return setProperty(removeProperty(text, property), path, key, value, layout);

  const old = property.children?.[1] as Node;
  if (JSON.stringify(getNodeValue(old)) === JSON.stringify(value)) return text;
  if (old.type === 'object' && isObject(value)) {
    // An object is changed key by key, so that the comments inside it stay.
    const cleared = Object.fromEntries((old.children ?? []).map((child) => [keyOf(child), undefined]));
    return setProperties(text, [...path, key], { ...cleared, ...value }, layout);
  }
  return applyEdits(text, modify(text, getNodePath(old), value, {}));
}

function setProperties(text: string, path: string[], changes: JsonObject, layout: Layout): string {
  let edited = text;
  for (const [key, value] of Object.entries(changes)) edited = setProperty(edited, path, key, value, layout);
  return edited;
}

function editText(text: string, changes: JsonObject): string {
  const layout = layoutOf(text);
  if (rootOf(text)) return setProperties(text, [], changes, layout);
  const endsInLine = /[^\r\n]$/.test(text);
  return setProperties(`${text}${endsInLine ? layout.eol : ''}{}${layout.eol}`, [], changes, layout);
}

/** The file's code page is only a guess, so its bytes pass through unread, and new text is written as escapes. */
function editLegacyText(bytes: Buffer, changes: JsonObject): Buffer {
  const text = bytes
    .toString('latin1')
    .replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(RAW_BYTE_BASE + byte.charCodeAt(0)));
  const toAscii = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const edited = editText(text, changes).replace(/[^\0-\x7f\udc80-\udcff]/gu, (character) =>
    character.split('').map(toAscii).join(''),
  );
  // Latin-1 keeps the low byte of each character, which turns the raw bytes back.
  return Buffer.from(edited, 'latin1');
}

/**
 * Sets keys in a file that holds one JSON object with comments, or nothing but comments. Undefined removes a key.
 * All other bytes stay as they are.
 */
export function editJsonc(bytes: Buffer, changes: JsonObject): Buffer {
  const source = new SourceText(bytes);
  const byteOrderMark = bytes.subarray(0, source.byteOffset(source.start));
  const edited =
    source.firstStrayByte === undefined
      ? source.encode(editText(source.text(), changes))
      : editLegacyText(bytes.subarray(byteOrderMark.length), changes);
  return Buffer.concat([byteOrderMark, edited]);
}
