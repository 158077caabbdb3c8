import { RETROARCH_NAMES } from '../../resources/catalog/library-names.ts';
import { hasRawBytes } from '../files/raw-names.ts';
import { catalogNameOf } from '../systems/system-names.ts';
import { asFileName, type ExportFormat } from './format.ts';
import type { ExportedSystem } from './gather.ts';

const UNSET = 'DETECT';

function playlistOf({ name, games }: ExportedSystem): [string, string] {
  const database = Object.hasOwn(RETROARCH_NAMES, name) ? RETROARCH_NAMES[name] : undefined;
  // RetroArch's name gives the playlist its icon, but two systems cannot both have it.
  const ownsDatabase = database !== undefined && catalogNameOf(database) === name;
  const file = `${ownsDatabase ? database : asFileName(name)}.lpl`;
  const playlist = {
    version: '1.5',
    default_core_path: '',
    default_core_name: '',
    label_display_mode: 0,
    right_thumbnail_mode: 0,
    left_thumbnail_mode: 0,
    sort_mode: 0,
    items: games.map(({ file: path, title, launch }) => ({
      path,
      label: title,
      core_path: launch?.core ?? UNSET,
      core_name: launch?.core ? launch.label : UNSET,
      crc32: UNSET,
      db_name: database ? `${database}.lpl` : file,
    })),
  };
  return [file, `${JSON.stringify(playlist, null, 2)}\n`];
}

export const retroArchFormat: ExportFormat = {
  canName: ({ file, address }) => address === undefined && !hasRawBytes(file),
  filesFor: (systems) => new Map(systems.map(playlistOf)),
};
