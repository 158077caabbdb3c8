import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { useScreen } from '../../stores/screen.ts';
import { fileStemOf, useGame } from '../common/frame.ts';
import { pictureBox, placement } from '../common/geometry.ts';
import { shorterSideIn, useGamePictures } from './game-pictures.ts';
import { Picture } from './Picture.tsx';
import { usePicture } from './use-picture.ts';

export function ImageElement(props: PropsOf<'image'>) {
  const screen = useScreen();
  const game = useGame(props);
  const { imageType, flipHorizontal, flipVertical } = props;
  const override = game && props.gameOverridePath?.[fileStemOf(game)];
  const own = useGamePictures(game, imageType, shorterSideIn(props, screen));
  const candidates = imageType ? own : [override, props.path];
  const picture = usePicture([...candidates, props.default]);
  if (!picture) return null;

  const { box, isCropped } = pictureBox(props, picture.natural, screen);
  const isTiled = props.tile && !imageType;
  const tileSize = pictureBox({ size: props.tileSize }, picture.natural, screen).box;
  // ES-DE's default of nearest-pixel scaling is for enlarging; it would only make a shrunken picture ragged.
  const isEnlarged = box[0] > picture.natural[0] && !/^data:|\.svg$/.test(picture.url);
  const defaultInterpolation = props.rotation % 90 === 0 ? 'nearest' : 'linear';
  const interpolation = isEnlarged ? (props.interpolation ?? defaultInterpolation) : 'linear';
  const flip = `scale(${flipHorizontal ? -1 : 1}, ${flipVertical ? -1 : 1})`;
  return (
    <div style={placement(props, screen, box)}>
      <div
        key={props.scrollFadeIn ? picture.url : undefined}
        className={props.scrollFadeIn ? 'picture fades-in' : 'picture'}
      >
        <Picture
          url={picture.url}
          tint={{ ...props, interpolation }}
          cropPos={isCropped ? props.cropPos : undefined}
          tile={
            isTiled
              ? { size: tileSize, corner: `${props.tileHorizontalAlignment} ${props.tileVerticalAlignment}` }
              : undefined
          }
          style={{
            borderRadius: props.cornerRadius * screen.width || undefined,
            transform: flipHorizontal || flipVertical ? flip : undefined,
          }}
        />
      </div>
    </div>
  );
}
