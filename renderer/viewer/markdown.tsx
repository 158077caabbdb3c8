import { decodeHTML } from 'entities/decode';
import { Lexer, type MarkedToken, type Token } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { log } from '../log.ts';

const element = (tag: string | typeof Fragment, children: ReactNode[], props: object | null = null) =>
  createElement(tag, props, ...children);

const all = (tokens: Token[] | undefined): ReactNode[] => (tokens ?? []).map((token) => nodeOf(token as MarkedToken));

function nodeOf(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'heading':
      return element(`h${Math.min(6, token.depth + 2)}`, all(token.tokens));
    case 'paragraph':
      return element('p', all(token.tokens));
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
      return element(token.type, all(token.tokens));
    case 'link':
      return element('u', all(token.tokens));
    case 'list':
      return element(token.ordered ? 'ol' : 'ul', all(token.items), { start: token.start || undefined });
    case 'list_item':
      return element('li', all(token.tokens));
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'table': {
      const row = (cells: typeof token.header, tag: string) =>
        element(
          'tr',
          cells.map((cell) => element(tag, all(cell.tokens))),
        );
      return element('table', [
        element('tbody', [row(token.header, 'th'), ...token.rows.map((cells) => row(cells, 'td'))]),
      ]);
    }
    case 'code':
      return element('pre', [token.text]);
    case 'codespan':
      return element('code', [token.text]);
    case 'hr':
    case 'br':
      return createElement(token.type);
    case 'text':
      return token.tokens ? element(Fragment, all(token.tokens)) : decodeHTML(token.text);
    case 'html':
    case 'image':
    case 'escape':
      return token.text;
    default:
      return null;
  }
}

/** Markdown as plain elements. HTML in it stays text, a picture is its description, and a link leads nowhere. */
export function markdownNodes(text: string): ReactNode {
  try {
    return element('div', all(Lexer.lex(text)));
  } catch (error) {
    // A text that is nested too deeply overflows the parser's stack.
    if (!(error instanceof RangeError)) log.warn('A Markdown text was not parsed.', error);
    return element('pre', [text]);
  }
}
