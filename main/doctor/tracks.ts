import { basename, dirname, isAbsolute, join } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import type { Finding } from '../../preload/contract/doctor.ts';
import type { Message } from '../../preload/contract/message.ts';
import { archiveOf, extensionOf, foldName, withoutExtension } from '../files/paths.ts';
import { namesIn, statIfReachable } from '../files/probe.ts';
import { filesInSheet } from '../formats/disc-sheets.ts';

/** Sheets that name no files, and the extension of the image that each cannot do without. */
const IMAGES: Record<string, string> = { '.ccd': '.img', '.mds': '.mdf' };
/** Lines of an .m3u that are instructions to a core. */
const NOT_A_FILE = /^[a-z][\w+.-]+:\/\//i;

interface MissingTrack {
  sheet: string;
  track: string;
}

function findMissing(sheet: string, isNested: boolean): MissingTrack[] {
  const image = IMAGES[extensionOf(sheet)];
  const names = image ? [basename(withoutExtension(sheet)) + image] : filesInSheet(sheet);
  const listsDiscs = extensionOf(sheet) === '.m3u' && !isNested;
  return names
    .filter((name) => !NOT_A_FILE.test(name))
    .flatMap((name) => {
      const track = isAbsolute(name) ? name : join(dirname(sheet), name);
      if (statIfReachable(track)) return listsDiscs ? findMissing(track, true) : [];
      // An emulator that finds an image by its name alone tries both cases.
      const isThere = statIfReachable(archiveOf(track) ?? track) || (image && spellingOnDisk(track));
      return isThere ? [] : [{ sheet, track }];
    });
}

const spellingOnDisk = (file: string) =>
  namesIn(dirname(file)).find((name) => foldName(name) === foldName(basename(file)));

function describeTrack({ track }: MissingTrack): Message | string {
  const spelling = spellingOnDisk(track);
  return spelling ? msg('{track} (spelled {spelling} on disk)', { track, spelling }) : track;
}

/** The tracks and discs that a game's cue sheet, GD-ROM list or playlist names and that are not there. */
export function missingTracks(game: string): Finding[] {
  const missing = findMissing(game, false);
  const sheets = new Set(missing.map(({ sheet }) => sheet));
  return Array.from(sheets, (file) => {
    const problem = newProblem({
      file,
      message: msg('This game names tracks or discs that are not there.'),
      remedy: msg('Put these back, or correct their names in the file:'),
      details: missing.filter(({ sheet }) => sheet === file).map(describeTrack),
    });
    return { kind: 'tracks', stopsGames: true, ...problem };
  });
}
