import { ELEMENTS, type ElementType } from '../../../preload/contract/theme/elements.ts';
import type { RawElement, RawProperty } from '../parsing/source.ts';
import { isTrue, translateProperty } from './translate.ts';

/** Builds a classic element: defaults first, then what the theme wrote. */
export class ElementBuilder {
  readonly element: RawElement;

  constructor(type: string, name: string, file: string) {
    this.element = { type, name, file, line: 1, attributes: {}, properties: [] };
  }

  set(values: Record<string, string | number | undefined>): this {
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const raw = {
        tag: name,
        text: String(value),
        attributes: {},
        file: this.element.file,
        line: 1,
        isComputed: true,
      };
      this.element.properties.push([name, raw]);
    }
    return this;
  }

  setProperty(name: string, raw: RawProperty | undefined): this {
    if (raw) this.element.properties.push([name, raw]);
    return this;
  }

  /** `only` limits which of the theme's properties count, as EmulationStation does for its own elements. */
  apply(themed: RawElement | undefined, only?: (name: string) => boolean): this {
    if (!themed) return this;
    const supported = ELEMENTS[this.element.type as ElementType];
    for (const [name, raw] of themed.properties) {
      if (only && !only(name)) continue;
      for (const [target, text] of Object.entries(translateProperty(themed.type, name, raw.text))) {
        // An element of the same name and another type may bring properties that this one has no use for.
        if (target in supported) this.setProperty(target, { ...raw, text });
      }
    }
    return this;
  }

  text(name: string): string | undefined {
    return lastProperty(this.element, name)?.text;
  }

  pair(name: string): [number, number] {
    return pairOf(this.text(name));
  }
}

export const lastProperty = (element: RawElement | undefined, name: string): RawProperty | undefined =>
  element?.properties.findLast(([each, { text }]) => each === name && text !== '')?.[1];

export function pairOf(text: string | undefined): [number, number] {
  const [x = 0, y = 0] = text?.split(/[\s,]+/).map((part) => Number.parseFloat(part) || 0) ?? [];
  return [x, y];
}

export const isSet = (element: RawElement | undefined, name: string): boolean =>
  isTrue(lastProperty(element, name)?.text ?? '');
