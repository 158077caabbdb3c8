import type { PropsOf } from '../../../preload/contract/theme/elements.ts';
import { useScreen } from '../../stores/screen.ts';
import { t } from '../../text.ts';
import { useFrame } from '../common/frame.ts';
import { fill, placement } from '../common/geometry.ts';
import { Picture } from '../pictures/Picture.tsx';
import { gridCell, gridLayout, gridWindow } from './grid-layout.ts';
import { range, useItems } from './items.ts';
import { useNavigation } from './navigation.ts';
import { useIsSmallStep } from './small-step.ts';
import { Tile } from './Tile.tsx';

type Props = PropsOf<'grid'>;

/** What lies behind every tile, or marks the selected one: a picture, a colour, or a picture in a colour. */
function TileBackground({ props, part, zoom }: { props: Props; part: 'background' | 'selector'; zoom: number }) {
  const { width } = useScreen();
  const url = props[`${part}Image`];
  const color = props[`${part}Color`];
  const colorEnd = props[`${part}ColorEnd`];
  const gradientType = props[`${part}GradientType`];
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
  const { count, cursor, itemAt, optionProps } = useItems(props);
  const layout = gridLayout(props, screen);
  const { size, pitch, rows, height, columns } = layout;
  const { scrolledRows, from, to } = gridWindow(layout, cursor, count);
  const animatesRows = useIsSmallStep(Math.floor(cursor / columns)) && props.rowTransitions === 'animate';
  useNavigation({ axis: 'grid', columns, page: columns * Math.floor(rows), reach: columns * (Math.ceil(rows) + 1) });

  const zoom = Math.max(1, props.itemScale);
  return (
    <div
      role="listbox"
      aria-label={view === 'system' ? t('Systems') : t('Games')}
      className="primary"
      style={{ ...placement(props, screen, size), height }}
    >
      <div
        className={`strip ${animatesRows ? 'animates-position' : ''} ${props.itemTransitions === 'animate' ? 'animates-items' : ''}`}
        style={{ transform: `translateY(${-scrolledRows * pitch[1]}px)` }}
      >
        {range(from, to).map((index) => {
          const entry = itemAt(index);
          const isSelected = index === cursor;
          const { box, origin } = gridCell(props, layout, index);
          const selector = (layer: string) =>
            isSelected && props.selectorLayer === layer && <TileBackground props={props} part="selector" zoom={zoom} />;
          const style = {
            ...box,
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
