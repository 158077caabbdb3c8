import { dirname, resolve } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { childText, descendants, named, type XmlElement } from '../formats/xml/tree.ts';
import type { Command, SystemDefinition } from './model.ts';

/** A `<system>` and the file that it came from. */
export interface SystemElement {
  element: XmlElement;
  file: string;
}

export const systemElements = (top: XmlElement[], file: string): SystemElement[] =>
  descendants(top, 'system').map((element) => ({ element, file }));

const words = (text: string | undefined) =>
  text
    ?.toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean) ?? [];
const extensionList = (text: string | undefined) => [
  ...new Set(words(text).map((word) => word.replace(/^\*?\.?/, '.'))),
];

/** ES-DE's alternatives. As there, reading stops at the first without a label. */
function labelledCommands(system: XmlElement): Command[] {
  const commands: Command[] = [];
  for (const { attributes, text } of named(system.children, 'command')) {
    const label = attributes.label;
    if (!text || commands.some((command) => command.label === label)) continue;
    if (label || commands.length === 0) commands.push({ label: label || 'Default', template: text });
    if (!label) break;
  }
  return commands;
}

/** Batocera's alternatives: each core of each emulator, the one marked as default first. */
function emulatorCommands(system: XmlElement, systemTemplate: string | undefined): Command[] {
  const choices = descendants(system.children, 'emulator').flatMap((emulator) => {
    const cores = descendants(emulator.children, 'core');
    return (cores.length > 0 ? cores : [undefined]).map((core) => ({ emulator, core }));
  });
  const isDefault = ({ core }: (typeof choices)[number]) => Number(core?.attributes.default === 'true');
  return choices
    .sort((a, b) => isDefault(b) - isDefault(a))
    .flatMap(({ emulator, core }) => {
      const template = core?.attributes.command || emulator.attributes.command || systemTemplate;
      const name = emulator.attributes.name;
      if (!template || !name) return [];
      return {
        label: core ? `${name}: ${core.text}` : name,
        template,
        emulator: name,
        core: core?.text,
        incompatibleExtensions: [emulator, core].flatMap((part) =>
          extensionList(part?.attributes.incompatible_extensions),
        ),
      };
    });
}

export function toSystem(
  { element, file }: SystemElement,
  expandPath: (path: string) => string,
  problems: Problem[],
): SystemDefinition[] {
  const [name, path, extension] = ['name', 'path', 'extension'].map((tag) => childText(element, tag));
  const labelled = labelledCommands(element);
  const alternatives = emulatorCommands(element, labelled[0]?.template);
  const commands = alternatives.length > 0 ? alternatives : labelled;
  if (!name || !path || !extension || commands.length === 0) {
    const missing = ['name', 'path', 'extension', 'command'].filter((tag) => !childText(element, tag));
    problems.push({
      file,
      line: element.line,
      message: `The system${name ? ` "${name}"` : ''} has no <${missing.join('> or <')}>, so it is left out.`,
      remedy: 'Add what is missing, or remove the system.',
    });
    return [];
  }
  const platforms = words(childText(element, 'platform'));
  return [
    {
      name,
      fullName: childText(element, 'fullname') ?? name,
      sortName: childText(element, 'systemsortname'),
      romFolder: resolve(dirname(file), expandPath(path)),
      extensions: extensionList(extension),
      platforms: platforms.includes('ignore') ? [] : platforms,
      theme: childText(element, 'theme') ?? name,
      commands,
    },
  ];
}

export function byFullName(a: SystemDefinition, b: SystemDefinition): number {
  const [first, second] = [a, b].map((system) => (system.sortName ?? system.fullName).toLowerCase()) as [
    string,
    string,
  ];
  return first < second ? -1 : Number(first > second);
}
