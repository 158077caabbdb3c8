import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { useScreen } from '../../stores/screen.ts';
import { t } from '../../text.ts';
import { useGame } from '../common/frame.ts';
import { placement, toPixels } from '../common/geometry.ts';
import { Picture } from './Picture.tsx';
import { usePicture } from './use-picture.ts';

const STARS = 5;

export function RatingElement(props: PropsOf<'rating'>) {
  const screen = useScreen();
  const game = useGame(props);
  const filled = usePicture([props.filledPath]);
  const unfilled = usePicture([props.unfilledPath]);
  // In half stars, as ES-DE shows it.
  const rating = Math.round((game?.metadata.rating ?? 0) * 10) / 10;
  if (!game || !filled || (props.hideIfZero && rating === 0)) return null;

  const [width, height] = toPixels(props.size, screen);
  const shape = filled.natural[0] / filled.natural[1];
  const star = Math.round(height > 0 ? height : width / STARS / shape);
  const tile = { size: [Math.round(star * shape), star] as const, corner: 'left top' };
  const tint = { color: props.color };
  return (
    <div
      role="img"
      aria-label={t('{n} of 5 stars', { n: rating * STARS })}
      style={placement(props, screen, [tile.size[0] * STARS, star])}
    >
      {unfilled && (
        <Picture
          url={unfilled.url}
          tint={tint}
          tile={tile}
          style={props.overlay ? {} : { clipPath: `inset(0 0 0 ${rating * 100}%)` }}
        />
      )}
      <Picture url={filled.url} tint={tint} tile={tile} style={{ clipPath: `inset(0 ${100 - rating * 100}% 0 0)` }} />
    </div>
  );
}
