import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Finding } from '../../preload/contract/doctor.ts';
import { archiveOf, extensionOf, foldName, withoutExtension } from '../files/paths.ts';
import { namesIn, statIfReachable } from '../files/probe.ts';
import { filesInSheet } from '../formats/disc-sheets.ts';

/** Sheets that name no files, and the namesake that each cannot do without. */
const IMAGES: Record<string, string> = { '.ccd': '.img', '.mds': '.mdf' };
/** Lines of an .m3u that are instructions to a core. */
const NOT_A_FILE = /^[a-z][\w+.-]+:\/\//i;

interface Gap {
  sheet: string;
  track: string;
}

function gapsIn(sheet: string, isNested: boolean): Gap[] {
  const image = IMAGES[extensionOf(sheet)];
  const names = image ? [basename(withoutExtension(sheet)) + image] : filesInSheet(sheet);
  return names
    .filter((name) => !NOT_A_FILE.test(name))
    .flatMap((name) => {
      const track = isAbsolute(name) ? name : join(dirname(sheet), name);
      if (statIfReachable(track)) return extensionOf(sheet) === '.m3u' && !isNested ? gapsIn(track, true) : [];
      // An emulator that finds an image by its name alone tries both cases.
      const isThere = statIfReachable(archiveOf(track) ?? track) || (image && baseSystemOf(track));
      return isThere ? [] : [{ sheet, track }];
    });
}

const baseSystemOf = (file: string) =>
  namesIn(dirname(file)).find((name) => foldName(name) === foldName(basename(file)));

/** The tracks and discs that a game's cue sheet, GD-ROM list or playlist names and that are not there. */
export function missingTracks(game: string): Finding[] {
  const gaps = gapsIn(game, false);
  return [...new Set(gaps.map(({ sheet }) => sheet))].map((sheet) => ({
    kind: 'tracks',
    stopsGames: true,
    file: sheet,
    message: 'This game names tracks or discs that are not there.',
    remedy: 'Put these back, or correct their names in the file:',
    details: gaps
      .filter((gap) => gap.sheet === sheet)
      .map(({ track }) => {
        const namesake = baseSystemOf(track);
        return namesake ? `${track} (spelled ${namesake} on disk)` : track;
      }),
  }));
}
