import { readFileSync, statSync } from 'node:fs';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { msg } from '../../../preload/common/messages.ts';
import { errorMessage, newProblem } from '../../../preload/common/problems.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { reasonFor } from '../../files/probe.ts';
import { decodeFile } from '../decode-file.ts';
import { largerThan, unreadableFile } from '../text-file.ts';
import { decodeEntities, escapeText } from './text.ts';

const MAX_BYTES = 32_000_000;
const MAX_DEPTH = 64;

export interface XmlElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  /** It is trimmed. */
  text: string;
  line: number;
}

type ParsedNode = Record<string | symbol, unknown>;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  maxNestedTags: MAX_DEPTH,
});
const POSITION = XMLParser.getMetaDataSymbol() as symbol;

const NOT_ELEMENTS =
  /<!\[CDATA\[([\s\S]*?)\]\]>|<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?\?>|<!DOCTYPE[^>[]*(?:\[[\s\S]*?\])?\s*>/gi;

/**
 * Rewrites what the other frontends' parser lets pass, so that the file is well-formed and keeps its line numbers:
 * several roots, odd comments, a bare `&` or `<`. Entity declarations are dropped, never expanded.
 */
function tidy(text: string): string {
  const body = text
    .replace(/\r\n?/g, '\n')
    .replace(NOT_ELEMENTS, (match, cdata?: string) => (cdata ? escapeText(cdata) : match.replace(/[^\n]/g, '')))
    .replace(/&(?!#\d+;|#x[\da-f]+;|\w{1,20};)/gi, '&amp;')
    .replace(/<(?!\/?[A-Za-z_][\w.:-]*(?:\s[^<]*?)?\/?>)/g, '&lt;');
  return `<file>${body}</file>`;
}

function toElements(nodes: ParsedNode[], lineAt: (position: number) => number): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ':@' && key !== '#text');
    if (name === undefined) return [];
    const content = node[name] as ParsedNode[];
    const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
    return {
      name,
      line: lineAt((node[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0),
      attributes: Object.fromEntries(attributes.map(([key, value]) => [key, decodeEntities(value)])),
      text: decodeEntities(content.map((child) => child['#text'] ?? '').join('')).trim(),
      children: toElements(content, lineAt),
    };
  });
}

/** The top-level elements of a configuration or theme file. Faults are reported, and what can be read is returned. */
export function parseXml(text: string, file: string, problems: Problem[]): XmlElement[] {
  const xml = tidy(text);
  let position = 0;
  let line = 1;
  const lineAt = (target: number) => {
    for (; position < target; position++) if (xml[position] === '\n') line++;
    return line;
  };
  const verdict = XMLValidator.validate(xml, { allowBooleanAttributes: true });
  if (verdict !== true) {
    const cause = verdict.err.msg.replace(/ instead of closing tag 'file'/, '').replace(/\.$/, '');
    problems.push(
      newProblem({
        file,
        line: verdict.err.line,
        message: msg('The XML is damaged ({cause}), so part of the file may be missed.', { cause }),
        remedy: msg('Check that every tag near that line is closed.'),
      }),
    );
  }
  try {
    return toElements(parser.parse(xml), lineAt).flatMap((root) => (root.name === 'file' ? root.children : root));
  } catch (error) {
    problems.push(
      newProblem({
        file,
        message: msg('The file cannot be read as XML ({cause}).', { cause: errorMessage(error).slice(0, 120) }),
        remedy: msg('Close every tag, and nest them no deeper than {depth} levels.', { depth: MAX_DEPTH }),
      }),
    );
    return [];
  }
}

export function readXml(file: string, problems: Problem[]): XmlElement[] {
  try {
    if (statSync(file).size <= MAX_BYTES)
      return parseXml(decodeFile(readFileSync(file), file, problems), file, problems);
    problems.push(unreadableFile(file, largerThan(MAX_BYTES)));
  } catch (error) {
    problems.push(unreadableFile(file, reasonFor(error)));
  }
  return [];
}

export const named = (elements: XmlElement[], name: string): XmlElement[] =>
  elements.filter((element) => element.name.toLowerCase() === name.toLowerCase());

/** Elements of that name at any depth, for files whose wrappers are optional. */
export const descendants = (elements: XmlElement[], name: string): XmlElement[] =>
  elements.flatMap((element) => [...named([element], name), ...descendants(element.children, name)]);

/** The first child's text, as the other frontends take it; undefined if there is none or it is empty. */
export const childText = (element: XmlElement, name: string): string | undefined =>
  named(element.children, name)[0]?.text || undefined;
