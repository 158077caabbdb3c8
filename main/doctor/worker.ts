import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import type { ExamineRequest } from './examine.ts';
import { examine } from './examine.ts';

serve<LibraryOptions>((options) => {
  const stores = openStores(options);
  return { examine: (request: ExamineRequest) => examine(stores, request) };
});
