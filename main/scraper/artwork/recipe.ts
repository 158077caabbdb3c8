import { msg } from '../../../preload/common/messages.ts';
import { newProblem, ProblemError } from '../../../preload/common/problems.ts';
import { EDITABLE_MEDIA_TYPES, MEDIA, type MediaType } from '../../../preload/contract/media.ts';
import type { Message } from '../../../preload/contract/message.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { descendants, readXml, type XmlElement } from '../../formats/xml/tree.ts';

/** The longest side of any picture that a recipe makes. */
export const MAX_SIDE = 8192;

const BLEND_MODES = [
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'difference',
  'exclusion',
  'xor',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'source-in',
  'destination-in',
  'source-out',
  'destination-out',
  'source-atop',
  'destination-atop',
];

const number = (min: number, max: number) => (text: string) => {
  if (!/^[+-]?(\d+[.,]?\d*|\.\d+)(px|%)?$/.test(text)) return undefined;
  const value = Number.parseFloat(text.replace(',', '.'));
  return Math.min(max, Math.max(min, value));
};
const oneOf =
  <const Word extends string>(...words: Word[]) =>
  (text: string) =>
    words.find((word) => word === text.toLowerCase());
const name = (text: string) => text || undefined;
const length = number(1, MAX_SIDE);
const offset = number(-MAX_SIDE, MAX_SIDE);
const change = number(-255, 255);

/** Every attribute of the format, and how it is read. Numbers beyond their range stop at its end. */
const ATTRIBUTES = {
  type: name,
  resource: name,
  file: name,
  side: name,
  width: length,
  height: length,
  mpixels: number(0.0001, 64),
  x: offset,
  y: offset,
  aspect: oneOf('ignore', 'keep', 'keepexpand'),
  transform: oneOf('smooth', 'fast'),
  align: oneOf('left', 'center', 'right'),
  valign: oneOf('top', 'middle', 'bottom'),
  mode: (text: string) => BLEND_MODES.find((mode) => mode.replace('-', '') === text.toLowerCase().replace('-', '')),
  opacity: number(0, 100),
  red: change,
  green: change,
  blue: change,
  saturation: change,
  value: number(-359, 359),
  hue: number(0, 360),
  color: (text: string) => (/^#?([\da-f]{3}){1,2}$/i.test(text) ? text.replace(/^#?/, '#') : undefined),
  softness: number(0, 500),
  distance: number(0, 500),
  radius: number(0, MAX_SIDE),
  scale: number(0.1, 2),
  degrees: number(-360, 360),
  rotate: number(-360, 360),
  axis: oneOf('x', 'y', 'z'),
  sidescaling: oneOf('width', 'height', 'both'),
};

export type Settings = { [K in keyof typeof ATTRIBUTES]?: ReturnType<(typeof ATTRIBUTES)[K]> };

/** The effects, and the attributes that each cannot do without. */
const REQUIRED = {
  balance: [],
  blur: ['softness'],
  brightness: ['value'],
  colorize: ['hue'],
  contrast: ['value'],
  frame: ['file'],
  gamebox: [],
  hue: ['value'],
  mask: ['file'],
  opacity: ['value'],
  rotate: ['degrees'],
  rounded: ['radius'],
  saturation: ['value'],
  scanlines: [],
  shadow: ['distance', 'softness', 'opacity'],
  stroke: ['width'],
  layer: [],
} satisfies Record<string, (keyof Settings)[]>;

export type EffectName = Exclude<keyof typeof REQUIRED, 'layer'>;

export interface Step extends Settings {
  name: keyof typeof REQUIRED;
  line: number;
  steps: Step[];
}

export interface Recipe {
  file: string;
  outputs: { mediaType: MediaType; step: Step }[];
}

/** Skyscraper's names where they differ. Its wheel and marquee are both the logo here. */
const OTHER_NAMES: Record<string, MediaType | undefined> = { wheel: 'marquee', texture: 'physicalmedia' };

/** Gives the game's picture that a recipe means by a name, or undefined for a file of the recipe's own. */
export function pictureNamed(text = ''): MediaType | undefined {
  const lowerCase = text.toLowerCase();
  const type = EDITABLE_MEDIA_TYPES.find((each) => each === lowerCase || each === OTHER_NAMES[lowerCase]);
  return type && MEDIA[type].format === 'image' ? type : undefined;
}

type Report = (line: number, message: Message) => void;

function settingsOf({ attributes, line }: XmlElement, report: Report): Settings {
  const settings: Record<string, unknown> = {};
  for (const [attribute, text = ''] of Object.entries(attributes)) {
    const key = attribute.toLowerCase() as keyof Settings;
    settings[key] = Object.hasOwn(ATTRIBUTES, key) ? ATTRIBUTES[key](text.trim()) : undefined;
    if (settings[key] !== undefined || !text.trim()) continue;
    const value = text.slice(0, 80);
    report(
      line,
      msg('The attribute {attribute}="{value}" is not understood, so it is left out.', { attribute, value }),
    );
  }
  return settings;
}

function stepOf(element: XmlElement, name: Step['name'], report: Report): Step {
  const settings = settingsOf(element, report);
  const steps: Step[] = [];
  for (const child of element.children) {
    const childName = child.name.toLowerCase() as Step['name'];
    const step = Object.hasOwn(REQUIRED, childName) ? stepOf(child, childName, report) : undefined;
    const isComplete = step && REQUIRED[childName].every((key) => step[key] !== undefined);
    if (isComplete) steps.push(step);
    else
      report(
        child.line,
        msg('The effect <{tag}> is unknown or lacks an attribute, so it is left out.', { tag: child.name }),
      );
  }
  return { ...settings, name, line: element.line, steps };
}

/** Reads Skyscraper's artwork.xml. A part that cannot be read is reported and left out. */
export function readRecipe(file: string, problems: Problem[]): Recipe {
  const remedy = msg("Compare it with Skyscraper's ARTWORK.md.");
  const faults: Problem[] = [];
  const report: Report = (line, message) => faults.push(newProblem({ file, line, message, remedy }));
  const outputs: Recipe['outputs'] = [];
  for (const element of descendants(readXml(file, faults), 'output')) {
    const step = stepOf(element, 'layer', report);
    const type = pictureNamed(step.type);
    if (!type) {
      report(element.line, msg('This output has no type that Divan knows, so it is left out.'));
      continue;
    }
    // Skyscraper passes its composite off as the screenshot. Here it has a place of its own, and the screenshot stays.
    const mediaType = type === 'screenshot' && step.steps.length > 0 ? 'miximage' : type;
    outputs.push({ mediaType, step: { ...step, resource: step.resource ?? step.type } });
  }
  if (outputs.length === 0)
    throw new ProblemError(faults[0] ?? { file, line: 1, message: msg('This recipe has no <output>.'), remedy });
  problems.push(...faults);
  return { file, outputs };
}

/** Lists the names of all pictures that a step and those below it draw. */
export function namesIn({ resource, file, side, steps }: Step): string[] {
  const own = [resource, file, side].filter((each) => each !== undefined);
  return [...own, ...steps.flatMap(namesIn)];
}
