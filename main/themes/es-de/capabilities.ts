import { join } from 'node:path';
import type { Problem } from '../../../preload/contract/problem.ts';
import type { Labelled, Transition, Transitions } from '../../../preload/contract/scene.ts';
import { childText, descendants, named, type XmlElement } from '../../formats/xml/tree.ts';
import { splitNames } from '../parsing/source.ts';
import type { ThemeFolder } from '../parsing/theme-folder.ts';

/** These are in the order that ES-DE lists them, so the first that a theme has is its default. */
const FONT_SIZES: Record<string, string> = {
  medium: 'Medium',
  large: 'Large',
  small: 'Small',
  'x-large': 'Extra large',
  'x-small': 'Extra small',
};
const ASPECT_RATIO = /^([\d.]+):([\d.]+)(_vertical)?$/;

export interface Variant extends Labelled {
  selectable: boolean;
  /** Each names another variant, for systems that have none of these media. */
  overrides: { media: string[]; use: string }[];
}

export interface TransitionProfile extends Labelled {
  selectable: boolean;
  transitions: Transitions;
}

export interface Capabilities {
  title: string | undefined;
  variants: Variant[];
  colorSchemes: Labelled[];
  fontSizes: Labelled[];
  aspectRatios: string[];
  languages: string[];
  profiles: TransitionProfile[];
}

export function uniformTransitions(
  fallback: Transition,
  specified: (name: string) => Transition | undefined = () => undefined,
): Transitions {
  const transitionFor = (name: string) => specified(name) ?? fallback;
  return {
    systemToSystem: transitionFor('systemToSystem'),
    systemToGamelist: transitionFor('systemToGamelist'),
    gamelistToGamelist: transitionFor('gamelistToGamelist'),
    gamelistToSystem: transitionFor('gamelistToSystem'),
    startupToSystem: specified('startupToSystem') ?? transitionFor('systemToSystem'),
    startupToGamelist: specified('startupToGamelist') ?? transitionFor('gamelistToGamelist'),
  };
}

const TRANSITIONS = ['instant', 'slide', 'fade'] as const;
export const BUILT_IN_PROFILES: TransitionProfile[] = TRANSITIONS.map((kind) => ({
  name: `builtin-${kind}`,
  label: `${kind[0]?.toUpperCase()}${kind.slice(1)} (built in)`,
  selectable: true,
  transitions: uniformTransitions(kind),
}));

function labelled(element: XmlElement): Labelled & { selectable: boolean } {
  const name = element.attributes.name ?? '';
  const label = named(element.children, 'label').find(({ attributes }) => (attributes.language ?? 'en_US') === 'en_US');
  return { name, label: label?.text || name, selectable: !/^[0fn]/i.test(childText(element, 'selectable') ?? '') };
}

function overridesOf(variant: XmlElement): Variant['overrides'] {
  const all = named(variant.children, 'override').map((override) => {
    const isForVideos = childText(override, 'trigger') === 'noVideos';
    const media = isForVideos ? ['video'] : splitNames(childText(override, 'mediaType') ?? 'miximage');
    return { isForVideos, media, use: childText(override, 'useVariant') ?? '' };
  });
  // A lack of all media outranks a lack of videos.
  return all.sort((a, b) => Number(a.isForVideos) - Number(b.isForVideos)).map(({ media, use }) => ({ media, use }));
}

export function readCapabilities(folder: ThemeFolder, problems: Problem[]): Capabilities {
  const file = folder.find(join(folder.root, 'capabilities.xml'));
  const root = file ? named(folder.xml(file, problems), 'themeCapabilities').flatMap(({ children }) => children) : [];
  const texts = (name: string) => named(root, name).map(({ text }) => text);
  const withNames = (name: string) => named(root, name).filter(({ attributes }) => attributes.name);
  const suppressed = descendants(named(root, 'suppressTransitionProfiles'), 'entry').map(({ text }) => text);
  const ownProfiles = withNames('transitions').map((element) => ({
    ...labelled(element),
    transitions: uniformTransitions('instant', (name) => TRANSITIONS.find((kind) => kind === childText(element, name))),
  }));
  return {
    title: texts('themeName')[0],
    variants: withNames('variant').map((element) => ({ ...labelled(element), overrides: overridesOf(element) })),
    colorSchemes: withNames('colorScheme').map(labelled),
    fontSizes: Object.entries(FONT_SIZES).flatMap(([name, label]) =>
      texts('fontSize').includes(name) ? { name, label } : [],
    ),
    aspectRatios: texts('aspectRatio').filter((name) => ASPECT_RATIO.test(name)),
    languages: texts('language'),
    profiles: [...ownProfiles, ...BUILT_IN_PROFILES.filter(({ name }) => !suppressed.includes(name))],
  };
}

export function closestAspectRatio(names: string[], screenRatio: number): string | undefined {
  const distance = (name: string) => {
    const [, width, height, vertical] = ASPECT_RATIO.exec(name) ?? [];
    const ratio = Number(width) / Number(height);
    return Math.abs((vertical ? 1 / ratio : ratio) - screenRatio);
  };
  return [...names].sort((a, b) => distance(a) - distance(b))[0];
}
