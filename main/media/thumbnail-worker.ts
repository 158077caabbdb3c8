import { serve } from '../workers/serve.ts';
import { ThumbnailMaker } from './thumbnail-maker.ts';
import type { ThumbnailCache } from './thumbnail-store.ts';

serve<ThumbnailCache>((cache) => new ThumbnailMaker(cache));
