import type { Problem } from '../../preload/contract/problem.ts';
import { CORE_FOLDERS } from '../../resources/catalog/core-folders.ts';
import { emulators } from '../../resources/catalog/emulators.ts';
import type { InstallLocations } from '../../resources/catalog/model.ts';
import { isFile } from '../files/probe.ts';
import { rememberedByFile } from '../files/remembered.ts';
import { decodeText } from '../formats/source-text.ts';
import { readOtherFile } from '../formats/text-file.ts';
import { contentText, decodeEntities } from '../formats/xml/text.ts';

/** In the order that they are tried, whatever their order in the file. */
const RULE_TYPES = ['winregistrypath', 'winregistryvalue', 'systempath', 'staticpath', 'corepath'] as const;
export type FindRule = Partial<Record<(typeof RULE_TYPES)[number], string[]>> & { isBuiltIn?: boolean };

const LINUX_FOLDERS = [
  '~/Applications',
  '~/AppImages',
  '~/.local/share/applications',
  '~/.local/bin',
  '~/bin',
  '~/Emulators',
];
const FLATPAK_FOLDERS = ['/var/lib/flatpak/exports/bin', '~/.local/share/flatpak/exports/bin'];
const WINE_FOLDERS = [...LINUX_FOLDERS, '~/.wine/drive_c', '~/.wine/drive_c/Program Files (x86)'];
const WINDOWS_FOLDERS = [
  '%ESPATH%/Emulators',
  '~/Emulators',
  'C:/Emulators',
  'C:',
  'C:/Program Files',
  'C:/Program Files (x86)',
  '~/AppData/Local/Programs',
  '~/AppData/Local',
  '~/AppData/Roaming',
];
/** Each look into the registry starts a process, so only programs that are known to be there are asked for. */
const IN_REGISTRY: Record<string, FindRule> = {
  RETROARCH: { winregistrypath: ['retroarch.exe'] },
  STEAM: { winregistryvalue: ['Software\\Valve\\Steam\\SteamExe'] },
};

const listed = (list: string | undefined, separator = ' ') => list?.split(separator) ?? [];
const under = (folders: string[], files: string[]) =>
  files.flatMap((file) => folders.map((folder) => `${folder}/${file}`));

function flatpakEntries(application: string): string[] {
  const [id = '', command] = application.split(':');
  return under(FLATPAK_FOLDERS, [command ? `${id}|flatpak run --command=${command} ${id}` : id]);
}

function ruleFor(
  { programs, appImage, flatpak, unpacked, windows, mac }: InstallLocations,
  platform: NodeJS.Platform,
): FindRule {
  if (platform === 'darwin') {
    const bundles = listed(mac, ';').filter((entry) => entry.includes('/'));
    return {
      systempath: listed(mac, ';').filter((entry) => !bundles.includes(entry)),
      staticpath: under(
        ['/Applications', '~/Applications'],
        bundles.map((entry) => entry.replace('/', '.app/Contents/MacOS/')),
      ),
    };
  }
  if (platform === 'win32') {
    const files = listed(windows, ';');
    const names = files.map((file) => file.replace(/.*\//, '')).filter((name) => !name.includes('*'));
    return { systempath: [...new Set(names)], staticpath: under(WINDOWS_FOLDERS, files) };
  }
  return {
    systempath: listed(programs),
    staticpath: [
      ...under(
        LINUX_FOLDERS,
        listed(appImage).map((start) => `${start}*.AppImage`),
      ),
      ...listed(flatpak).flatMap(flatpakEntries),
      ...under(LINUX_FOLDERS, listed(unpacked)),
    ],
  };
}

function builtInEmulatorRule(name: string, platform: NodeJS.Platform): FindRule {
  if (name === 'OS-SHELL')
    return { systempath: { win32: ['cmd.exe'], darwin: ['zsh', 'bash'] }[platform as string] ?? ['bash', 'sh'] };
  const windowsBuild = name.endsWith('-WINDOWS') && emulators()[name.replace('-WINDOWS', '')]?.windows;
  if (windowsBuild) return { staticpath: under(WINE_FOLDERS, listed(windowsBuild, ';')) };
  // An emulator that only ES-DE's own rules know is most likely installed under its name.
  const guess = name.toLowerCase();
  const places = emulators()[name] ?? {
    programs: guess,
    appImage: guess,
    mac: guess,
    windows: `${guess}/${guess}.exe`,
  };
  return { ...(platform === 'win32' && IN_REGISTRY[name]), ...ruleFor(places, platform) };
}

function builtInCoreRule(name: string, platform: NodeJS.Platform): FindRule {
  if (name !== 'RETROARCH') return {};
  return { corepath: platform === 'win32' || platform === 'darwin' ? CORE_FOLDERS[platform] : CORE_FOLDERS.linux };
}

export type FindRules = (kind: 'emulator' | 'core', name: string) => FindRule;

const attributeIn = (tag: string, name: string) =>
  decodeEntities(new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(tag)?.[2] ?? '');

/** No tree is built: for ES-DE's own file that takes ten times as long as all the rest of a launch. */
const readRuleFile = rememberedByFile((file) => {
  const problems: Problem[] = [];
  const bytes = readOtherFile(file, problems);
  const text = bytes ? decodeText(bytes).replace(/<!--.*?-->/gs, '') : '';
  // The definitions are only cut apart here. A launch asks for two or three of some hundred.
  const definitions = new Map<string, string>();
  for (const definition of text.split(/(?=<(?:emulator|core)\s)/).slice(1)) {
    const key = `${definition.startsWith('<core') ? 'core' : 'emulator'} ${attributeIn(definition, 'name')}`;
    if (!definitions.has(key)) definitions.set(key, definition);
  }
  return { definitions, problems };
});

function ruleIn(definition: string): FindRule {
  const rules = definition.split(/(?=<rule\s)/).slice(1);
  const entriesOf = (type: string) =>
    rules
      .filter((rule) => attributeIn(rule, 'type') === type)
      .flatMap((rule) =>
        Array.from(rule.matchAll(/<entry\s*>(.*?)<\/entry\s*>/gs), ([, text = '']) => contentText(text).trim()),
      );
  return Object.fromEntries(RULE_TYPES.map((type) => [type, entriesOf(type)]));
}

/** ES-DE's es_find_rules.xml files over Divan's own table. The first definition of a name wins whole. */
export function loadFindRules(files: string[], platform: NodeJS.Platform, problems: Problem[]): FindRules {
  const parsed = files.filter(isFile).map(readRuleFile);
  problems.push(...parsed.flatMap((file) => file.problems));
  return (kind, name) => {
    const definition = parsed.map(({ definitions }) => definitions.get(`${kind} ${name}`)).find(Boolean);
    if (definition) return ruleIn(definition);
    return { ...(kind === 'core' ? builtInCoreRule : builtInEmulatorRule)(name, platform), isBuiltIn: true };
  };
}
