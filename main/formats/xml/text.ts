import { decodeHTMLStrict } from 'entities/decode';

/** Numeric and HTML entities become their characters; a bare `&` and unknown entities stay as written. */
export const decodeEntities = (text: string): string => (text.includes('&') ? decodeHTMLStrict(text) : text);

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

export const escapeText = (text: string): string =>
  text.replace(/[&<>]|[^\P{Cc}\n\t\x7f-\x9f]/gu, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);

const CDATA_OR_COMMENT = /<!\[CDATA\[([\s\S]*?)\]\]>|<!--[\s\S]*?-->/;

/** The text of an element's content. Anything that only looks like markup, such as `<3` or `<A>`, is text. */
export function contentText(content: string): string {
  const unixLines = content.includes('\r') ? content.replace(/\r\n?/g, '\n') : content;
  if (!unixLines.includes('<!') || !/-->|\]\]>/.test(unixLines)) return decodeEntities(unixLines);
  // Splitting on a pattern with one group alternates plain text and CDATA content.
  return unixLines
    .split(CDATA_OR_COMMENT)
    .map((piece: string | undefined, at) => (at % 2 ? (piece ?? '') : decodeEntities(piece ?? '')))
    .join('');
}
