import { join, posix } from 'node:path';
import type { Problem } from '../../../preload/contract/problem.ts';
import type { SceneElement } from '../../../preload/contract/scene.ts';
import {
  BUILT_IN_FONTS,
  BUILT_IN_ICONS,
  type BuiltInIcon,
  builtInFontUrl,
  builtInIconUrl,
} from '../../../preload/contract/theme/built-ins.ts';
import { ELEMENTS, type ElementType, isElementType } from '../../../preload/contract/theme/elements.ts';
import type { Font, PropertySpec } from '../../../preload/contract/theme/properties.ts';
import { withoutExtension } from '../../files/paths.ts';
import { isFile } from '../../files/probe.ts';
import { splitNames, type Written, type WrittenElement } from './source.ts';
import type { ThemeFolder } from './theme-folder.ts';

export interface ValueContext {
  folder: ThemeFolder;
  systemName: string;
  /** Makes a file of the theme loadable by the renderer. */
  publish(file: string): string;
  problems: Problem[];
}

class BadValue extends Error {}

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i;

function readNumber(text: string, range: PropertySpec['range']): number {
  const value = Number(NUMBER.exec(text)?.[0]);
  if (!Number.isFinite(value)) throw new BadValue('is not a number');
  return range ? Math.min(range[1], Math.max(range[0], value)) : value;
}

function builtInFont(path: string): Font {
  const { file, tracking } = BUILT_IN_FONTS[posix.basename(path)] ?? {
    file: 'BarlowCondensed_500Medium.ttf',
    tracking: 0.06,
  };
  return { url: builtInFontUrl(file), tracking };
}

function builtInPicture(path: string): string | undefined {
  const stem = withoutExtension(posix.basename(path));
  const name = [stem, stem.split('_')[0] ?? ''].find(
    (each) => Object.hasOwn(BUILT_IN_ICONS, each) || ['white', 'frame'].includes(each),
  );
  return name && builtInIconUrl(name as BuiltInIcon);
}

function locate({ text, file, isComputed }: Written, { folder }: ValueContext): string | undefined {
  const path = folder.pathOf(text, file);
  if (!path) throw new BadValue("lies outside the theme's folder");
  const found = folder.find(path);
  if (!found && !isComputed) throw new BadValue('is not there');
  return found;
}

function readFile(written: Written, context: ValueContext): string | undefined {
  if (written.text.startsWith(':/')) return builtInPicture(written.text);
  const file = locate(written, context);
  return file && isFile(file) ? context.publish(file) : undefined;
}

function readValue(spec: PropertySpec, written: Written, earlier: unknown, context: ValueContext): unknown {
  const { text } = written;
  switch (spec.type) {
    case 'number':
      return readNumber(text, spec.range);
    case 'pair': {
      const [x = '', y] = text.split(/[\s,]+/);
      if (y === undefined) throw new BadValue('is not two numbers');
      return [readNumber(x, spec.range), readNumber(y, spec.range)];
    }
    case 'color':
      if (!/^#?([\da-f]{6}|[\da-f]{8})$/i.test(text)) throw new BadValue('is not a colour of six or eight hex digits');
      return `#${text.replace('#', '').padEnd(8, 'f').toLowerCase()}`;
    case 'boolean':
      return /^[1ty]/i.test(text);
    case 'list':
      return splitNames(text);
    case 'text':
      if (spec.choices && !spec.choices.includes(text)) throw new BadValue(`is none of ${spec.choices.join(', ')}`);
      return text;
    case 'file':
      return readFile(written, context);
    case 'files':
      return { ...(earlier as object), [written.attributes[spec.attribute ?? ''] ?? '']: readFile(written, context) };
    case 'font': {
      if (text.startsWith(':/')) return builtInFont(text);
      const url = readFile(written, context);
      return url ? { url, tracking: 0 } : earlier;
    }
    case 'gameFiles': {
      const root = locate({ ...written, isComputed: true }, context);
      const folder = root && context.folder.find(join(root, context.systemName));
      const files = folder
        ? context.folder.namesIn(folder).flatMap((name) => context.folder.find(join(folder, name)) ?? [])
        : [];
      return Object.fromEntries(files.map((file) => [withoutExtension(posix.basename(file)), context.publish(file)]));
    }
  }
}

const initialValues = new Map<ElementType, Record<string, unknown>>();

function initialValuesOf(type: ElementType, context: ValueContext): Record<string, unknown> {
  const known = initialValues.get(type);
  if (known) return known;
  const values: Record<string, unknown> = {};
  for (const [tag, spec] of Object.entries(ELEMENTS[type])) {
    if (spec?.initial === undefined) continue;
    const written = { tag, text: spec.initial, attributes: {}, file: '', line: 0, isComputed: false };
    values[tag] = readValue(spec, written, undefined, context);
  }
  initialValues.set(type, values);
  return values;
}

/** Types an element by the property table. A bad property is reported and skipped; the rest still counts. */
export function toSceneElement(element: WrittenElement, context: ValueContext): SceneElement[] {
  const { type, name } = element;
  const report = ({ file, line }: { file: string; line: number }, message: string, remedy: string) =>
    context.problems.push({ file, line, message, remedy });
  if (!isElementType(type)) {
    report(element, `The element <${type}> is not supported.`, 'Check its spelling; the rest of the theme is drawn.');
    return [];
  }
  const specs = ELEMENTS[type];
  const props = { ...initialValuesOf(type, context) };
  for (const [property, written] of element.properties) {
    const spec = Object.hasOwn(specs, property) ? specs[property] : undefined;
    try {
      if (!spec)
        report(
          written,
          `The property <${property}> of <${type}> is not supported.`,
          'Check its spelling; the rest of the element is drawn.',
        );
      else if (written.text !== '' || (spec.type === 'text' && !spec.choices)) {
        const value = readValue(spec, written, props[property], context);
        if (value !== undefined || spec.initial === undefined) props[property] = value;
      }
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      report(
        written,
        `The <${written.tag}> "${written.text.slice(0, 200)}" ${error.message}.`,
        'Correct it; until then it is skipped.',
      );
    }
  }
  return [{ type, name, props } as SceneElement];
}
