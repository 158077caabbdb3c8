import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import { Scraper, type ScraperEvent } from './scraper.ts';

export interface ScraperOwner {
  onEvent(event: ScraperEvent): void;
}

serve<LibraryOptions, ScraperOwner>(
  (options, owner) => new Scraper(openStores(options), (event) => owner.notify('onEvent', event)),
);
