import { hasRawBytes } from '../files/raw-names.ts';
import type { ExportedGame, ExportedSystem } from './gather.ts';

/** One other frontend's way of writing a library down. */
export interface ExportFormat {
  /** Whether the format has a way to name this game. */
  canName(game: ExportedGame): boolean;
  /** Gives the contents by path below the output folder. It is given only games that it can name. */
  filesFor(systems: ExportedSystem[]): Map<string, string>;
}

/** Whether a path comes back the same from a line of UTF-8 text that is trimmed. */
export const fitsOnLine = (path: string): boolean => !/[\r\n]/.test(path) && !hasRawBytes(path) && path === path.trim();

export const oneLine = (text: string): string => text.replace(/\s*[\r\n]\s*/g, ' ').trim();

export const asFileName = (name: string): string => name.replace(/[<>:"/\\|?*\p{Cc}]|^\./gu, '_');

export const linesToText = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');
