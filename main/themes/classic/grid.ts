import type { RawElement } from '../parsing/source.ts';
import { type ElementBuilder, lastProperty, pairOf } from './element-builder.ts';
import type { ViewBuilder } from './view-builder.ts';

type Pair = [number, number];

/** These are the three elements by which a classic theme describes its grid. */
interface ThemedGrid {
  grid: RawElement | undefined;
  tile: RawElement | undefined;
  selectedTile: RawElement | undefined;
}

const pairIn = (element: RawElement | undefined, name: string, initial: string): Pair =>
  pairOf(lastProperty(element, name)?.text ?? initial);

const perAxis = (valueFor: (axis: 0 | 1) => number): Pair => [valueFor(0), valueFor(1)];

const backgroundColorOf = (tile: RawElement | undefined) =>
  lastProperty(tile, 'backgroundCenterColor') ?? lastProperty(tile, 'backgroundColor');

function setLayout(grid: ElementBuilder, themed: ThemedGrid, screenHeight: number): void {
  const pos = grid.pair('pos');
  const size = grid.pair('size');
  const margin = pairIn(themed.grid, 'margin', '0.07 0.07');
  const padding = pairIn(themed.grid, 'padding', '0 0');
  const tileCounts = pairIn(themed.grid, 'autoLayout', '0 0');
  const tileSize = pairIn(themed.tile, 'size', '0.22 0.22');
  const itemSize = perAxis((axis) => {
    if (tileCounts[axis] <= 0) return tileSize[axis];
    const room = size[axis] - 2 * padding[axis] + margin[axis];
    return room / tileCounts[axis] - margin[axis];
  });
  const [width, height] = itemSize;
  const [autoZoom] = pairIn(themed.grid, 'autoLayoutSelectedZoom', '1');
  const [selectedWidth] = pairIn(themed.selectedTile, 'size', `${width * 1.2} 0`);
  const zoom = tileCounts[0] > 0 ? autoZoom : selectedWidth / width;
  // The scene's grid keeps room for the selected tile inside its edges, where the classic one spills over them.
  const overflow = perAxis((axis) => (itemSize[axis] * Math.max(0, zoom - 1)) / 2 - padding[axis]);
  const [, tilePaddingPixels] = pairIn(themed.tile, 'padding', '16 16');
  grid.set({
    pos: perAxis((axis) => pos[axis] - overflow[axis]).join(' '),
    size: perAxis((axis) => size[axis] + 2 * overflow[axis] + 1e-4).join(' '),
    itemSize: itemSize.join(' '),
    itemSpacing: margin.join(' '),
    itemScale: zoom,
    fractionalRows: 'true',
    selectorLayer: 'middle',
    imageRelativeScale: 1 - (2 * tilePaddingPixels) / (height * screenHeight),
  });
}

function setTileStyle(grid: ElementBuilder, { tile, selectedTile }: ThemedGrid): void {
  const backgroundImage = lastProperty(tile, 'backgroundImage');
  grid
    .set({
      imageColor: 'AAAAAABB',
      imageSelectedColor: 'FFFFFFFF',
      backgroundColor: 'AAAAEEFF',
      selectorColor: 'FFFFFFFF',
      backgroundCornerRadius: 0.01,
      selectorCornerRadius: 0.01,
    })
    .setProperty('imageColor', lastProperty(tile, 'imageColor'))
    .setProperty('imageSelectedColor', lastProperty(selectedTile, 'imageColor'))
    .setProperty('backgroundImage', backgroundImage)
    .setProperty('selectorImage', lastProperty(selectedTile, 'backgroundImage') ?? backgroundImage)
    .setProperty('backgroundColor', backgroundColorOf(tile))
    .setProperty('selectorColor', backgroundColorOf(selectedTile));
}

export function addGrid(view: ViewBuilder): void {
  const themed: ThemedGrid = {
    grid: view.themed('imagegrid', 'gamegrid'),
    tile: view.themed('gridtile', 'default'),
    selectedTile: view.themed('gridtile', 'selected'),
  };
  const grid = view.add('grid', 'gamegrid').set({
    pos: '0.1 0.1',
    size: '0.8 0.8',
    zIndex: 20,
    imageType: 'cover, image',
    defaultImage: ':/cartridge.svg',
    defaultFolderImage: ':/folder.svg',
  });
  grid.apply(themed.grid);
  setLayout(grid, themed, view.screen[1]);
  setTileStyle(grid, themed);
}
