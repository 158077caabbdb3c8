import { join, posix } from 'node:path';
import { BUILT_IN_FONTS, builtInFontUrl } from '../../../preload/contract/theme/built-ins.ts';
import { digest } from '../../files/digest.ts';
import { builtFile } from '../../program.ts';
import type { RawProperty } from '../parsing/source.ts';
import type { ThemeFolder } from '../parsing/theme-folder.ts';

const REFERENCE_SIZE = 200;
const ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));

/** The measures are in em. */
export interface FontMetrics {
  /** The tallest ASCII glyph, which EmulationStation spaces its lines by. */
  glyphHeight: number;
  widthOf(text: string): number;
}

export type MeasureFont = (fontPath: RawProperty | undefined) => FontMetrics;

const cache = new Map<string, FontMetrics>();

/** The classic views lay themselves out by the size of their text, so that must be known here to give a plain scene. */
export async function fontMeasurer(folder: ThemeFolder): Promise<MeasureFont> {
  const { createCanvas, GlobalFonts } = await import('@napi-rs/canvas');
  return (raw) => {
    const path = raw && !raw.text.startsWith(':/') ? folder.pathOf(raw.text, raw.file) : undefined;
    const own = path && folder.find(path);
    const builtIn =
      BUILT_IN_FONTS[posix.basename(raw?.text ?? '')] ?? BUILT_IN_FONTS['opensans_hebrew_condensed_regular.ttf'];
    const file = own ?? builtFile(join('renderer', builtInFontUrl(builtIn?.file ?? '')));
    const tracking = own ? 0 : (builtIn?.tracking ?? 0);
    const cached = cache.get(file);
    if (cached) return cached;
    const family = `theme-${digest(file)}`;
    GlobalFonts.registerFromPath(file, family);
    const context = createCanvas(1, 1).getContext('2d');
    context.font = `${REFERENCE_SIZE}px "${family}"`;
    const heights = ASCII.map((character) => context.measureText(character)).map(
      (box) => box.actualBoundingBoxAscent + box.actualBoundingBoxDescent,
    );
    const metrics = {
      glyphHeight: Math.max(...heights) / REFERENCE_SIZE || 1,
      widthOf: (text: string) => context.measureText(text).width / REFERENCE_SIZE + tracking * text.length,
    };
    cache.set(file, metrics);
    return metrics;
  };
}
