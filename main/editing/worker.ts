import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import { Editor } from './editor.ts';

// A thread apart from the scanner's, so that saving never waits for a scan.
serve<LibraryOptions, 'shown'>((options, emit) => new Editor(openStores(options), () => emit('shown')));
