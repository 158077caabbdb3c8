import type { Folders } from '../settings/folders.ts';

export interface LibraryOptions {
  folders: Folders;
  /** `only` lists what the gamelists name without scanning; `ignored` neither reads nor writes them. */
  gamelistMode: 'normal' | 'only' | 'ignored';
}
