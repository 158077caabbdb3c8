import { basename, dirname, join } from 'node:path';
import { MEDIA, MEDIA_TYPES } from '../../../preload/contract/media.ts';
import type { Exhibit } from '../../../preload/contract/plays.ts';
import { extensionOf, parentOf } from '../../files/paths.ts';
import { hasGameExtension } from '../../library/walk.ts';
import { conventionsFor, stemOf } from '../../media/conventions.ts';
import { withMedia } from './rows.ts';
import type { Session } from '../session.ts';

const DOCUMENT_FORMATS: Record<string, Exhibit['format'] | undefined> = {
  '.pdf': 'pdf',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.txt': 'text',
  '.nfo': 'text',
};

export type ExhibitFile = Omit<Exhibit, 'url'> & { file: string };

/** A game's pictures, video and documents. Documents may also lie beside the game, under its name. */
export async function exhibitsOf(session: Session, id: number): Promise<ExhibitFile[]> {
  const [found] = await withMedia(session, [session.view.entry(id)]);
  const system = found && session.reader.system(found.entry.system);
  if (!system) return [];
  const { entry, media } = found;
  const own = MEDIA_TYPES.flatMap((type): ExhibitFile[] => {
    const [{ label, format }, file] = [MEDIA[type], media[type]?.[0]?.path];
    const shown = format === 'document' ? DOCUMENT_FORMATS[extensionOf(file ?? '')] : format;
    return file && shown ? [{ label, format: shown, file }] : [];
  });
  const beside = { folder: dirname(join(system.romFolder, entry.path)), suffix: '' };
  const places = conventionsFor(session.reader.setup(), system, parentOf(entry.path)).filter(
    ({ type }) => type === 'manual',
  );
  const documents = [...places, beside].map(async (place) => {
    const names = (await session.media.listings.of(place.folder)).namesakes(stemOf(entry) + place.suffix);
    return names.flatMap((name): ExhibitFile[] => {
      // `.md` is also the Mega Drive's extension.
      const format = !(place === beside && hasGameExtension(system, name)) && DOCUMENT_FORMATS[extensionOf(name)];
      return format ? [{ label: basename(name), format, file: join(place.folder, name) }] : [];
    });
  });
  const all = [...own, ...(await Promise.all(documents)).flat()];
  const isDocument = ({ format }: ExhibitFile) => Number(format !== 'image' && format !== 'video');
  return all
    .filter(({ file }, at) => all.findIndex((other) => other.file === file) === at)
    .sort((a, b) => isDocument(a) - isDocument(b));
}
