const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  mm: 96 / 25.4,
  cm: 96 / 2.54,
  in: 96,
};

const attributeOf = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(tag)?.[2];

/** Gives undefined for a length that is zero, relative or absent. */
function pixelsIn(length = ''): number | undefined {
  const [, number, unit = ''] = /^\s*([\d.e+]+?)([a-z]{2})?\s*$/.exec(length) ?? [];
  const pixels = Number(number) * (PIXELS_PER_UNIT[unit] ?? 0);
  return pixels > 0 ? pixels : undefined;
}

function sizeOf(tag: string, viewBox: number[] | undefined): { width: number; height: number } {
  const width = pixelsIn(attributeOf(tag, 'width'));
  const height = pixelsIn(attributeOf(tag, 'height'));
  if (width && height) return { width, height };
  return { width: viewBox?.[2] ?? 100, height: viewBox?.[3] ?? 100 };
}

/** Gives an opening `<svg` tag a size, a view box and its namespaces. */
export function normalizeSvgTag(tag: string): string {
  const viewBox = attributeOf(tag, 'viewBox')
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  const { width, height } = sizeOf(tag, viewBox);
  const viewBoxRatio = (viewBox?.[2] ?? 1) / (viewBox?.[3] ?? 1);
  // Stretching would distort a drawing whose size differs in shape from its view box.
  const keepsRatio = viewBox !== undefined && Math.abs(width / height / viewBoxRatio - 1) > 0.01;
  // Browsers round an image's own size to whole pixels, which would bend a small one's proportions.
  const isWholePixels = Number.isInteger(width) && Number.isInteger(height);
  const scale = isWholePixels ? 1 : Math.max(1, 1000 / Math.max(width, height));
  return [
    tag.replace(/\s(width|height|preserveAspectRatio)\s*=\s*(["']).*?\2/gs, ''),
    `width="${width * scale}" height="${height * scale}"`,
    keepsRatio ? '' : 'preserveAspectRatio="none"',
    viewBox ? '' : `viewBox="0 0 ${width} ${height}"`,
    attributeOf(tag, 'xmlns') ? '' : 'xmlns="http://www.w3.org/2000/svg"',
    attributeOf(tag, 'xmlns:xlink') ? '' : 'xmlns:xlink="http://www.w3.org/1999/xlink"',
  ].join(' ');
}
