import type { Problem } from '../../../preload/contract/problem.ts';
import { ELEMENTS, type ElementType } from '../../../preload/contract/theme/elements.ts';
import type { Written, WrittenElement } from '../parsing/source.ts';

type Rule = string | ((text: string) => Record<string, string>);

const same = (names: string): Record<string, Rule> => Object.fromEntries(names.split(' ').map((name) => [name, name]));
const isTrue = (text: string) => /^[1ty]/i.test(text);
/** Read by the view that uses the element, or with no effect in EmulationStation either. */
const elsewhere = () => ({});

const placed = same('pos size origin rotation rotationOrigin visible zIndex');
const lettering: Record<string, Rule> = {
  ...same('fontPath fontSize lineSpacing'),
  alignment: 'horizontalAlignment',
  forceUppercase: (text) => ({ letterCase: isTrue(text) ? 'uppercase' : 'none' }),
};

const CAROUSEL_TYPES: Record<string, string> = {
  vertical: 'vertical',
  vertical_wheel: 'verticalWheel',
  horizontal_wheel: 'verticalWheel',
};

/** For each classic element, what its properties are called in the property table. */
const RULES: Record<string, Record<string, Rule | undefined> | undefined> = {
  image: { ...placed, ...same('maxSize path default tile color colorEnd gradientType') },
  text: { ...placed, ...lettering, ...same('text color backgroundColor'), value: elsewhere },
  datetime: { ...placed, ...lettering, ...same('color backgroundColor format displayRelative'), value: elsewhere },
  rating: { ...placed, ...same('color filledPath unfilledPath') },
  video: { ...placed, ...same('maxSize default delay'), showSnapshotNoVideo: elsewhere, showSnapshotDelay: elsewhere },
  helpsystem: same('pos origin textColor iconColor fontPath fontSize'),
  sound: same('path'),
  textlist: {
    ...lettering,
    ...same('pos size origin zIndex horizontalMargin selectedColor primaryColor secondaryColor'),
    ...same('selectorHeight selectorColor selectorColorEnd selectorGradientType selectorImagePath selectorImageTile'),
    selectorOffsetY: 'selectorVerticalOffset',
    scrollSound: elsewhere,
  },
  carousel: {
    ...same('pos size origin color colorEnd gradientType zIndex'),
    type: (text) => ({ type: CAROUSEL_TYPES[text] ?? 'horizontal' }),
    logoScale: 'itemScale',
    logoSize: 'itemSize',
    logoRotation: 'itemRotation',
    logoRotationOrigin: 'itemRotationOrigin',
    maxLogoCount: (text) => ({ maxItemCount: String(Math.round(Number.parseFloat(text))) }),
    logoAlignment: (text): Record<string, string> =>
      /top|bottom/.test(text)
        ? { itemVerticalAlignment: text }
        : /left|right/.test(text)
          ? { itemHorizontalAlignment: text }
          : {},
  },
  imagegrid: {
    ...same('pos size zIndex'),
    gameImage: 'defaultImage',
    folderImage: 'defaultFolderImage',
    imageSource: (text) => ({ imageType: { image: 'image', marquee: 'marquee' }[text] ?? 'cover, image' }),
    animate: (text) => ({ rowTransitions: isTrue(text) ? 'animate' : 'instant' }),
    ...Object.fromEntries(
      'margin padding autoLayout autoLayoutSelectedZoom scrollSound'.split(' ').map((name) => [name, elsewhere]),
    ),
  },
  gridtile: Object.fromEntries(
    'size padding imageColor backgroundImage backgroundColor backgroundCenterColor'
      .split(' ')
      .map((name) => [name, elsewhere]),
  ),
};

/** Values that only restate what Divan does anyway. */
const HARMLESS: Record<string, RegExp | undefined> = {
  scrollDirection: /^vertical$/,
  centerSelection: /^[0fn]/i,
  scrollLoop: /^[0fn]/i,
};

export function reportUnsupported(element: WrittenElement, problems: Problem[]): void {
  const rules = Object.hasOwn(RULES, element.type) ? RULES[element.type] : undefined;
  const remedy = 'Check its spelling; the rest of the theme is drawn.';
  if (!rules)
    problems.push({
      file: element.file,
      line: element.line,
      message: `The element <${element.type}> is not supported.`,
      remedy,
    });
  for (const [name, { file, line, text }] of rules ? element.properties : []) {
    if (rules && Object.hasOwn(rules, name)) continue;
    if (!HARMLESS[name]?.test?.(text))
      problems.push({ file, line, message: `The property <${name}> of <${element.type}> is not supported.`, remedy });
  }
}

/** A classic element under construction: defaults first, then what the theme wrote. */
export class Draft {
  readonly element: WrittenElement;

  constructor(type: string, name: string, file: string) {
    this.element = { type, name, file, line: 1, attributes: {}, properties: [] };
  }

  set(values: Record<string, string | number | undefined>): this {
    for (const [name, value] of Object.entries(values)) {
      const written = {
        tag: name,
        text: String(value),
        attributes: {},
        file: this.element.file,
        line: 1,
        isComputed: true,
      };
      if (value !== undefined) this.element.properties.push([name, written]);
    }
    return this;
  }

  setWritten(name: string, written: Written | undefined): this {
    if (written) this.element.properties.push([name, written]);
    return this;
  }

  /** `only` limits which of the theme's properties count, as EmulationStation does for its own elements. */
  apply(themed: WrittenElement | undefined, only?: (name: string) => boolean): this {
    const rules = RULES[themed?.type ?? ''] ?? {};
    const own = ELEMENTS[this.element.type as ElementType];
    for (const [name, written] of themed?.properties ?? []) {
      const rule = Object.hasOwn(rules, name) && (only?.(name) ?? true) ? rules[name] : undefined;
      const values = typeof rule === 'function' ? rule(written.text) : rule ? { [rule]: written.text } : {};
      // A namesake of another type may bring properties that this one has no use for.
      for (const [target, text] of Object.entries(values))
        if (target in own) this.setWritten(target, { ...written, text });
    }
    return this;
  }

  text(name: string): string | undefined {
    return lastWritten(this.element, name)?.text;
  }

  pair(name: string): [number, number] {
    return pairOf(this.text(name));
  }
}

export const lastWritten = (element: WrittenElement | undefined, name: string): Written | undefined =>
  element?.properties.findLast(([each, { text }]) => each === name && text !== '')?.[1];

export function pairOf(text: string | undefined): [number, number] {
  const [x = 0, y = 0] = text?.split(/[\s,]+/).map((part) => Number.parseFloat(part) || 0) ?? [];
  return [x, y];
}

export const isSet = (element: WrittenElement | undefined, name: string): boolean =>
  isTrue(lastWritten(element, name)?.text ?? '');
