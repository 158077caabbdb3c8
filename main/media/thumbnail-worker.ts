import { serve } from '../workers/serve.ts';
import { type ThumbnailCache, ThumbnailMaker } from './thumbnail-maker.ts';

serve<ThumbnailCache>((cache) => new ThumbnailMaker(cache));
