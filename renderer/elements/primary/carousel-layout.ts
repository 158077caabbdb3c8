import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import type { Screen } from '../../stores/screen.ts';
import { ALIGNMENT, toPixels } from '../common/geometry.ts';

type Props = PropsOf<'carousel'>;

export interface CarouselLayout {
  /** How many items to draw before and after the selected one. */
  before: number;
  after: number;
  /** The point of an item that stays put as it grows, from 0 to 1. */
  anchor: Pair;
  /** Moves an item's resting box from the carousel's corner. Every distance gives the same list of steps, so they animate. */
  transformAt(distance: number): string;
}

const shift = (x: number, y: number) => `translate(${x}px, ${y}px)`;
const turnAbout = (x: number, y: number, degrees: number) => `${shift(x, y)} rotate(${degrees}deg) ${shift(-x, -y)}`;

function rowLayout(props: Props, screen: Screen): CarouselLayout {
  const [size, item] = [toPixels(props.size, screen), toPixels(props.itemSize, screen)];
  const isRow = props.type === 'horizontal';
  const [along, across] = isRow ? ([0, 1] as const) : ([1, 0] as const);
  const [screenAlong, screenAcross] = isRow ? [screen.width, screen.height] : [screen.height, screen.width];
  const alignment = ALIGNMENT[isRow ? props.itemVerticalAlignment : props.itemHorizontalAlignment];
  const spacing = size[along] / props.maxItemCount;
  const reflection = isRow && props.reflections ? item[1] * (alignment === 1 ? props.itemScale : 1) : 0;
  const offsets = [size[0] * props.horizontalOffset, size[1] * props.verticalOffset] as const;
  const reach = (side: 0 | 1) => {
    const room =
      size[along] / 2 +
      (side ? -1 : 1) * offsets[along] +
      item[along] / 2 -
      Math.min(0, props.selectedItemMargins[side] * screenAlong);
    return Math.min(40, Math.ceil(room / spacing) + (props.itemLinearSpacing[side] < 0 ? 1 : 0));
  };
  return {
    before: reach(0),
    after: reach(1),
    anchor: isRow ? [0.5, alignment] : [alignment, 0.5],
    transformAt(distance) {
      const [side, steps] = [distance < 0 ? 0 : 1, Math.abs(distance)] as const;
      const growth = props.itemLinearSpacing[side];
      const spread = growth * spacing * (growth > 0 ? (steps * (steps + 1)) / 2 : steps ** 2);
      const main =
        (size[along] - item[along]) / 2 +
        Math.sign(distance) * (steps * spacing + spread + props.selectedItemMargins[side] * screenAlong);
      const cross =
        (size[across] - item[across] - reflection) * alignment - props.itemDiagonalOffset * screenAcross * distance;
      const [x, y] = isRow ? [main, cross] : [cross, main];
      const nudge = distance === 0 ? screenAlong : 0;
      const place = shift(
        x + offsets[0] + props.selectedItemOffset[0] * nudge,
        y + offsets[1] + props.selectedItemOffset[1] * nudge,
      );
      return `${place} ${turnAbout(item[0] / 2, item[1] / 2, props.itemAxisRotation)}`;
    },
  };
}

function wheelLayout(props: Props, screen: Screen): CarouselLayout {
  const [size, [width, height]] = [toPixels(props.size, screen), toPixels(props.itemSize, screen)];
  const isHorizontal = props.type === 'horizontalWheel';
  const anchor: Pair = [
    isHorizontal ? 0.5 : ALIGNMENT[props.itemHorizontalAlignment],
    ALIGNMENT[props.itemVerticalAlignment],
  ];
  // The selected item, at its full size, is what is aligned in the carousel.
  const aligned = (room: number, length: number, wheel: number, own: number) =>
    (room - length) * wheel + length * (props.itemScale - 1) * (own - wheel);
  const x = isHorizontal
    ? (size[0] - width) / 2
    : aligned(size[0], width, ALIGNMENT[props.wheelHorizontalAlignment], anchor[0]);
  const y = isHorizontal
    ? aligned(size[1], height, ALIGNMENT[props.wheelVerticalAlignment], anchor[1])
    : (size[1] - height) / 2;
  const hub: Pair = [
    props.itemRotationOrigin[0] * width,
    props.itemAxisHorizontal ? 0 : props.itemRotationOrigin[1] * height,
  ];
  // A horizontal wheel is a vertical one turned a quarter, with its items turned back.
  const quarter = (degrees: number) => turnAbout(width / 2, height / 2, isHorizontal ? degrees : 0);
  return {
    before: Math.floor(props.itemsBeforeCenter),
    after: Math.floor(props.itemsAfterCenter),
    anchor,
    transformAt(distance) {
      const angle = props.itemRotation * distance;
      const place = shift(x + size[0] * props.horizontalOffset, y + size[1] * props.verticalOffset);
      return `${place} ${quarter(-90)} ${turnAbout(...hub, angle)} rotate(${props.itemAxisHorizontal ? -angle : 0}deg) ${quarter(90)}`;
    },
  };
}

export const carouselLayout = (props: Props, screen: Screen): CarouselLayout =>
  (props.type.endsWith('Wheel') ? wheelLayout : rowLayout)(props, screen);

/** An item's size, as a multiple of the theme's `itemSize`. */
export function itemScaleAt({ type, itemScale, itemLinearScale }: Props, distance: number): number {
  if (distance === 0) return itemScale;
  return Math.max(0, 1 + (type.endsWith('Wheel') ? 0 : Math.abs(distance) * itemLinearScale[distance < 0 ? 0 : 1]));
}

export function stackingAt({ itemStacking }: Props, distance: number): number {
  if (distance === 0 && !['ascending', 'descending'].includes(itemStacking)) return 200;
  return (
    100 +
    (itemStacking === 'centered' ? -Math.abs(distance) : itemStacking.startsWith('ascending') ? distance : -distance)
  );
}
