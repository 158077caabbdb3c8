import type { EntryKind } from '../../preload/contract/fields.ts';
import type { Element, Entry, Tag } from '../formats/xml/tags.ts';

const NAME = '(?!(?:game|folder|gamelist|br|hr|p|li|img)[ />])[a-z][a-z\\d]*';
const PLAIN_CONTENT = new RegExp(
  `\\s*<path>[^<]*</path>(?:\\s*<(?:(${NAME})>[^<]*</\\1>|${NAME} ?/>)){0,200}\\s*</(?:game|folder)>`,
  'y',
);

/**
 * An entry as the frontends write it: a path, then simple tags. One match finds its end, and its children are
 * looked for only if they are asked about, so changing one game in a long list costs little more than reading it.
 */
export class PlainEntry implements Entry {
  readonly name: EntryKind;
  readonly start: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly end: number;
  readonly selfClosing = false;
  readonly #view: string;
  #children: Element[] | undefined;

  private constructor(view: string, open: Tag, end: number) {
    this.#view = view;
    this.name = open.name as EntryKind;
    this.start = open.start;
    this.contentStart = open.end;
    this.contentEnd = view.lastIndexOf('<', end - 1);
    this.end = end;
  }

  /** Undefined if there is anything unusual about it. */
  static at(view: string, open: Tag): PlainEntry | undefined {
    PLAIN_CONTENT.lastIndex = open.end;
    return !open.selfClosing && PLAIN_CONTENT.test(view)
      ? new PlainEntry(view, open, PLAIN_CONTENT.lastIndex)
      : undefined;
  }

  get path(): Element {
    return this.#childAt(this.#view.indexOf('<', this.contentStart));
  }

  get children(): Element[] {
    this.#children ??= this.readChildren();
    return this.#children;
  }

  /** For a single look. To keep the children of every entry in a long list would cost more than to find them. */
  readChildren(): Element[] {
    const children: Element[] = [];
    for (let start = this.#view.indexOf('<', this.contentStart); start < this.contentEnd; ) {
      const child = this.#childAt(start);
      children.push(child);
      start = this.#view.indexOf('<', child.end);
    }
    return children;
  }

  #childAt(start: number): Element {
    const view = this.#view;
    const contentStart = view.indexOf('>', start) + 1;
    const selfClosing = view[contentStart - 2] === '/';
    const name = selfClosing ? view.slice(start + 1, contentStart - 2).trim() : view.slice(start + 1, contentStart - 1);
    const contentEnd = selfClosing ? contentStart : view.indexOf('<', contentStart);
    const end = selfClosing ? contentStart : contentEnd + name.length + '</>'.length;
    return { name, start, contentStart, contentEnd, end, selfClosing };
  }
}
