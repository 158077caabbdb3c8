import type { LibraryOptions } from '../index/options.ts';
import { openStores } from '../stores/stores.ts';
import { serve } from '../workers/serve.ts';
import { Scraper, type ScraperEvent } from './scraper.ts';

serve<LibraryOptions, ScraperEvent>((options, emit) => new Scraper(openStores(options), emit));
