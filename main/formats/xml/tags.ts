import type { EntryKind } from '../../../preload/contract/fields.ts';

export interface Tag {
  /** It is in lower case. An entity declaration is reported as `!entity`. */
  name: string;
  start: number;
  end: number;
  closing: boolean;
  selfClosing: boolean;
}

/** An element's place in the source: `<name>` runs from `start` to `contentStart`, `</name>` on to `end`. */
export interface Element {
  /** It is in lower case. */
  name: string;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
  selfClosing: boolean;
}

export interface Parent extends Element {
  children: Element[];
}

export interface Entry extends Parent {
  name: EntryKind;
}

const TAG = /<(\/?)([A-Za-z_][\w.:-]*)(?:\s[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,99}|\/)?>/y;
const ENTITY = /<!ENTITY\s/iy;
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
] as const;

/** Finds start and end tags. Comments and CDATA are passed over, and so is a `<` that starts no tag. */
export class TagFinder {
  readonly #view: string;
  /** Where each terminator last occurs, or a file of unclosed comments would be searched once for each. */
  readonly #lastOf = new Map<string, number>();

  constructor(view: string) {
    this.#view = view;
  }

  from(position: number): Tag | undefined {
    const view = this.#view;
    for (let start = view.indexOf('<', position); start >= 0; start = view.indexOf('<', this.#skip(start))) {
      TAG.lastIndex = start;
      const match = TAG.exec(view);
      if (match) {
        const end = TAG.lastIndex;
        const name = (match[2] ?? '').toLowerCase();
        return { name, start, end, closing: match[1] === '/', selfClosing: view[end - 2] === '/' };
      }
      ENTITY.lastIndex = start;
      if (ENTITY.test(view)) return { name: '!entity', start, end: start + 1, closing: false, selfClosing: true };
    }
    return undefined;
  }

  #skip(start: number): number {
    for (const [opener, terminator] of SKIPPED) {
      if (!this.#view.startsWith(opener, start)) continue;
      const last = this.#lastOf.get(terminator) ?? this.#view.lastIndexOf(terminator);
      this.#lastOf.set(terminator, last);
      if (last >= start + opener.length) return this.#view.indexOf(terminator, start + opener.length);
    }
    return start + 1;
  }
}
