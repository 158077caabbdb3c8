import { basename, join } from 'node:path';
import type { MediaTag } from '../../../../preload/contract/fields.ts';
import { extensionOf, foldName, withoutExtension } from '../../../files/paths.ts';
import { MEDIA_EXTENSIONS } from '../../../media/file-types.ts';
import type { Disk } from '../disk.ts';

/** The folders below `Images/<platform>` for each tag, best first. */
const IMAGES: Partial<Record<MediaTag, string[]>> = {
  thumbnail: ['Box - Front', 'Box - Front - Reconstructed', 'Advertisement Flyer - Front'],
  boxback: ['Box - Back'],
  marquee: ['Clear Logo', 'Arcade - Marquee', 'Banner'],
  image: ['Screenshot - Gameplay'],
  titleshot: ['Screenshot - Game Title'],
  fanart: ['Fanart - Background'],
  cartridge: ['Cart - Front', 'Disc'],
};

const fileNameOf = (title: string) => title.replace(/[<>:"/\\|?*']/g, '_');

/** Gives the function that finds a game's media, which is named by its title or its file, often with a number after it. */
export async function mediaOfPlatform(root: string, platform: string, disk: Disk) {
  const below = (folder: string, ...rest: string[]) => join(root, folder, fileNameOf(platform), ...rest);
  const places = [
    ...Object.entries(IMAGES).flatMap(([tag, types]) =>
      types.map((type) => [tag, below('Images', type), 'image'] as const),
    ),
    ['video', below('Videos'), 'video'] as const,
    ['manual', below('Manuals'), 'document'] as const,
  ];
  const byName = new Map<string, Record<string, string>>();
  for (const [tag, folder, format] of places) {
    for (const { path } of await disk.walk(folder)) {
      if (!MEDIA_EXTENSIONS[format].includes(extensionOf(path))) continue;
      const stem = foldName(withoutExtension(basename(path)));
      for (const name of [stem, stem.replace(/(\.[\da-f-]{36})?-\d\d$/, '')])
        byName.set(name, { [tag]: path, ...byName.get(name) });
    }
  }
  return (title: string, stem: string): Partial<Record<MediaTag, string>> => {
    const mediaNamed = (name: string) => byName.get(foldName(fileNameOf(name)));
    return { ...mediaNamed(stem), ...mediaNamed(title) };
  };
}
