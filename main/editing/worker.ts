import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import { Editor } from './editor.ts';

export interface EditorOwner {
  /** The index shows a change, which may not be in the gamelist yet. */
  onShown(): void;
}

// The editor has a thread apart from the scanner's, so that saving never waits for a scan.
serve<LibraryOptions, EditorOwner>((options, owner) => new Editor(openStores(options), () => owner.notify('onShown')));
