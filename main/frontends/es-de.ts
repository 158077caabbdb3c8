import { dirname, join } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { hasContent } from '../files/list-folder.ts';
import { expandHome } from '../files/paths.ts';
import { isDirectory, isFile } from '../files/probe.ts';
import { findOnPath } from '../files/search-path.ts';
import { childText, named, readXml } from '../formats/xml/tree.ts';
import type { Folders } from '../settings/folders.ts';
import { catalogSystemsIn } from '../systems/catalog-systems.ts';
import type { FoundSetup, SystemDefinition } from '../systems/model.ts';
import { byFullName, systemElements, toSystem } from '../systems/systems-file.ts';
import type { Frontend } from './frontend.ts';
import { readFrontendSettings } from './frontend-settings.ts';
import { readInheritedSettings } from './inherited-settings.ts';
import {
  centralGamelist,
  collectionsFolderOf,
  gamelistBesideGames,
  scriptsFolderOf,
  spelledFrom,
} from './shared-layout.ts';

const RESOURCE_FOLDERS: Partial<Record<NodeJS.Platform, string>> = { win32: 'windows', darwin: 'macos' };
const INSTALLED_RESOURCES = [
  '/usr/share/es-de',
  '/usr/local/share/es-de',
  '/Applications/ES-DE.app/Contents/Resources',
];

function findDataFolder({ home, isHomeReplaced }: Folders): string | undefined {
  const fromEnvironment = isHomeReplaced ? undefined : process.env.ESDE_APPDATA_DIR;
  const current = [fromEnvironment ?? [], join(home, 'ES-DE')].flat().map((path) => expandHome(path, home));
  // Before 3.0 it shared RetroPie's folder, where only these files tell the two apart.
  const legacy = join(home, '.emulationstation');
  const isLegacy = ['es_settings.xml', 'custom_systems/es_systems.xml'].some((file) => isFile(join(legacy, file)));
  return current.find(isDirectory) ?? (isLegacy ? legacy : undefined);
}

/** The custom system wins, unless its folder holds nothing and the bundled one's does. */
async function merge(custom: SystemDefinition[], bundled: SystemDefinition[]): Promise<SystemDefinition[]> {
  const systems = new Map<string, SystemDefinition>();
  for (const system of [...custom, ...bundled]) {
    const first = systems.get(system.name);
    const yields = first && !(await hasContent(first.romFolder)) && (await hasContent(system.romFolder));
    if (!first || yields) systems.set(system.name, system);
  }
  return [...systems.values()];
}

export async function findEsDe(folders: Folders, problems: Problem[]): Promise<FoundSetup | undefined> {
  const data = findDataFolder(folders);
  if (!data) return undefined;
  const { home } = folders;
  const program = findOnPath('es-de');
  const programFolder = program ? dirname(program) : home;
  const expand = (path: string) =>
    expandHome(
      path.replaceAll('%ESPATH%', () => programFolder),
      home,
    );
  const settings = readFrontendSettings(
    [join(data, 'settings/es_settings.xml'), join(data, 'es_settings.xml')],
    problems,
  );
  const romRoot = expand(settings.text('ROMDirectory') ?? '~/ROMs');

  const custom = (name: string) => join(data, 'custom_systems', name);
  const bundled = (name: string) =>
    [data, programFolder, ...INSTALLED_RESOURCES]
      .map((root) => join(root, 'resources/systems', RESOURCE_FOLDERS[process.platform] ?? 'linux', name))
      .find(isFile);
  const read = (file: string) => {
    const top = isFile(file) ? readXml(file, problems) : [];
    return { top, elements: systemElements(top, file) };
  };
  const systemsOf = ({ elements }: ReturnType<typeof read>) =>
    elements.flatMap((element) =>
      toSystem(element, (path) => expand(path.replaceAll('%ROMPATH%', () => romRoot)), problems),
    );

  const customFile = read(custom('es_systems.xml'));
  // A launch reads the find rules too quickly to notice damage, so the user's own are checked here.
  read(custom('es_find_rules.xml'));
  const bundledFile = bundled('es_systems.xml');
  const isExclusive = named(customFile.top, 'loadExclusive').length > 0;
  const defaults = isExclusive ? [] : bundledFile ? systemsOf(read(bundledFile)) : await catalogSystemsIn(romRoot);
  const systems = await merge(systemsOf(customFile), defaults);
  for (const { element } of read(custom('es_systems_sorting.xml')).elements) {
    const system = systems.find(({ name }) => name === childText(element, 'name'));
    if (system) system.sortName = childText(element, 'systemsortname');
  }

  return {
    systems: systems.sort(byFullName),
    setup: {
      kind: 'es-de',
      location: data,
      home,
      romRoot,
      programFolder,
      mediaRoot: expand(settings.text('MediaDirectory') ?? join(data, 'downloaded_media')),
      findRuleFiles: [custom('es_find_rules.xml'), bundled('es_find_rules.xml') ?? []].flat(),
      themeFolder: expand(settings.text('UserThemeDirectory') ?? join(data, 'themes')),
      theme: {
        name: settings.text('Theme'),
        choices: {
          variant: settings.text('ThemeVariant'),
          colorScheme: settings.text('ThemeColorScheme'),
          fontSize: settings.text('ThemeFontSize'),
          aspectRatio: settings.text('ThemeAspectRatio'),
          language: settings.text('ThemeLanguage'),
          transitions: settings.text('ThemeTransitions'),
        },
      },
      gamelistOnly: settings.flag('ParseGamelistOnly'),
      gamelistsInRomFolders: settings.flag('LegacyGamelistFileLocation'),
      showHiddenFiles: settings.flag('ShowHiddenFiles'),
      showHiddenGames: settings.flag('ShowHiddenGames') ?? true,
      ignoresGameEmulator: settings.flag('AlternativeEmulatorPerGame') === false,
      skipsScripts: settings.flag('CustomEventScripts') === false,
      skipsBrowsingScripts: settings.flag('CustomEventScriptsBrowsing') === false,
      inherited: readInheritedSettings(settings),
    },
  };
}

export const esDe: Frontend = {
  describesItsGames: true,
  playTimeTag: 'playtime',
  layersEntries: false,
  keepsEmulatorsInGamelist: true,
  launch: { tildes: 'every', namesFoldersAsEsDe: true, startsBesideProgramOnWindows: false },
  gamelistPlaces(setup, system) {
    const beside = { file: gamelistBesideGames(system) };
    const central = { file: centralGamelist(setup, system) };
    const places = setup.gamelistsInRomFolders ? [beside, central] : [central, { ...beside, isReadOnly: true }];
    return { places, newFile: central.file };
  },
  collectionsFolder: collectionsFolderOf,
  collectionLine: (file, { romRoot }) => spelledFrom(romRoot, '%ROMPATH%', file),
  scripts: { dialect: 'es-de', folders: (setup) => [scriptsFolderOf(setup)] },
};
