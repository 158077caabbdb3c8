import { serve } from '../workers/serve.ts';
import type { LibraryOptions } from '../index/options.ts';
import { Scanner, type ScannerEvent } from './scanner.ts';
import { openStores } from '../stores/stores.ts';

serve<LibraryOptions, ScannerEvent>((options, emit) => new Scanner(openStores(options), emit));
