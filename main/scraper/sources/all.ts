import type { ScrapeSource } from '../../../preload/contract/scraping.ts';
import { arcadedb } from './arcadedb.ts';
import type { SourceContext } from './context.ts';
import { dat } from './dat.ts';
import { igdb } from './igdb.ts';
import { importFolder } from './import-folder.ts';
import type { Source } from './kit/source.ts';
import { libretro } from './libretro.ts';
import { screenscraper } from './screenscraper.ts';
import { skyscraper } from './skyscraper.ts';
import { thegamesdb } from './thegamesdb.ts';

export const SOURCES: Record<ScrapeSource, (context: SourceContext) => Source> = {
  libretro,
  arcadedb,
  screenscraper,
  thegamesdb,
  igdb,
  dat,
  import: importFolder,
  skyscraper,
};
