import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { fitInside } from '../common/geometry.ts';
import { thumbnailUrl } from './game-pictures.ts';
import { Picture } from './Picture.tsx';
import { usePicture } from './use-picture.ts';

const CENTRE: Pair = [0.5, 0.5];

interface Props {
  url: string;
  /** The room for it, in CSS pixels. */
  box: Pair;
  fit: 'contain' | 'cover';
}

/** A game's picture outside a theme, in the middle of a box. Unlike an `img`, it gives its memory back. */
export function GamePicture({ url, box, fit }: Props) {
  const isCropped = fit === 'cover';
  const picture = usePicture([thumbnailUrl(url, isCropped ? Math.max(...box) : Math.min(...box))], false);
  const size = picture && !isCropped ? fitInside(picture.natural, box) : box;
  return (
    <div className="game-picture" style={{ width: box[0], height: box[1] }}>
      {picture && (
        <div style={{ position: 'relative', width: size[0], height: size[1] }}>
          <Picture
            url={picture.url}
            pixels={{ bitmap: picture.bitmap, size }}
            tint={{}}
            cropPos={isCropped ? CENTRE : undefined}
          />
        </div>
      )}
    </div>
  );
}
