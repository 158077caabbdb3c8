import type { CSSProperties } from 'react';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { fill } from '../common/geometry.ts';
import { BitmapCanvas } from './BitmapCanvas.tsx';
import { hasGradient, type Tint, useTint } from './tint.tsx';

interface Props {
  url: string;
  /** A game's picture is drawn from its decoded pixels, at the size in CSS pixels that it has on the screen. */
  pixels?: { bitmap: ImageBitmap | undefined; size: Pair };
  tint: Tint;
  /** Given for a picture that is cropped to its box rather than stretched. */
  cropPos?: Pair | undefined;
  /** A repeating picture's size in pixels, and the corner that the pattern starts from. */
  tile?: { size: Pair; corner: string } | undefined;
  style?: CSSProperties;
}

const opaque = (color: string | undefined) => color?.slice(0, 7);

/** A picture that fills its parent, recoloured as a theme asks. */
export function Picture({ url, pixels, tint, cropPos, tile, style }: Props) {
  const { style: tintStyle, filter } = useTint(tint);
  if (pixels?.bitmap && !tile) {
    return (
      <>
        {filter}
        <BitmapCanvas
          url={url}
          bitmap={pixels.bitmap}
          size={pixels.size}
          tint={tint}
          cropPos={cropPos}
          style={{ ...tintStyle, ...style }}
        />
      </>
    );
  }
  const position = tile?.corner ?? (cropPos && `${cropPos[0] * 100}% ${cropPos[1] * 100}%`);
  if (!tile && !hasGradient(tint)) {
    return (
      <>
        {filter}
        <img
          className="picture"
          alt=""
          src={url}
          draggable={false}
          style={{ ...tintStyle, objectFit: cropPos && 'cover', objectPosition: position, ...style }}
        />
      </>
    );
  }
  const { color = '#ffffffff', colorEnd, gradientType = 'horizontal' } = tint;
  const untiledSize = cropPos ? 'cover' : '100% 100%';
  const size = tile ? `${tile.size[0]}px ${tile.size[1]}px` : untiledSize;
  const image = `url("${url}") ${position ?? '0 0'} / ${size}`;
  // The gradient's colour is multiplied in as a background, and its alpha and the picture's as masks.
  const painted: CSSProperties = hasGradient(tint)
    ? {
        background: `${fill(opaque(color) ?? '', opaque(colorEnd), gradientType)}, ${image}`,
        backgroundBlendMode: 'multiply',
        WebkitMask: `${fill(color, colorEnd, gradientType)}, ${image}`,
        WebkitMaskComposite: 'source-in',
      }
    : { background: image };
  // React warns when a shorthand changes beside its longhand, so a new picture gets a new element.
  return (
    <>
      {filter}
      <div key={JSON.stringify(painted)} className="picture" style={{ ...tintStyle, ...painted, ...style }} />
    </>
  );
}
