import { type CSSProperties, useLayoutEffect, useRef } from 'react';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { hasGradient, type Tint } from './tint.tsx';

/** Below this scale, plain interpolation skips pixels, and the slower kind is needed. */
const MIN_BILINEAR_SCALE = 0.5;

interface Props {
  bitmap: ImageBitmap;
  /** In CSS pixels. */
  size: Pair;
  tint: Tint;
  cropPos: Pair | undefined;
  style: CSSProperties;
}

function drawBitmap(context: CanvasRenderingContext2D, { bitmap, cropPos, tint }: Props): void {
  const { width, height } = context.canvas;
  const scales = [width / bitmap.width, height / bitmap.height];
  const coveringScale = Math.max(...scales);
  context.imageSmoothingEnabled = tint.interpolation !== 'nearest';
  context.imageSmoothingQuality = Math.min(...scales) < MIN_BILINEAR_SCALE ? 'medium' : 'low';
  if (!cropPos) {
    context.drawImage(bitmap, 0, 0, width, height);
    return;
  }
  const fullWidth = bitmap.width * coveringScale;
  const fullHeight = bitmap.height * coveringScale;
  const left = (width - fullWidth) * cropPos[0];
  const top = (height - fullHeight) * cropPos[1];
  context.drawImage(bitmap, left, top, fullWidth, fullHeight);
}

function fillGradient(context: CanvasRenderingContext2D, from: string, to: string, isVertical: boolean): void {
  const { width, height } = context.canvas;
  const gradient = context.createLinearGradient(0, 0, isVertical ? 0 : width, isVertical ? height : 0);
  gradient.addColorStop(0, from);
  gradient.addColorStop(1, to);
  context.fillStyle = gradient;
  context.fillRect(0, 0, width, height);
}

function paint(context: CanvasRenderingContext2D, props: Props): void {
  drawBitmap(context, props);
  if (!hasGradient(props.tint)) return;
  const { color = '#ffffffff', colorEnd = color, gradientType } = props.tint;
  const isVertical = gradientType === 'vertical';
  // The gradient's colour is multiplied in, and then its alpha and the picture's cut the result out.
  context.globalCompositeOperation = 'multiply';
  fillGradient(context, color.slice(0, 7), colorEnd.slice(0, 7), isVertical);
  context.globalCompositeOperation = 'destination-in';
  fillGradient(context, color, colorEnd, isVertical);
  drawBitmap(context, props);
}

const toDevicePixels = (length: number) => Math.max(1, Math.round(length * devicePixelRatio));

/** A bitmap on a canvas that has one pixel for each of the screen's. */
export function BitmapCanvas({ url, ...props }: Props & { url: string }) {
  const element = useRef<HTMLCanvasElement>(null);
  const { bitmap, size, tint, cropPos, style } = props;
  const width = toDevicePixels(size[0]);
  const height = toDevicePixels(size[1]);
  const gradient = hasGradient(tint) && [tint.color, tint.colorEnd, tint.gradientType];
  const look = JSON.stringify([gradient, cropPos, tint.interpolation]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `look` stands for the other props that are painted.
  useLayoutEffect(() => {
    const canvas = element.current;
    if (!canvas) return;
    const repaint = () => {
      canvas.width = width;
      canvas.height = height;
      const context = canvas.getContext('2d');
      if (context) paint(context, props);
    };
    repaint();
    // A graphics driver that restarts, as one may after a game, leaves the canvas blank.
    canvas.addEventListener('contextrestored', repaint);
    return () => {
      canvas.removeEventListener('contextrestored', repaint);
      // This frees its pixels now, rather than at some later garbage collection.
      canvas.width = 0;
    };
  }, [bitmap, width, height, look]);
  return <canvas ref={element} className="picture" data-src={url} style={style} />;
}
