import { join } from 'node:path';
import { loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folderWith, picture } from '../../../test-support/files.ts';
import { compose } from './compositor.ts';
import { readRecipe } from './recipe.ts';
import { painted, pixelsOf } from './surface.ts';

const CLEAR = [0, 0, 0, 0];
const ORANGE = [200, 100, 50, 255];
const BLUE = [0, 0, 255, 255];
const GREEN = [0, 255, 0, 255];
const BLACK = [0, 0, 0, 255];

const drawn = (width, height, ...blocks) =>
  painted({ width, height }, (context) => {
    for (const [color, ...box] of blocks) {
      context.fillStyle = color;
      context.fillRect(...box);
    }
  }).encodeSync('png');

const folder = folderWith({
  'cover.png': picture('#c86432', 40, 40),
  'screenshot.png': drawn(40, 40, ['#f00', 0, 0, 20, 40], ['#00f', 20, 0, 20, 40]),
  'marquee.png': drawn(60, 30, ['#0f0', 10, 10, 40, 10]),
  'resources/left.png': drawn(2, 1, ['#0f0', 0, 0, 1, 1]),
  'resources/top.png': drawn(40, 40, ['#0f0', 0, 0, 40, 10]),
});
const media = Object.fromEntries(['cover', 'screenshot', 'marquee'].map((type) => [type, join(folder, `${type}.png`)]));

async function render(output, pictures = media) {
  const problems = [];
  const file = join(
    folderWith({ 'artwork.xml': `<artwork>\n${output}</artwork>`, resources: { link: join(folder, 'resources') } }),
    'artwork.xml',
  );
  const recipe = readRecipe(file, problems);
  const png = await compose(recipe, recipe.outputs[0].step, pictures, problems);
  if (!png) return undefined;
  const image = await loadImage(png);
  const { data, width, height } = pixelsOf(painted(image, (context) => context.drawImage(image, 0, 0)));
  const at = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
  const heightAt = (x) => Array.from({ length: height }, (_, y) => at(x, y)[3] / 255).reduce((a, b) => a + b);
  return { at, heightAt, size: [width, height], problems, mediaType: recipe.outputs[0].mediaType };
}

/** A 40 by 40 layer in the corner of a 100 by 100 picture. */
const withEffect = (effect, resource = 'cover') =>
  render(`<output type="screenshot" width="100" height="100"><layer resource="${resource}">${effect}</layer></output>`);
const near = (color) => color.map((channel) => expect.closeTo(channel, -0.8));

describe('the effect', () => {
  test.each([
    ['<balance red="-100" green="20" blue="255"/>', [100, 120, 255, 255]],
    ['<brightness value="60"/>', [255, 160, 110, 255]],
    ['<contrast value="50"/>', [255, 148, 74, 255]],
    ['<colorize hue="240"/>', [59, 59, 176, 255]],
    ['<colorize hue="10" saturation="-127"/>', [118, 118, 118, 255]],
    ['<hue value="120"/>', [50, 200, 100, 255]],
    ['<saturation value="-255"/>', [125, 125, 125, 255]],
    ['<opacity value="50"/>', [200, 100, 50, 128]],
  ])('%s turns orange into %j', async (effect, color) =>
    expect((await withEffect(effect)).at(20, 20)).toEqual(near(color)),
  );

  test('blur mixes neighbours, and keeps the edge solid', async () => {
    const { at } = await withEffect('<blur softness="4"/>', 'screenshot');
    expect(at(0, 20)).toEqual(near([255, 0, 0, 255]));
    expect(at(39, 20)).toEqual(near(BLUE));
    expect(Math.min(at(19, 20)[0], at(19, 20)[2])).toBeGreaterThan(90);
  });

  test('frame lies over the layer, stretched or at its own place', async () => {
    const { at } = await withEffect('<frame file="top.png"/>');
    const placed = await withEffect('<frame file="top.png" y="20" width="20"/>');
    expect(at(30, 5)).toEqual(GREEN);
    expect(at(30, 25)).toEqual(ORANGE);
    expect(placed.at(5, 22)).toEqual(GREEN);
    expect(placed.at(30, 22)).toEqual(ORANGE);
    expect(placed.at(5, 5)).toEqual(ORANGE);
  });

  test('mask keeps only what is under its opaque part', async () => {
    const { at } = await withEffect('<mask file="top.png" x="10" y="10" width="20" height="20"/>');
    expect(at(15, 12)).toEqual(ORANGE);
    expect(at(15, 25)).toEqual(CLEAR);
    expect(at(5, 12)).toEqual(CLEAR);
    expect(at(35, 35)).toEqual(CLEAR);
  });

  test('rounded cuts the corners', async () => {
    const { at } = await withEffect('<rounded radius="12"/>');
    expect(at(1, 1)).toEqual(CLEAR);
    expect(at(38, 38)).toEqual(CLEAR);
    expect(at(20, 0)).toEqual(ORANGE);
    expect(at(0, 20)).toEqual(ORANGE);
  });

  test('stroke grows the layer by an outline, in a colour of its own or the average', async () => {
    const [{ at }, mixed, average] = await Promise.all(
      ['color="#0f0"', 'blue="255"', ''].map((color) => withEffect(`<stroke width="5" ${color}/>`, 'screenshot')),
    );
    expect(at(0, 0)).toEqual(GREEN);
    expect(at(49, 25)).toEqual(GREEN);
    expect(at(40, 25)).toEqual(BLUE);
    expect(at(50, 25)).toEqual(CLEAR);
    expect(mixed.at(2, 2)).toEqual(BLUE);
    expect(average.at(2, 2)).toEqual(near([128, 0, 128, 255]));
  });

  test('shadow falls down and to the right, and fades with its softness', async () => {
    const [{ at }, soft] = await Promise.all(
      [0, 6].map((softness) => withEffect(`<shadow distance="10" softness="${softness}" opacity="60"/>`)),
    );
    expect(at(20, 20)).toEqual(ORANGE);
    expect(at(45, 45)).toEqual(near([0, 0, 0, 153]));
    expect(at(45, 5)).toEqual(CLEAR);
    expect(at(52, 30)).toEqual(CLEAR);
    expect(soft.at(44, 30)[3]).toBeGreaterThan(soft.at(49, 30)[3]);
    expect(soft.at(52, 30)[3]).toBeGreaterThan(0);
  });

  test('scanlines darken every third row, or draw a picture', async () => {
    const { at } = await withEffect('<scanlines mode="multiply"/>');
    const own = await withEffect('<scanlines file="top.png" mode="multiply" scale="2"/>');
    expect(at(5, 1)).toEqual(ORANGE);
    expect(at(5, 2)).toEqual(BLACK);
    expect(at(5, 3)).toEqual(ORANGE);
    expect(at(5, 5)).toEqual(BLACK);
    expect(own.at(5, 15)).toEqual([0, 100, 0, 255]);
    expect(own.at(5, 25)).toEqual(ORANGE);
  });

  test('rotate turns in the plane, or in depth with perspective', async () => {
    const { at } = await withEffect('<rotate degrees="90"/>', 'screenshot');
    expect(at(20, 5)).toEqual([255, 0, 0, 255]);
    expect(at(20, 35)).toEqual(BLUE);
    const large = (axis) =>
      render(
        `<output type="cover" width="500" height="500"><layer resource="cover" width="400"><rotate degrees="-60" axis="${axis}"/></layer></output>`,
      );
    const y = await large('y');
    const x = await large('x');
    expect([y.heightAt(0), y.heightAt(148), y.heightAt(152), x.heightAt(200), x.at(20, 1), x.at(20, 146)]).toEqual([
      ...near([400, 300, 0, 149]),
      ORANGE,
      CLEAR,
    ]);
  });

  test('gamebox sets a spine with the logo beside a front that recedes', async () => {
    const { at, heightAt } = await render(
      '<output type="cover" width="500" height="500"><layer resource="cover" width="400"><gamebox side="wheel" rotate="90"/></layer></output>',
    );
    const spine = at(14, 40);
    const label = at(14, 200);
    const front = at(170, 200);
    expect(heightAt(0)).toBeLessThan(heightAt(28));
    expect(heightAt(30)).toEqual(expect.closeTo(400, -1));
    expect(heightAt(310)).toBeLessThan(345);
    expect(heightAt(330)).toBe(0);
    expect(spine[0] < 170 && spine[0] > spine[1]).toBe(true);
    expect(label[1] > 150 && label[0] === 0).toBe(true);
    expect(front).toEqual(near(ORANGE));
  });
});

describe('a layer', () => {
  test.each([
    ['multiply', [0, 0, 50, 255]],
    ['screen', [200, 100, 255, 255]],
    ['overlay', [145, 0, 100, 255]],
    ['darken', [0, 0, 50, 255]],
    ['lighten', [200, 100, 255, 255]],
    ['difference', [200, 100, 205, 255]],
    ['exclusion', [200, 100, 205, 255]],
    ['colordodge', [200, 100, 255, 255]],
    ['colorburn', [0, 0, 50, 255]],
    ['hardlight', BLUE],
    ['softlight', [157, 39, 113, 255]],
    ['xor', CLEAR],
    ['sourcein', BLUE],
    ['destinationin', ORANGE],
    ['sourceout', CLEAR],
    ['destinationout', CLEAR],
    ['sourceatop', BLUE],
    ['destinationatop', ORANGE],
  ])('in the mode %s blends blue with orange, and leaves the rest alone', async (mode, color) => {
    const { at } = await withEffect(`<layer resource="screenshot" mode="${mode}" y="20"/>`);
    expect(at(30, 30)).toEqual(near(color));
    expect(at(30, 10)).toEqual(ORANGE);
  });

  test('is trimmed, scaled and aligned in its parent, with no regard to its shadow', async () => {
    const { at, size, mediaType } = await render(`<output type="screenshot" width="200" height="100">
      <layer width="100" height="100" align="right">
        <layer resource="wheel" width="80" align="center" valign="bottom" y="-10" opacity="50"><shadow distance="5" softness="0" opacity="0"/></layer>
      </layer></output>`);
    expect(size).toEqual([200, 100]);
    expect(mediaType).toBe('miximage');
    expect(at(110, 70)).toEqual(near([0, 255, 0, 128]));
    expect(at(189, 89)).toEqual(near([0, 255, 0, 128]));
    expect(at(109, 80)).toEqual(CLEAR);
    expect(at(190, 80)).toEqual(CLEAR);
    expect(at(150, 90)).toEqual(CLEAR);
  });
});

describe('an output', () => {
  test.each([
    ['', [60, 30]],
    ['height="60"', [120, 60]],
    ['width="30" height="30"', [30, 30]],
    ['width="30" height="30" aspect="keep"', [30, 15]],
    ['width="30" height="30" aspect="keepexpand"', [60, 30]],
    ['mpixels="0.02" width="5"', [200, 100]],
  ])('with %s has the size %j', async (size, expected) =>
    expect(await render(`<output type="cover" resource="wheel" ${size}/>`)).toMatchObject({
      size: expected,
      mediaType: 'cover',
    }),
  );

  test('is not made for a game without its pictures', async () =>
    expect(
      await render('<output type="cover"><layer resource="wheel"/><layer resource="top.png"/></output>', {
        cover: media.cover,
      }),
    ).toBeUndefined());

  test('reports each fault with its line, and draws the rest', async () => {
    const { at, problems } = await withEffect('\n<glow/>\n<rounded radius="big"/>\n<frame file="gone.png"/>');
    expect(at(0, 0)).toEqual(ORANGE);
    expect(problems.map(({ line }) => line)).toEqual([3, 4, 4, 2]);
  });

  test('is drawn whatever numbers its effects are given', () => {
    const effect = fc.constantFrom(
      'rotate axis="y" degrees',
      'rotate axis="x" degrees',
      'rotate degrees',
      'rounded radius',
      'blur softness',
      'contrast value',
      'hue value',
      'gamebox side="wheel" rotate',
      'scanlines scale',
    );
    const number = fc.oneof(fc.integer({ min: -400, max: 400 }), fc.constantFrom(0, 90, 180, 259));
    return fc.assert(
      fc.asyncProperty(effect, number, async (start, value) => {
        expect(await withEffect(`<${start}="${value}"/>`)).toMatchObject({ size: [100, 100], problems: [] });
      }),
      { numRuns: 60 },
    );
  });
});
