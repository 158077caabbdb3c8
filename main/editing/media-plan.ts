import { join, posix } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { FieldEdits } from '../../preload/contract/fields.ts';
import { MEDIA, type MediaType } from '../../preload/contract/media.ts';
import { parentOf } from '../files/paths.ts';
import { logUnlessMissing } from '../files/probe.ts';
import type { IndexedEntry } from '../index/index-reader.ts';
import { stemOf } from '../media/conventions.ts';
import { sniffExtension } from '../media/file-types.ts';
import type { FoundMedia } from '../media/resolver.ts';
import type { Setup, System } from '../systems/model.ts';
import { mediaRootOf } from '../systems/model.ts';
import type { EditRequest } from './editor.ts';

const WRONG_FORMAT = {
  image: msg('This is not a PNG, JPEG or WebP picture.'),
  video: msg('This is not an MP4, WebM, MKV, MOV or AVI video.'),
  document: msg('This is not a PDF.'),
};

/** For each type, the file to use from now on, or null for none. */
export type MediaChoices = Partial<Record<MediaType, string | null>>;

/** Works out the files and tags that put media where the set-up's own frontend looks for it. */
export async function planMediaEdit(
  { setup, system, entry }: { setup: Setup; system: System; entry: IndexedEntry },
  current: FoundMedia,
  choices: MediaChoices,
): Promise<Required<Pick<EditRequest, 'fields' | 'media'>>> {
  const fields: FieldEdits = {};
  const media: EditRequest['media'] = [];
  for (const [type, source] of Object.entries(choices) as [MediaType, string | null][]) {
    const { format, folder = '', local, tags } = MEDIA[type];
    const foundByName = (current[type] ?? []).filter(({ byName }) => byName).map(({ path }) => path);
    if (source === null) {
      // A file that only a tag names stays: other games may share it.
      for (const tag of tags) if (entry.metadata[tag]) fields[tag] = '';
      media.push({ type, remove: foundByName });
      continue;
    }
    const extension = await sniffExtension(source, format).catch(logUnlessMissing);
    if (!extension)
      throw new ProblemError({
        file: source,
        message: WRONG_FORMAT[format],
        remedy: msg('Choose another file.'),
      });
    const mediaRoot = mediaRootOf(setup, system);
    if (mediaRoot) {
      const place = join(mediaRoot, system.name, folder, parentOf(entry.path));
      const destination = join(place, stemOf(entry) + extension);
      media.push({ type, remove: foundByName.filter((path) => path.startsWith(place)), add: { source, destination } });
      continue;
    }
    const [place = '', suffix = ''] = local[0] ?? [];
    const path = posix.join(place, parentOf(entry.path), stemOf(entry) + suffix + extension);
    if (tags[0]) fields[tags[0]] = `./${path}`;
    media.push({
      type,
      remove: tags[0] ? [] : foundByName,
      add: { source, destination: join(system.romFolder, path) },
    });
  }
  return { fields, media };
}
