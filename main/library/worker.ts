import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import { Scanner, type ScannerEvent } from './scanner.ts';

export interface ScannerOwner {
  onEvent(event: ScannerEvent): void;
}

serve<LibraryOptions, ScannerOwner>(
  (options, owner) => new Scanner(openStores(options), (event) => owner.notify('onEvent', event)),
);
