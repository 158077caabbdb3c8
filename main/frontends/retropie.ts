import { join } from 'node:path';
import type { Setup } from '../systems/model.ts';
import type { Frontend } from './frontend.ts';
import { retroPiePort } from './retropie-emulators.ts';
import {
  centralGamelist,
  collectionsFolderOf,
  downloadedMediaFolders,
  gamelistBesideGames,
  scriptsFolderOf,
  withSlashes,
} from './shared-layout.ts';

const SHARED_GAMELISTS = '/etc/emulationstation/gamelists';
const PROGRAM_SCRIPTS = '/opt/retropie/supplementary/emulationstation/scripts';
const RETROARCH_CONFIGS = '/opt/retropie/configs/all';

/** RetroPie's folders outside the home folder do not count under `--home`. */
const systemWide = ({ isHomeReplaced }: Setup, folder: string) => (isHomeReplaced ? [] : [folder]);

export const retroPie: Frontend = {
  describesItsGames: true,
  playTimeTag: 'playtime',
  layersEntries: false,
  keepsEmulatorsInGamelist: false,
  launch: {
    tildes: 'wordStart',
    namesFoldersAsEsDe: false,
    startsBesideProgramOnWindows: false,
    commandsOfPort: ({ home, location }, file, template) => retroPiePort(file, template, home, location),
  },
  gamelistPlaces(setup, system) {
    const central = { file: centralGamelist(setup, system) };
    const shared = { file: join(SHARED_GAMELISTS, system.name, 'gamelist.xml'), isReadOnly: true };
    return { places: [{ file: gamelistBesideGames(system) }, central, shared], newFile: central.file };
  },
  mediaFolders: downloadedMediaFolders,
  collectionsFolder: collectionsFolderOf,
  collectionLine: withSlashes,
  scripts: { dialect: 'retropie', folders: (setup) => [...systemWide(setup, PROGRAM_SCRIPTS), scriptsFolderOf(setup)] },
  retroArchFolders: (setup) => systemWide(setup, RETROARCH_CONFIGS),
};
