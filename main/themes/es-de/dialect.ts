import { isMediaType } from '../../../preload/contract/media.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import type { ThemeChoices } from '../../../preload/contract/scene.ts';
import type { XmlElement } from '../../formats/xml/tree.ts';
import { AUTOMATIC, type Dialect, type ViewRequest } from '../parsing/dialect.ts';
import { splitNames, type ThemeSource } from '../parsing/source.ts';
import type { ThemeFolder } from '../parsing/theme-folder.ts';
import { type Capabilities, closestAspectRatio, readCapabilities, uniformTransitions } from './capabilities.ts';

/** The order in which a block's parts are read, whatever their order in the file. */
const STEPS = [
  'transitions',
  'variables',
  'colorScheme',
  'fontSize',
  'language',
  'include',
  'view',
  'variant',
  'aspectRatio',
] as const;

/** Reads the parts of a theme that apply under the given choices. Returns the transition profile that it asks for. */
function readTheme(source: ThemeSource, entryFile: string, chosen: ThemeChoices): string | undefined {
  let profile: string | undefined;
  const readBlock = (block: XmlElement) => {
    for (const { name, line } of block.children) {
      if (!STEPS.some((step) => step === name))
        source.report(line, `<${name}> is not supported here.`, 'Remove it, or check its spelling.');
    }
    for (const step of STEPS) {
      for (const part of block.children.filter(({ name }) => name === step)) {
        const names = splitNames(part.attributes.name);
        if (step === 'transitions') profile = part.text;
        else if (step === 'variables') source.define(part.children);
        else if (step === 'include') source.include(part, readBlock);
        else if (step === 'view')
          for (const view of names) for (const element of part.children) source.addElement(view, element);
        else if (names.includes(chosen[step] ?? '') || (step === 'variant' && names.includes('all'))) readBlock(part);
      }
    }
  };
  source.open(entryFile, readBlock);
  return profile;
}

const closestLanguage = (languages: string[], wanted = 'en'): string | undefined =>
  [`${wanted}_US`, languages.find((name) => name.startsWith(`${wanted}_`)), 'en_US', languages[0]].find((name) =>
    languages.includes(name ?? ''),
  );

async function choose(
  capabilities: Capabilities,
  { choices, screen, view, hasMedia, language }: ViewRequest,
): Promise<ThemeChoices> {
  const { variants, colorSchemes, fontSizes, aspectRatios, languages } = capabilities;
  const pick = <T extends { name: string }>(options: T[], name: string | undefined) =>
    options.find((option) => option.name === name) ?? options[0];
  const variant =
    variants.find(({ name }) => name === choices.variant) ??
    variants.find(({ selectable }) => selectable) ??
    variants[0];
  let override: string | undefined;
  for (const { media, use } of view === 'gamelist' ? (variant?.overrides ?? []) : []) {
    if (!override && !(await hasMedia(media.filter(isMediaType)))) override = use;
  }
  return {
    variant: override ?? variant?.name,
    colorScheme: pick(colorSchemes, choices.colorScheme)?.name,
    fontSize: pick(fontSizes, choices.fontSize)?.name,
    aspectRatio:
      aspectRatios.find((name) => name === choices.aspectRatio) ??
      closestAspectRatio(aspectRatios, screen[0] / screen[1]),
    language: languages.find((name) => name === choices.language) ?? closestLanguage(languages, language),
  };
}

function languageName(name: string): string {
  const code = name.replace('_', '-');
  return /^[a-z]{2}-[A-Z]{2}$/.test(code)
    ? (new Intl.DisplayNames([code], { type: 'language' }).of(code) ?? name)
    : name;
}

export function esDeDialect(folder: ThemeFolder, problems: Problem[]): Dialect {
  const capabilities = readCapabilities(folder, problems);
  const { title, variants, colorSchemes, fontSizes, aspectRatios, languages, profiles } = capabilities;
  const offered = (options: { name: string; label: string; selectable?: boolean }[]) =>
    options.filter(({ selectable }) => selectable !== false).map(({ name, label }) => ({ name, label }));
  return {
    name: 'es-de',
    title,
    get options() {
      return {
        variant: offered(variants),
        colorScheme: colorSchemes.map(({ name, label }) => ({ name, label })),
        fontSize: fontSizes,
        aspectRatio: [AUTOMATIC, ...aspectRatios.map((name) => ({ name, label: name.replace('_', ' ') }))],
        language: [AUTOMATIC, ...languages.map((name) => ({ name, label: languageName(name) }))],
        transitions: [AUTOMATIC, ...offered(profiles)],
      };
    },
    async compile(source, entryFile, request) {
      const asked = readTheme(source, entryFile, await choose(capabilities, request));
      const profile =
        [request.choices.transitions, asked].map((name) => profiles.find((each) => each.name === name)).find(Boolean) ??
        profiles[0];
      // Among equal zIndex values, ES-DE draws in the order of type and name.
      const key = ({ type, name }: { type: string; name: string }) => `${type}_${name}`;
      const elements = source.elementsOf(request.view).sort((a, b) => (key(a) < key(b) ? -1 : 1));
      return {
        elements: [...elements, ...source.elementsOf('all')],
        transitions: profile?.transitions ?? uniformTransitions('instant'),
      };
    },
  };
}
