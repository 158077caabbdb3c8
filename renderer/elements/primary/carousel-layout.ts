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

const MAX_ITEMS_PER_SIDE = 40;

const translate = (x: number, y: number) => `translate(${x}px, ${y}px)`;
const rotateAbout = (x: number, y: number, degrees: number) =>
  `${translate(x, y)} rotate(${degrees}deg) ${translate(-x, -y)}`;

function rowLayout(props: Props, screen: Screen): CarouselLayout {
  const size = toPixels(props.size, screen);
  const item = toPixels(props.itemSize, screen);
  const isRow = props.type === 'horizontal';
  const along = isRow ? 0 : 1;
  const across = isRow ? 1 : 0;
  const screenAlong = isRow ? screen.width : screen.height;
  const screenAcross = isRow ? screen.height : screen.width;
  const alignment = ALIGNMENT[isRow ? props.itemVerticalAlignment : props.itemHorizontalAlignment];
  const spacing = size[along] / props.maxItemCount;
  const reflectionScale = alignment === 1 ? props.itemScale : 1;
  const reflection = isRow && props.reflections ? item[1] * reflectionScale : 0;
  const offsets = [size[0] * props.horizontalOffset, size[1] * props.verticalOffset] as const;
  const reach = (side: 0 | 1) => {
    const room =
      size[along] / 2 +
      (side ? -1 : 1) * offsets[along] +
      item[along] / 2 -
      Math.min(0, props.selectedItemMargins[side] * screenAlong);
    return Math.min(MAX_ITEMS_PER_SIDE, Math.ceil(room / spacing) + (props.itemLinearSpacing[side] < 0 ? 1 : 0));
  };
  return {
    before: reach(0),
    after: reach(1),
    anchor: isRow ? [0.5, alignment] : [alignment, 0.5],
    transformAt(distance) {
      const side = distance < 0 ? 0 : 1;
      const steps = Math.abs(distance);
      const growth = props.itemLinearSpacing[side];
      const spread = growth * spacing * (growth > 0 ? (steps * (steps + 1)) / 2 : steps ** 2);
      const main =
        (size[along] - item[along]) / 2 +
        Math.sign(distance) * (steps * spacing + spread + props.selectedItemMargins[side] * screenAlong);
      const cross =
        (size[across] - item[across] - reflection) * alignment - props.itemDiagonalOffset * screenAcross * distance;
      const x = isRow ? main : cross;
      const y = isRow ? cross : main;
      const offsetUnit = distance === 0 ? screenAlong : 0;
      const place = translate(
        x + offsets[0] + props.selectedItemOffset[0] * offsetUnit,
        y + offsets[1] + props.selectedItemOffset[1] * offsetUnit,
      );
      return `${place} ${rotateAbout(item[0] / 2, item[1] / 2, props.itemAxisRotation)}`;
    },
  };
}

function wheelLayout(props: Props, screen: Screen): CarouselLayout {
  const size = toPixels(props.size, screen);
  const [width, height] = toPixels(props.itemSize, screen);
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
  const pivot: Pair = [
    props.itemRotationOrigin[0] * width,
    props.itemAxisHorizontal ? 0 : props.itemRotationOrigin[1] * height,
  ];
  // A horizontal wheel is a vertical one turned a quarter, with its items turned back.
  const quarter = (degrees: number) => rotateAbout(width / 2, height / 2, isHorizontal ? degrees : 0);
  return {
    before: Math.floor(props.itemsBeforeCenter),
    after: Math.floor(props.itemsAfterCenter),
    anchor,
    transformAt(distance) {
      const angle = props.itemRotation * distance;
      const place = translate(x + size[0] * props.horizontalOffset, y + size[1] * props.verticalOffset);
      return `${place} ${quarter(-90)} ${rotateAbout(...pivot, angle)} rotate(${props.itemAxisHorizontal ? -angle : 0}deg) ${quarter(90)}`;
    },
  };
}

export const carouselLayout = (props: Props, screen: Screen): CarouselLayout =>
  props.type.endsWith('Wheel') ? wheelLayout(props, screen) : rowLayout(props, screen);

/** An item's size, as a multiple of the theme's `itemSize`. */
export function itemScaleAt({ type, itemScale, itemLinearScale }: Props, distance: number): number {
  if (distance === 0) return itemScale;
  if (type.endsWith('Wheel')) return 1;
  const side = distance < 0 ? 0 : 1;
  return Math.max(0, 1 + Math.abs(distance) * itemLinearScale[side]);
}

export function stackingAt({ itemStacking }: Props, distance: number): number {
  const isSelectedOnTop = itemStacking !== 'ascending' && itemStacking !== 'descending';
  if (distance === 0 && isSelectedOnTop) return 200;
  if (itemStacking === 'centered') return 100 - Math.abs(distance);
  return itemStacking.startsWith('ascending') ? 100 + distance : 100 - distance;
}

/** The shorter way from one item of a ring to another. Where both are as long, `direction` decides. */
export function shortestStep(from: number, to: number, count: number, direction: number): number {
  const forward = (to - from + count) % count;
  const isForward = forward * 2 === count ? direction > 0 : forward * 2 < count;
  return isForward ? forward : forward - count;
}
