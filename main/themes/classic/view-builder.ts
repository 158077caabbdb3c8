import type { ThemeSource, WrittenElement } from '../parsing/source.ts';
import type { MeasureFont } from './font-metrics.ts';
import { Draft, lastWritten } from './translate.ts';

const REGULAR_FONT = ':/opensans_hebrew_condensed_regular.ttf';
export const SMALL_TEXT = 0.035;

/** A classic list shows only whole rows, in the middle of its box. */
function centreRows(list: Draft, rowHeight: number): void {
  const [[x, y], [width, height], [, originY]] = [list.pair('pos'), list.pair('size'), list.pair('origin')];
  const spare = height % rowHeight;
  list.set({ pos: `${x} ${y + spare * (0.5 - originY)}`, size: `${width} ${height - spare + 1e-6}` });
}

/** Collects the elements of one classic view. */
export class ViewBuilder {
  readonly drafts: Draft[] = [];
  readonly screen: readonly [number, number];
  readonly #themed: WrittenElement[];
  readonly #source: ThemeSource;
  readonly #measure: MeasureFont;

  constructor(source: ThemeSource, view: string, screen: readonly [number, number], measure: MeasureFont) {
    this.#source = source;
    this.#themed = source.elementsOf(view);
    this.screen = screen;
    this.#measure = measure;
  }

  /** EmulationStation merges by name alone, so themes colour a date or a rating by naming it in a `<text>`. */
  themed(type: string, name: string): WrittenElement | undefined {
    const namesakes = this.#themed.filter((element) => element.name === name);
    const own = namesakes.find((element) => element.type === type);
    const borrowed = namesakes.filter((element) => element !== own).flatMap(({ properties }) => properties);
    return own && { ...own, properties: [...borrowed, ...own.properties] };
  }

  add(type: string, name: string): Draft {
    const draft = new Draft(type, name, this.#source.file);
    this.drafts.push(draft);
    if (type === 'image') draft.set({ interpolation: 'linear' });
    return ['text', 'datetime', 'textlist', 'helpsystem', 'carousel'].includes(type)
      ? draft.set({ fontPath: REGULAR_FONT })
      : draft;
  }

  /** Whether a themed image has a file to show. */
  hasPicture(image: WrittenElement | undefined): boolean {
    const paths = ['path', 'default'].flatMap((name) => lastWritten(image, name) ?? []);
    return paths.some(({ text, file }) => this.#source.fileAt(text, file));
  }

  /** A draft's line height and the width of `text` in it, as fractions of the screen. */
  sizeOf(draft: Draft, text = ''): [width: number, height: number] {
    const { glyphHeight, widthOf } = this.#measure(lastWritten(draft.element, 'fontPath'));
    const pixels = this.#fontPixels(draft);
    const shown = draft.text('letterCase') === 'uppercase' ? text.toUpperCase() : text;
    return [
      (widthOf(shown) * pixels) / this.screen[0],
      (Math.ceil(glyphHeight * pixels) * Number(draft.text('lineSpacing') ?? 1.5)) / this.screen[1],
    ];
  }

  /** What the theme adds of its own, and what every view has. */
  addExtras(): void {
    for (const extra of this.#themed.filter(
      ({ type, attributes }) => /^[1ty]/i.test(attributes.extra ?? '') && ['image', 'text'].includes(type),
    )) {
      this.add(extra.type, extra.name).set({ zIndex: 10 }).apply(extra);
    }
    this.add('helpsystem', 'help').apply(this.themed('helpsystem', 'help'));
    const scroll = lastWritten(
      this.themed('textlist', 'gamelist') ?? this.themed('imagegrid', 'gamegrid'),
      'scrollSound',
    );
    if (scroll) this.add('sound', 'scroll').setWritten('path', scroll);
    for (const [classic, name] of [
      ['launch', 'launch'],
      ['back', 'back'],
      ['menuOpen', 'select'],
      ['systemscroll', 'systembrowse'],
    ] as const) {
      if (this.themed('sound', classic)) this.add('sound', name).apply(this.themed('sound', classic));
    }
  }

  /** Puts EmulationStation's whole-pixel fonts and glyph-based line spacing in the scene's terms. */
  finish(): WrittenElement[] {
    const shortSide = Math.min(...this.screen);
    for (const draft of this.drafts.filter(({ element }) => ['text', 'datetime', 'textlist'].includes(element.type))) {
      const pixels = this.#fontPixels(draft);
      const spacing = Number(draft.text('lineSpacing') ?? 1.5);
      const glyphSpacing = (this.sizeOf(draft)[1] * this.screen[1]) / pixels;
      const lineSpacing = draft.element.type === 'textlist' ? Math.max(spacing, glyphSpacing) : glyphSpacing;
      if (draft.element.type === 'textlist' && !draft.text('selectorHeight'))
        draft.set({ selectorHeight: (lineSpacing * pixels) / this.screen[1] });
      draft.set({ fontSize: pixels / shortSide, lineSpacing });
      if (draft.element.type === 'textlist') centreRows(draft, (lineSpacing * pixels) / this.screen[1]);
    }
    return this.drafts.map(({ element }) => element);
  }

  #fontPixels(draft: Draft): number {
    return Math.max(1, Math.floor((Number.parseFloat(draft.text('fontSize') ?? '') || 0.045) * this.screen[1] + 1e-4));
  }
}
