import { dirname, join } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { expandHome } from '../files/paths.ts';
import { isDirectory, isFile, namesIn } from '../files/probe.ts';
import { readKeyValues } from '../formats/key-values.ts';
import { childText, descendants, readXml } from '../formats/xml/tree.ts';
import type { Folders } from '../settings/folders.ts';
import type { FoundSetup } from '../systems/model.ts';
import { type SystemElement, systemElements, toSystem } from '../systems/systems-file.ts';
import { withBatoceraChoice } from './batocera-choices.ts';
import { readFrontendSettings } from './frontend-settings.ts';
import { readInheritedSettings } from './inherited-settings.ts';
import { withRetroPieEmulators } from './retropie-emulators.ts';

const BATOCERA_PROGRAM_DATA = '/usr/share/emulationstation';
const SHARED_SYSTEMS_FILE = '/etc/emulationstation/es_systems.cfg';
/** Configuration menus that screenshot as systems. They need the frontend that they belong to. */
const MENUS = ['retropie', 'retrobat'];

const overlaysIn = (folder: string) =>
  namesIn(folder)
    .filter((name) => /^es_systems_.+\.cfg$/.test(name) && name !== 'es_systems_custom.cfg')
    .map((name) => join(folder, name));

/** Batocera merges by name and tag: a tag with content replaces, an empty one deletes. */
function applyOverlay(systems: SystemElement[], overlay: SystemElement): void {
  const base = systems.find(({ element }) => childText(element, 'name') === childText(overlay.element, 'name'));
  if (!base) {
    systems.push(overlay);
    return;
  }
  const tags = overlay.element.children;
  base.element.children = [
    ...base.element.children.filter((child) => !tags.some((tag) => tag.name === child.name)),
    ...tags.filter((tag) => tag.text || tag.children.length > 0),
  ];
}

const usesBatoceraSyntax = ({ element }: SystemElement) =>
  descendants(element.children, 'emulator').length > 0 ||
  /%CONTROLLERSCONFIG%/.test(childText(element, 'command') ?? '');

/** Classic EmulationStation and its heirs, RetroPie and Batocera, which share a folder name and most of a format. */
export function findEmulationStation({ home, isHomeReplaced }: Folders, problems: Problem[]): FoundSetup | undefined {
  const batoceraData = [home, ...(isHomeReplaced ? [] : ['/userdata/system'])]
    .map((root) => join(root, 'configs/emulationstation'))
    .find(isDirectory);
  const data = batoceraData ?? join(home, '.emulationstation');
  const customFile = join(data, 'es_systems_custom.cfg');
  const baseFile = [
    customFile,
    join(data, 'es_systems.cfg'),
    join(BATOCERA_PROGRAM_DATA, 'es_systems.cfg'),
    SHARED_SYSTEMS_FILE,
  ].find(isFile);
  const overlays = [data, BATOCERA_PROGRAM_DATA].flatMap(overlaysIn);
  if (!baseFile && overlays.length === 0) return undefined;

  const read = (file: string) => systemElements(readXml(file, problems), file);
  const elements = baseFile ? read(baseFile) : [];
  for (const overlay of overlays.flatMap(read)) applyOverlay(elements, overlay);
  const settings = readFrontendSettings([join(data, 'es_settings.cfg')], problems);
  const isBatocera =
    batoceraData !== undefined ||
    baseFile === customFile ||
    overlays.length > 0 ||
    settings.hasConfigRoot ||
    elements.some(usesBatoceraSyntax);

  const hidden = [...MENUS, ...(settings.text('HiddenSystems')?.split(';') ?? [])];
  // Batocera's groups are systems with no folder, there only to be named by others. Divan shows each member by itself.
  const groups = new Set(elements.map(({ element }) => childText(element, 'group')));
  const choicesFile = batoceraData && join(batoceraData, '../../batocera.conf');
  const choices = readKeyValues(choicesFile, problems);
  const systems = elements
    .filter(({ element }) => childText(element, 'path') || !groups.has(childText(element, 'name') ?? ''))
    .filter(({ element }) => !hidden.includes(childText(element, 'name') ?? ''))
    .flatMap((element) => toSystem(element, (path) => expandHome(path, home), problems))
    .map((system) =>
      isBatocera
        ? withBatoceraChoice(system, (key) => choices.get(key) ?? settings.text(key))
        : withRetroPieEmulators(system, home, data, problems),
    );
  const showHiddenFiles = settings.flag('ShowHiddenFiles');
  return {
    systems,
    setup: {
      kind: isBatocera ? 'batocera' : 'retropie',
      location: data,
      home,
      romRoot: dirname(systems[0]?.romFolder ?? data),
      themeFolder: join(data, 'themes'),
      theme: {
        name: settings.text('ThemeSet'),
        choices: {
          variant: settings.text('GamelistViewStyle'),
          transitions: `builtin-${settings.text('TransitionStyle') ?? 'instant'}`,
        },
      },
      gamelistOnly: settings.flag('ParseGamelistOnly'),
      showHiddenFiles,
      choicesFile,
      showHiddenGames: !isBatocera || showHiddenFiles === true,
      inherited: readInheritedSettings(settings),
    },
  };
}
