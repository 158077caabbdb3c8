import { join } from 'node:path';
import type { Folders } from '../settings/folders.ts';

export interface LibraryOptions {
  folders: Folders;
  /** `only` lists what the gamelists name without scanning; `ignored` neither reads nor writes them. */
  gamelistMode: 'normal' | 'only' | 'ignored';
}

/** Each way of reading the library has an index of its own, so that one command's flags never change another's view. */
export function indexFileOf({ folders, gamelistMode }: LibraryOptions): string {
  return join(folders.cache, gamelistMode === 'normal' ? 'library.db' : `library-gamelist-${gamelistMode}.db`);
}
