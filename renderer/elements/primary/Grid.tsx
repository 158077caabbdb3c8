import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import type { Pair } from '../../../preload/contract/theme/properties.ts';
import { type Screen, useScreen } from '../../stores/screen.ts';
import { t } from '../../text.ts';
import { useFrame } from '../common/frame.ts';
import { fill, placement, toPixels, toSquarePixels } from '../common/geometry.ts';
import { Picture } from '../pictures/Picture.tsx';
import { range, useItems } from './items.ts';
import { useNavigation } from './navigation.ts';
import { useIsSmallStep } from './small-step.ts';
import { Tile } from './Tile.tsx';

type Props = PropsOf<'grid'>;

const MIN_ITEM_PIXELS = 24;

function gridLayout(props: Props, screen: Screen) {
  const each = (of: (axis: 0 | 1) => number): Pair => [of(0), of(1)];
  const size = toPixels(props.size, screen);
  const item = each((axis) => Math.max(MIN_ITEM_PIXELS, toSquarePixels(props.itemSize, screen)[axis]));
  const growth = each((axis) => (item[axis] * Math.max(0, props.itemScale - 1)) / 2);
  const gap = props.itemSpacing ? toSquarePixels(props.itemSpacing, screen) : growth;
  const margin: Pair = props.scaleInwards ? [0, 0] : growth;
  const pitch = each((axis) => item[axis] + gap[axis]);
  const fitting = each((axis) => (size[axis] - 2 * margin[axis] + gap[axis] + 0.01) / pitch[axis]);
  const rows = Math.max(1, props.fractionalRows ? fitting[1] : Math.floor(fitting[1]));
  const height = props.fractionalRows || size[1] <= item[1] ? size[1] : rows * pitch[1] + 2 * margin[1] - gap[1];
  return { size, item, margin, pitch, rows, height, columns: Math.max(1, Math.floor(fitting[0])) };
}

/** What lies behind every tile, or marks the selected one: a picture, a colour, or a picture in a colour. */
function TileBackground({ props, part, zoom }: { props: Props; part: 'background' | 'selector'; zoom: number }) {
  const { width } = useScreen();
  const [url, color, colorEnd, gradientType] = [
    props[`${part}Image`],
    props[`${part}Color`],
    props[`${part}ColorEnd`],
    props[`${part}GradientType`],
  ];
  if (!url && !color) return null;
  const style = {
    inset: `${(1 - props[`${part}RelativeScale`]) * 50}%`,
    borderRadius: props[`${part}CornerRadius`] * width * zoom,
  };
  return (
    <div
      style={{
        position: 'absolute',
        overflow: 'hidden',
        ...style,
        background: !url && color ? fill(color, colorEnd, gradientType) : undefined,
      }}
    >
      {url && <Picture url={url} tint={{ color, colorEnd, gradientType }} />}
    </div>
  );
}

export function Grid(props: Props) {
  const screen = useScreen();
  const { view } = useFrame();
  const { count, cursor, at, optionProps } = useItems(props);
  const { size, item, margin, pitch, rows, height, columns } = gridLayout(props, screen);
  const cursorRow = Math.floor(cursor / columns);
  const scrolled = Math.max(0, cursorRow - (rows - 1));
  const glides = useIsSmallStep(cursorRow) && props.rowTransitions === 'animate';
  useNavigation({ axis: 'grid', columns, page: columns * Math.floor(rows), reach: columns * (Math.ceil(rows) + 1) });

  const zoom = Math.max(1, props.itemScale);
  const shown = range(
    Math.max(0, Math.floor(scrolled) - 1) * columns,
    Math.min(count, Math.ceil(scrolled + rows + 1) * columns),
  );
  return (
    <div
      role="listbox"
      aria-label={view === 'system' ? t('Systems') : t('Games')}
      className="primary"
      style={{ ...placement(props, screen, size), height }}
    >
      <div
        className={`strip ${glides ? 'animates-position' : ''} ${props.itemTransitions === 'animate' ? 'animates-items' : ''}`}
        style={{ transform: `translateY(${-scrolled * pitch[1]}px)` }}
      >
        {shown.map((index) => {
          const [column, row, isSelected, entry] = [
            index % columns,
            Math.floor(index / columns),
            index === cursor,
            at(index),
          ];
          const inwards = (isFirst: boolean, isLast: boolean) =>
            !props.scaleInwards ? 0.5 : isFirst ? 0 : isLast ? 1 : 0.5;
          const origin = [
            inwards(column === 0, column === columns - 1),
            inwards(row === 0, row * pitch[1] + (item[1] * (1 + zoom)) / 2 > size[1]),
          ] as const;
          const selector = (layer: string) =>
            isSelected && props.selectorLayer === layer && <TileBackground props={props} part="selector" zoom={zoom} />;
          const style = {
            left: margin[0] + column * pitch[0] - item[0] * (zoom - 1) * origin[0],
            top: margin[1] + row * pitch[1] - item[1] * (zoom - 1) * origin[1],
            width: item[0] * zoom,
            height: item[1] * zoom,
            transformOrigin: `${origin[0] * 100}% ${origin[1] * 100}%`,
            transform: `scale(${(isSelected ? props.itemScale : 1) / zoom})`,
            opacity: entry.opacity * (isSelected ? 1 : props.unfocusedItemOpacity),
            zIndex: Number(isSelected),
          };
          return (
            <div key={index} {...optionProps(index)} className="item" style={style}>
              {selector('bottom')}
              <TileBackground props={props} part="background" zoom={zoom} />
              {selector('middle')}
              <Tile
                props={props}
                item={entry}
                isSelected={isSelected}
                size={[style.width, style.height]}
                zoom={zoom}
                imageScale={props.imageRelativeScale}
              />
              {selector('top')}
            </div>
          );
        })}
      </div>
    </div>
  );
}
