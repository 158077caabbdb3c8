import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { EntryKind } from '../../preload/contract/fields.ts';
import type { Element, Entry } from '../formats/xml/tags.ts';
import { escapeText } from '../formats/xml/text.ts';
import type { GamelistDocument } from './document.ts';
import type { Splice } from './splice.ts';

const DECLARATION = '<?xml version="1.0"?>';
const BLANK = ' \t\r\n';

/** Collects changes to a gamelist's markup, written with the file's own indentation, line ends and encoding. */
export class MarkupEditor {
  readonly #document: GamelistDocument;
  readonly #view: string;
  readonly #lineEnd: string;
  readonly #splices: Splice[] = [];
  readonly #newEntries: string[] = [];
  /** What comes before an entry, before each of its children, and before its end tag. */
  readonly #lead: { entry: string; child: string; end: string };

  constructor(document: GamelistDocument) {
    this.#document = document;
    this.#view = document.source.view;
    this.#lineEnd = /\r\n|\n|\r/.exec(this.#view)?.[0] ?? '\n';
    const model = document.entries.findLast((entry) => entry.children.length > 0 && entry.contentEnd < entry.end);
    const entry = `${this.#lineEnd}\t`;
    const child = `${entry}\t`;
    this.#lead = model?.children[0]
      ? {
          entry: this.#leadOf(model.start),
          child: this.#leadOf(model.children[0].start),
          end: this.#leadOf(model.contentEnd),
        }
      : { entry, child, end: entry };
  }

  setText(element: Element, text: string): void {
    const content = this.#escape(text, element.name === 'path');
    if (element.selfClosing) {
      this.#replace(this.#blankStart(element.end - 2), element.end, `>${content}</${this.#spelledName(element)}>`);
    } else this.#replace(element.contentStart, element.contentEnd, content);
  }

  addChild(entry: Entry, name: string, text: string): void {
    const last = entry.children.at(-1);
    // After a child that is never closed, a new one of the same name could be taken for its end.
    const anchor = entry.children.findLast((child) => child.selfClosing || child.contentEnd < child.end);
    const at = anchor?.end ?? entry.contentStart;
    this.#replace(at, at, (last ? this.#leadOf(last.start) : this.#lead.child) + this.#element(name, text));
  }

  /** Takes the element's line with it if it stands alone there. */
  remove(element: Element): void {
    const aloneOnLine = /^[ \t]*(\r|\n|$)/.test(this.#view.slice(element.end, element.end + 200));
    const lead = this.#leadOf(element.start);
    this.#replace(element.start - (aloneOnLine || !/[\r\n]/.test(lead) ? lead.length : 0), element.end, '');
  }

  addEntry(kind: EntryKind, children: [name: string, text: string][]): void {
    const content = children.map(([name, text]) => this.#lead.child + this.#element(name, text)).join('');
    this.addEntryMarkup(`<${kind}>${content}${this.#lead.end}</${kind}>`);
  }

  addEntryMarkup(markup: string): void {
    this.#newEntries.push(this.#lead.entry + markup);
  }

  /** ES-DE's choice for the whole system, which stands before `<gameList>`. Null takes it out. */
  setSystemEmulator(label: string | null): void {
    const { alternativeEmulator: current, alternativeEmulators, root, entries } = this.#document;
    const lineEnd = this.#lineEnd;
    const markup = `<alternativeEmulator>${lineEnd}\t${this.#element('label', label ?? '')}${lineEnd}</alternativeEmulator>`;
    const labelElement = current?.children.find(({ name }) => name === 'label');
    const first = root ?? entries[0];
    if (label === null) for (const element of alternativeEmulators) this.remove(element);
    else if (labelElement) this.setText(labelElement, label);
    else if (current) this.#replace(current.start, current.end, markup);
    else if (first) this.#replace(first.start, first.start, markup + lineEnd);
    else this.#appendToEmptyFile(`${markup}${lineEnd}<gameList>${lineEnd}</gameList>`);
  }

  finish(): Splice[] {
    if (this.#newEntries.length > 0) this.#placeEntries(this.#newEntries.join(''));
    return this.#splices;
  }

  #placeEntries(markup: string): void {
    const { entries, root, rootEnd } = this.#document;
    const insert = (at: number, text: string) => this.#replace(at, at, text);
    const lineEnd = this.#lineEnd;
    const lastWhole = entries.findLast((entry) => entry.contentEnd < entry.end);
    if (rootEnd && rootEnd.start >= (lastWhole?.end ?? 0) && (lastWhole || entries.length === 0)) {
      const isOnOwnLine = entries.length > 0 || /[\r\n]/.test(this.#leadOf(rootEnd.start));
      insert(this.#blankStart(rootEnd.start), isOnOwnLine ? markup : markup + lineEnd);
    } else if (lastWhole) insert(lastWhole.end, markup);
    else if (root?.selfClosing) {
      this.#replace(this.#blankStart(root.end - 2), root.end, `>${markup}${lineEnd}</${this.#spelledName(root)}>`);
    } else if (root) insert(root.end, markup);
    else if (entries[0]) insert(this.#blankStart(entries[0].start), markup);
    else this.#appendToEmptyFile(`<gameList>${markup}${lineEnd}</gameList>`);
  }

  #appendToEmptyFile(markup: string): void {
    const { source, alternativeEmulator, file } = this.#document;
    const lineEnd = this.#lineEnd;
    const text = this.#view.slice(source.start);
    const rest = this.#view.slice(alternativeEmulator?.end ?? source.start).replace(/<\?[^>]*>|<!--[\s\S]*?-->/g, '');
    if (rest.trim()) {
      throw new ProblemError({
        file,
        line: 1,
        message: msg('The file is not a gamelist, so Divan leaves it alone.'),
        remedy: msg('Restore it from a backup, or move it away.'),
      });
    }
    const gap = /[\r\n]$/.test(text) ? '' : lineEnd;
    const before = text === '' ? DECLARATION + lineEnd : gap;
    this.#replace(this.#view.length, this.#view.length, before + markup + lineEnd);
  }

  #element(name: string, text: string): string {
    return `<${name}>${this.#escape(text, name === 'path')}</${name}>`;
  }

  /** A line break in a file name must not turn into the file's kind of line end. */
  #escape(text: string, exact = false): string {
    return escapeText(text).replaceAll('\n', exact ? '&#10;' : this.#lineEnd);
  }

  #spelledName({ name, start }: { name: string; start: number }): string {
    return this.#view.slice(start + 1, start + 1 + name.length);
  }

  #blankStart(position: number): number {
    let start = position;
    while (start > 0 && BLANK.includes(this.#view.charAt(start - 1))) start--;
    return start;
  }

  /** The line end and indentation just before a position. */
  #leadOf(position: number): string {
    const blank = this.#view.slice(this.#blankStart(position), position);
    const lastBreak = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r'));
    if (lastBreak < 0) return blank;
    return blank.slice(blank[lastBreak] === '\n' && blank[lastBreak - 1] === '\r' ? lastBreak - 1 : lastBreak);
  }

  #replace(start: number, end: number, markup: string): void {
    const { source } = this.#document;
    const offset = source.byteOffset(start);
    this.#splices.push({ offset, length: source.byteOffset(end) - offset, bytes: source.encode(markup) });
  }
}
