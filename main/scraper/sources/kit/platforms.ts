import { RETROARCH_NAMES } from '../../../../resources/catalog/library-names.ts';
import { SCRAPER_IDS } from '../../../../resources/catalog/scraper-ids.ts';
import { SYSTEMS } from '../../../../resources/catalog/systems.ts';
import { catalogNameOf } from '../../../systems/system-names.ts';
import type { Subject } from './source.ts';

type Named = Subject['system'];

/** Regional twins and models, by the system that the services file their games under. */
const FILED_UNDER: Record<string, string> = {
  amiga: 'amiga600 amiga1200',
  arcade: 'mame fba fbneo',
  atari800: 'atarixe',
  dos: 'pc',
  mastersystem: 'mark3',
  megadrive: 'genesis megadrivejp',
  msx: 'msx1',
  neogeocd: 'neogeocdjp',
  nes: 'famicom',
  odyssey2: 'videopac',
  pcengine: 'tg16',
  pcenginecd: 'tg-cd',
  saturn: 'saturnjp',
  sega32x: 'sega32xjp sega32xna',
  segacd: 'megacd megacdjp',
  snes: 'sfc snesna',
  steam: 'windows pcwindows',
};

/** Every name that may stand for the system in a table, the most exact first. */
export function namesOf({ name, platforms }: Named): string[] {
  const own = [name, ...platforms].flatMap((each) => [each, catalogNameOf(each) ?? each]);
  const all = [...own, ...own.flatMap((each) => SYSTEMS[each]?.platforms?.split(' ') ?? [])];
  const parents = Object.keys(FILED_UNDER).filter((parent) =>
    FILED_UNDER[parent]?.split(' ').some((twin) => all.includes(twin)),
  );
  return [...new Set([...all, ...parents])];
}

const lookUp = <T>(table: Record<string, T>, system: Named): T | undefined =>
  namesOf(system).flatMap((name) => (Object.hasOwn(table, name) ? [table[name]] : []))[0];

export const isArcade = (system: Named): boolean => namesOf(system).some((name) => /^(arcade|neogeo)$/.test(name));

export const libretroNameOf = (system: Named): string | undefined => lookUp(RETROARCH_NAMES, system);

export function serviceIdsOf(system: Named) {
  const [screenScraper = 0, theGamesDb = [], igdb = []] = lookUp(SCRAPER_IDS, system) ?? [];
  return { screenScraper, theGamesDb, igdb };
}
