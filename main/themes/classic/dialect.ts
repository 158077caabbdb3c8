import { msg } from '../../../preload/common/messages.ts';
import type { XmlElement } from '../../formats/xml/tree.ts';
import { BUILT_IN_PROFILES, uniformTransitions } from '../es-de/capabilities.ts';
import { AUTOMATIC, type Dialect, type ViewRequest } from '../parsing/dialect.ts';
import { splitNames, type ThemeSource } from '../parsing/source.ts';
import { pairOf } from './element-builder.ts';
import { fontMeasurer } from './font-metrics.ts';
import { buildGamelistView, GAMELIST_STYLES, type GamelistStyle } from './gamelist-view.ts';
import { buildSystemView } from './system-view.ts';
import { reportUnsupported } from './translate.ts';
import { ViewBuilder } from './view-builder.ts';

const FEATURES = ['video', 'carousel', 'z-index', 'visible'];
const KNOWN = ['formatVersion', 'resolution', 'variables', 'include', 'view', 'feature', 'subset'];
/** Properties that a file with a `<resolution>` gives in pixels. */
const PIXEL_PAIRS = ['pos', 'size', 'maxSize', 'margin'];
const PIXEL_AXES: Record<string, 0 | 1 | undefined> = {
  fontSize: 1,
  selectorHeight: 1,
  selectorOffsetY: 1,
  horizontalMargin: 0,
};

function inFractions(block: XmlElement) {
  const resolution = pairOf(block.children.find(({ name }) => name === 'resolution')?.text);
  return (name: string, text: string): string => {
    const axis = PIXEL_AXES[name];
    if (!resolution[0] || !resolution[1] || !text) return text;
    if (typeof axis === 'number') return String(Number.parseFloat(text) / resolution[axis]);
    if (!PIXEL_PAIRS.includes(name)) return text;
    const [x, y] = pairOf(text);
    return `${x / resolution[0]} ${y / resolution[1]}`;
  };
}

/** Batocera tries each of several paths, and has text with `{bindings}` that only it can fill. */
function isUsableInBatocera(source: ThemeSource, { name, text }: XmlElement): boolean {
  return name === 'path' ? source.fileAt(source.fill(text)) !== undefined : !/(?<!\$)\{\w+:/.test(text);
}

type Condition = (element: XmlElement) => boolean;

/** Makes the test of whether an element applies. Of a Batocera subset, the first choice that is met is taken. */
function defaultConditions(): Condition {
  const subsets = new Map<string, string | undefined>();
  const isChosen = (condition: string) => {
    const [subset = '', names = ''] = condition.trim().split(':');
    return !subsets.has(subset) || names.split('|').includes(subsets.get(subset) ?? '');
  };
  return ({ attributes }) => {
    const { subset, name, ifSubset, lang, region, tinyScreen, verticalScreen } = attributes;
    if (subset !== undefined) {
      if (!subsets.has(subset)) subsets.set(subset, name);
      if (subsets.get(subset) !== name) return false;
    }
    if (ifSubset !== undefined && !ifSubset.split(',').every(isChosen)) return false;
    if (lang !== undefined && !splitNames(lang).includes('en')) return false;
    if (region !== undefined && !splitNames(region).includes('eu')) return false;
    if (tinyScreen === 'true' || verticalScreen === 'true') return false;
    return attributes.if === undefined;
  };
}

/** The includes in a `<subset>` count as if each named that subset itself. */
function includesOf(theme: XmlElement): XmlElement[] {
  const membersOf = (subset: XmlElement) =>
    subset.children.map((each) => ({ ...each, attributes: { ...each.attributes, subset: subset.attributes.name } }));
  const children = theme.children.flatMap((child) => (child.name === 'subset' ? membersOf(child) : child));
  return children.filter(({ name }) => name === 'include');
}

function readTheme(source: ThemeSource, entryFile: string, isBatocera: boolean): void {
  if (isBatocera) source.define([{ name: 'themePath', text: source.folder.root }]);
  const applies = defaultConditions();
  const isUsable = (property: XmlElement) => applies(property) && (!isBatocera || isUsableInBatocera(source, property));
  const parts = (block: XmlElement, name: string) =>
    block.children.filter((child) => child.name === name && applies(child));

  function readView(view: XmlElement, theme: XmlElement): void {
    for (const name of splitNames(view.attributes.name)) {
      for (const element of view.children.filter(applies)) {
        const children = element.children.filter(isUsable);
        source.addElement(name, { ...element, children }, inFractions(theme));
      }
    }
  }

  function readFile(theme: XmlElement): void {
    for (const { name: tag, line } of theme.children) {
      if (!KNOWN.includes(tag))
        source.report(
          line,
          msg('<{tag}> is not supported here.', { tag }),
          msg('The rest of the theme is drawn without it.'),
        );
    }
    for (const { children } of parts(theme, 'variables')) source.define(children.filter(applies));
    for (const include of includesOf(theme)) {
      if (applies(include)) source.include(include, readFile);
    }
    const features = parts(theme, 'feature').filter(({ attributes }) => FEATURES.includes(attributes.supported ?? ''));
    const views = [theme, ...features].flatMap((block) => parts(block, 'view'));
    for (const view of views) readView(view, theme);
  }

  source.open(entryFile, readFile);
}

async function styleOf(source: ThemeSource, { choices, hasMedia }: ViewRequest): Promise<GamelistStyle> {
  const chosen = GAMELIST_STYLES.find((style) => style === choices.variant);
  if (chosen) return chosen;
  if (source.elementsOf('video').length > 0 && (await hasMedia(['video']))) return 'video';
  return (await hasMedia(['screenshot', 'cover', 'miximage', 'titlescreen'])) ? 'detailed' : 'basic';
}

/** The format of EmulationStation and RetroPie, and as much of Batocera's as that covers. */
export function classicDialect(name: 'classic' | 'batocera'): Dialect {
  const variants = GAMELIST_STYLES.map((style) => ({
    name: style,
    label: `${style[0]?.toUpperCase()}${style.slice(1)}`,
  }));
  const transitions = BUILT_IN_PROFILES.map((profile) => ({ name: profile.name, label: profile.label }));
  return {
    name,
    title: undefined,
    options: {
      variant: [AUTOMATIC, ...variants],
      colorScheme: [],
      fontSize: [],
      aspectRatio: [],
      language: [],
      transitions: [AUTOMATIC, ...transitions],
    },
    async compile(source, entryFile, request) {
      readTheme(source, entryFile, name === 'batocera');
      const style = request.view === 'system' ? 'system' : await styleOf(source, request);
      for (const element of source.elementsOf(style)) reportUnsupported(element, source.problems);
      const view = new ViewBuilder(source, style, request.screen, await fontMeasurer(source.folder));
      if (style === 'system') buildSystemView(view);
      else buildGamelistView(view, style, source.fill('${system.fullName}'));
      const profile = BUILT_IN_PROFILES.find((each) => each.name === request.choices.transitions);
      return { elements: view.finish(), transitions: profile?.transitions ?? uniformTransitions('instant') };
    },
  };
}
