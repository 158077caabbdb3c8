import { msg, sentences } from '../../preload/common/messages.ts';
import { newProblem, ProblemError } from '../../preload/common/problems.ts';
import type { EntryKind } from '../../preload/contract/fields.ts';
import type { Message } from '../../preload/contract/message.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { SourceText } from '../formats/source-text.ts';
import { type Element, type Entry, type Parent, type Tag, TagFinder } from '../formats/xml/tags.ts';
import { contentText } from '../formats/xml/text.ts';
import { PlainEntry } from './plain-entry.ts';

export const MAX_GAMELIST_BYTES = 500_000_000;
export const MAX_DEPTH = 64;
const MAX_PROBLEMS = 100;

const isEntryName = (name: string): name is EntryKind => name === 'game' || name === 'folder';

/** HTML that scrapers leave in descriptions, with no end tag. */
const NEVER_CLOSED = new Set(['br', 'hr', 'p', 'li', 'img']);
const opensElement = (tag: Tag) => !tag.closing && !tag.selfClosing && !NEVER_CLOSED.has(tag.name);

const neverClosed = ({ name }: Tag) => msg('This <{tag}> is never closed.', { tag: name });

function elementOf(open: Tag, contentEnd = open.end, end = contentEnd): Element {
  return { name: open.name, start: open.start, contentStart: open.end, contentEnd, end, selfClosing: open.selfClosing };
}

/**
 * Where everything stands in a gamelist, however it was written or damaged. It keeps positions rather than a tree
 * of values, which is what lets a save change one value and leave every other byte alone.
 */
export class GamelistDocument {
  readonly file: string;
  readonly source: SourceText;
  readonly entries: Entry[] = [];
  readonly problems: Problem[] = [];
  /** The first `<gameList>` start tag. */
  root: Tag | undefined;
  rootEnd: Tag | undefined;
  /** ES-DE's choice of emulator for the whole system. */
  alternativeEmulator: Parent | undefined;
  /** That one, and any that it outranks. */
  readonly alternativeEmulators: Parent[] = [];
  readonly #tags: TagFinder;
  #truncated = false;

  /** Throws a `ProblemError` for a file past the limits. */
  constructor(bytes: Buffer, file: string) {
    this.file = file;
    this.source = new SourceText(bytes);
    this.#tags = new TagFinder(this.source.view);
    const { firstStrayByte } = this.source;
    if (firstStrayByte !== undefined) {
      this.warn(
        firstStrayByte,
        msg('The file is not UTF-8 and names no other encoding, so it is read as Windows-1252.'),
        msg('If letters look wrong, name its encoding on the first line: <?xml version="1.0" encoding="Shift_JIS"?>.'),
      );
    }
    this.#readTopLevel();
  }

  get isCutShort(): boolean {
    const isRootOpen = this.root !== undefined && !this.root.selfClosing && !this.rootEnd;
    return this.#truncated || isRootOpen;
  }

  text(element: Element): string {
    return contentText(this.source.text(element.contentStart, element.contentEnd));
  }

  childText(parent: Parent, name: string): string | undefined {
    const isAtHand = name === 'path' && parent instanceof PlainEntry;
    const child = isAtHand ? parent.path : parent.children.find((element) => element.name === name);
    return child && this.text(child);
  }

  warn(position: number, message: Message, remedy: Message): void {
    if (this.problems.length >= MAX_PROBLEMS) return;
    const isLast = this.problems.length === MAX_PROBLEMS - 1;
    const advice = isLast ? sentences(remedy, msg('Further problems in this file are not listed.')) : remedy;
    this.problems.push(newProblem({ file: this.file, line: this.source.lineAt(position), message, remedy: advice }));
  }

  #refuse(position: number, message: Message, remedy: Message): never {
    throw new ProblemError({ file: this.file, line: this.source.lineAt(position), message, remedy });
  }

  #tagFrom(position: number): Tag | undefined {
    const tag = this.#tags.from(position);
    if (tag?.name === '!entity') {
      this.#refuse(
        tag.start,
        msg('The file declares XML entities, which Divan never expands, so its metadata is not used.'),
        msg('Remove the <!ENTITY> lines and write their text out.'),
      );
    }
    return tag;
  }

  /** Keeps `open` as the names of the elements that are open after `tag`. */
  #track(open: string[], tag: Tag, depthAbove: number): void {
    if (opensElement(tag)) open.push(tag.name);
    if (opensElement(tag) && open.length + depthAbove > MAX_DEPTH) {
      this.#refuse(
        tag.start,
        msg("Tags are nested more than {depth} levels deep, so the file's metadata is not used.", { depth: MAX_DEPTH }),
        msg('Close or remove the nested tags.'),
      );
    }
    if (tag.closing && open.includes(tag.name)) open.length = open.lastIndexOf(tag.name);
  }

  #readTopLevel(): void {
    const open: string[] = [];
    for (let tag = this.#tagFrom(this.source.start); tag; ) {
      let position = tag.end;
      if (!tag.closing && isEntryName(tag.name)) {
        const entry = PlainEntry.at(this.source.view, tag) ?? (this.#readParent(tag) as Entry);
        this.entries.push(entry);
        position = entry.end;
      } else if (!tag.closing && tag.name === 'alternativeemulator') {
        const choice = this.#readParent(tag);
        this.alternativeEmulators.push(choice);
        if (open.length === 0 || !this.alternativeEmulator) this.alternativeEmulator = choice;
        position = choice.end;
      } else {
        if (tag.name === 'gamelist' && tag.closing) this.rootEnd ??= tag;
        else if (tag.name === 'gamelist') this.root ??= tag;
        this.#track(open, tag, 0);
      }
      tag = this.#tagFrom(position);
    }
    if (this.isCutShort) {
      this.warn(
        this.source.view.length,
        msg('The file ends early, as if a save was cut short. What comes before that is used.'),
        msg('Restore it from a backup if games have lost their metadata.'),
      );
    }
  }

  /** A `<game>` in running text is not an entry: a real one is followed by its first child. */
  #startsEntry(tag: Tag): boolean {
    return !tag.closing && isEntryName(tag.name) && /^\s*<[^/]/.test(this.source.view.slice(tag.end, tag.end + 200));
  }

  #endsParent(tag: Tag, parent: Tag): boolean {
    if (!tag.closing) return this.#startsEntry(tag);
    return tag.name === parent.name || tag.name === 'gamelist' || isEntryName(tag.name);
  }

  #readParent(open: Tag): Parent {
    const children: Element[] = [];
    const parent = (contentEnd: number, end = contentEnd) =>
      Object.assign(elementOf(open, contentEnd, end), { children });
    if (open.selfClosing) return parent(open.end);
    let position = open.end;
    for (let tag = this.#tagFrom(position); tag; tag = this.#tagFrom(position)) {
      if (this.#endsParent(tag, open)) {
        if (tag.closing && tag.name !== 'gamelist') return parent(tag.start, tag.end);
        this.warn(open.start, neverClosed(open), msg('Add </{tag}> after its last tag.', { tag: open.name }));
        return parent(position);
      }
      const child = opensElement(tag) ? this.#readChild(tag, open) : elementOf(tag);
      if (!child) break;
      if (!tag.closing) children.push(child);
      position = child.end;
    }
    this.#truncated = true;
    return parent(position);
  }

  /** Undefined if the file ends inside it. */
  #readChild(open: Tag, parent: Tag): Element | undefined {
    const first = this.#tagFrom(open.end);
    const inner: string[] = [];
    for (let tag = first; first && tag; tag = this.#tagFrom(tag.end)) {
      if (tag.closing && tag.name === open.name && !inner.includes(open.name))
        return elementOf(open, tag.start, tag.end);
      if (this.#endsParent(tag, parent)) {
        this.warn(open.start, neverClosed(open), msg('End its value with </{tag}>.', { tag: open.name }));
        // A mistyped end tag, such as <name> or </nmae>, still ends the value.
        const isMistypedEnd = first !== tag && (first.closing || first.name === open.name);
        if (isMistypedEnd) return elementOf(open, first.start, first.end);
        const value = this.source.view.slice(open.end, first.start).replace(/(?<![ \t\r\n])[ \t\r\n]+$/, '');
        return elementOf(open, open.end + value.length);
      }
      this.#track(inner, tag, 3);
    }
    return undefined;
  }
}
