import { closeSync, openSync, readSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { logUnlessMissing } from '../files/probe.ts';
import { nativePath } from '../files/raw-names.ts';
import type { Gamelist, GamelistContext } from './gamelist.ts';

/** By then the save has been answered, and a command that made one edit has ended. */
const PARSE_AFTER_MS = 100;
const CHUNK_BYTES = 262_144;

export interface DigestedGamelist {
  gamelist: Gamelist;
  digest: string;
}

/** It compares content, since some file systems keep times too coarsely for a stamp to show every change. */
function fileHolds(file: string, bytes: Buffer): boolean {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const descriptor = openSync(nativePath(file), 'r');
  try {
    let position = 0;
    for (let length = readSync(descriptor, chunk); length > 0; length = readSync(descriptor, chunk)) {
      if (!chunk.subarray(0, length).equals(bytes.subarray(position, position + length))) return false;
      position += length;
    }
    return position === bytes.length;
  } finally {
    closeSync(descriptor);
  }
}

/** Edits come in runs, so the gamelist that was just written is made ready for the next. */
export class LastSaved {
  #saved: DigestedGamelist | undefined;
  #timer: NodeJS.Timeout | undefined;

  keep(saved: DigestedGamelist): void {
    this.#saved = saved;
    this.#timer = setTimeout(() => saved.gamelist.parse(), PARSE_AFTER_MS).unref();
  }

  /** Gives it once, and only if the file still holds exactly that. */
  take(file: string, context: GamelistContext): DigestedGamelist | undefined {
    const saved = this.#saved;
    this.#saved = undefined;
    clearTimeout(this.#timer);
    if (saved?.gamelist.file !== file || !isDeepStrictEqual(saved.gamelist.context, context)) return undefined;
    try {
      return fileHolds(file, saved.gamelist.bytes) ? saved : undefined;
    } catch (error) {
      return logUnlessMissing(error);
    }
  }
}
