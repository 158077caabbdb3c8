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
import type { SystemElement } from '../systems/systems-file.ts';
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
  const candidates = [fromEnvironment, join(home, 'ES-DE')].filter((path) => path !== undefined);
  const current = candidates.map((path) => expandHome(path, home)).find(isDirectory);
  if (current) return current;
  // Before 3.0 it shared RetroPie's folder, where only these files tell the two apart.
  const legacy = join(home, '.emulationstation');
  const isLegacy = ['es_settings.xml', 'custom_systems/es_systems.xml'].some((file) => isFile(join(legacy, file)));
  return isLegacy ? legacy : undefined;
}

/** The custom system wins, unless its folder holds nothing and the bundled one's does. */
async function merge(custom: SystemDefinition[], bundled: SystemDefinition[]): Promise<SystemDefinition[]> {
  const systems = new Map<string, SystemDefinition>();
  for (const system of [...custom, ...bundled]) {
    const first = systems.get(system.name);
    const isBetter = first && !(await hasContent(first.romFolder)) && (await hasContent(system.romFolder));
    if (!first || isBetter) systems.set(system.name, system);
  }
  return [...systems.values()];
}

/** The folders of an installation of ES-DE. */
interface Installation {
  data: string;
  home: string;
  programFolder: string;
}

function expandPath(path: string, { home, programFolder }: Installation): string {
  const withProgramFolder = path.replaceAll('%ESPATH%', () => programFolder);
  return expandHome(withProgramFolder, home);
}

const customFile = ({ data }: Installation, name: string) => join(data, 'custom_systems', name);

function bundledFile({ data, programFolder }: Installation, name: string): string | undefined {
  const platformFolder = RESOURCE_FOLDERS[process.platform] ?? 'linux';
  const roots = [data, programFolder, ...INSTALLED_RESOURCES];
  return roots.map((root) => join(root, 'resources/systems', platformFolder, name)).find(isFile);
}

async function readSystems(
  installation: Installation,
  romRoot: string,
  problems: Problem[],
): Promise<SystemDefinition[]> {
  const read = (file: string) => {
    const top = isFile(file) ? readXml(file, problems) : [];
    return { top, elements: systemElements(top, file) };
  };
  const expand = (path: string) => {
    const withRomRoot = path.replaceAll('%ROMPATH%', () => romRoot);
    return expandPath(withRomRoot, installation);
  };
  const toSystems = (elements: SystemElement[]) => elements.flatMap((element) => toSystem(element, expand, problems));
  const readDefaults = async () => {
    const file = bundledFile(installation, 'es_systems.xml');
    return file ? toSystems(read(file).elements) : catalogSystemsIn(romRoot);
  };

  const custom = read(customFile(installation, 'es_systems.xml'));
  // A launch reads the find rules too quickly to notice damage, so the user's own are checked here.
  read(customFile(installation, 'es_find_rules.xml'));
  const isExclusive = named(custom.top, 'loadExclusive').length > 0;
  const defaults = isExclusive ? [] : await readDefaults();
  const systems = await merge(toSystems(custom.elements), defaults);
  const sorting = read(customFile(installation, 'es_systems_sorting.xml'));
  for (const { element } of sorting.elements) {
    const system = systems.find(({ name }) => name === childText(element, 'name'));
    if (system) system.sortName = childText(element, 'systemsortname');
  }
  return systems.sort(byFullName);
}

export async function findEsDe(folders: Folders, problems: Problem[]): Promise<FoundSetup | undefined> {
  const data = findDataFolder(folders);
  if (!data) return undefined;
  const { home } = folders;
  const program = findOnPath('es-de');
  const programFolder = program ? dirname(program) : home;
  const installation = { data, home, programFolder };
  const expand = (path: string) => expandPath(path, installation);
  const settingsFiles = [join(data, 'settings/es_settings.xml'), join(data, 'es_settings.xml')];
  const settings = readFrontendSettings(settingsFiles, problems);
  const romRoot = expand(settings.text('ROMDirectory') ?? '~/ROMs');
  const ruleFiles = [customFile(installation, 'es_find_rules.xml'), bundledFile(installation, 'es_find_rules.xml')];

  return {
    systems: await readSystems(installation, romRoot, problems),
    setup: {
      kind: 'es-de',
      location: data,
      home,
      romRoot,
      programFolder,
      mediaRoot: expand(settings.text('MediaDirectory') ?? join(data, 'downloaded_media')),
      findRuleFiles: ruleFiles.filter((file) => file !== undefined),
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
