import { dirname, join } from 'node:path';
import { MEDIA, MEDIA_TYPES } from '../../../preload/contract/media.ts';
import type { MediaItem } from '../../../preload/contract/plays.ts';
import { extensionOf } from '../../files/paths.ts';
import type { MediaFolder } from '../../frontends/frontend.ts';
import { conventionsFor, folderFor, stemOf } from '../../media/conventions.ts';
import type { FoundMedia, MediaResolver } from '../../media/resolver.ts';
import { hasGameExtension } from '../../systems/model.ts';
import { isTrustedDocument } from './document-guard.ts';
import type { RowLoader } from './rows.ts';

const DOCUMENT_FORMATS: Record<string, MediaItem['format'] | undefined> = {
  '.pdf': 'pdf',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.txt': 'text',
  '.nfo': 'text',
};

export type MediaItemFile = Omit<MediaItem, 'url'> & { file: string };

const isDocument = ({ format }: MediaItemFile) => format !== 'image' && format !== 'video';

function itemsAmong(media: FoundMedia): MediaItemFile[] {
  return MEDIA_TYPES.flatMap((type) => {
    const { label, format } = MEDIA[type];
    const file = media[type]?.[0]?.path;
    const shown = format === 'document' ? DOCUMENT_FORMATS[extensionOf(file ?? '')] : format;
    return file && shown ? [{ label, format: shown, file }] : [];
  });
}

/** A game's pictures, video and documents. Documents may also lie beside the game, under its name. */
export async function mediaItemsOf(
  { rows, media: resolver }: { rows: RowLoader; media: MediaResolver },
  id: number,
): Promise<MediaItemFile[]> {
  const game = await rows.game(id);
  const { entry, media, system, setup } = game;
  const beside = { folder: dirname(join(system.romFolder, entry.path)), suffix: '', mirrorsSubfolders: false };
  const manuals = conventionsFor(setup, system).filter(({ type }) => type === 'manual');
  const documentsIn = async (place: MediaFolder) => {
    const folder = folderFor(place, entry.path);
    const listing = await resolver.listings.of(folder);
    return listing.withStem(stemOf(entry) + place.suffix).flatMap((name): MediaItemFile[] => {
      // `.md` is also the Mega Drive's extension.
      const isGame = place === beside && hasGameExtension(system, name);
      const format = DOCUMENT_FORMATS[extensionOf(name)];
      const file = join(folder, name);
      return format && !isGame && isTrustedDocument(file, game) ? [{ label: name, format, file }] : [];
    });
  };
  const documents = await Promise.all([...manuals, beside].map(documentsIn));
  const all = [...itemsAmong(media), ...documents.flat()];
  return all
    .filter(({ file }, at) => all.findIndex((other) => other.file === file) === at)
    .sort((a, b) => Number(isDocument(a)) - Number(isDocument(b)));
}
