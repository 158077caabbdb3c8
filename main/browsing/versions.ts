import type { Region } from '../../preload/contract/regions.ts';
import { baseSystemOf, type FacetTable, type Rows, textAt } from '../index/facet-table.ts';

/** Hacks, unfinished versions and bad dumps lose to a sound version of any region. */
const UNSOUND_FROM = 4;
const TRANSLATED_FROM = 2;

/** For each row, a number that the versions of one game share. A system's further folders hold versions too. */
export const familiesOf = (table: FacetTable): Uint32Array =>
  table.derived('families', ['family', 'id'], () => {
    const [families, { codes, texts }] = [table.lines('family'), table.systems()];
    const systems = texts.map(baseSystemOf);
    const firstRows = new Map<string, number>();
    return codes.map((code, row) => {
      const key = `${systems[code]} ${families.at(row)}`;
      return firstRows.get(key) ?? (firstRows.set(key, row) && row);
    });
  });

/** Orders the versions of one game, with the one to start first. */
export function byPreference(table: FacetTable, preferred: Region[]): (a: number, b: number) => number {
  const [regions, revisions] = [table.coded('regions'), table.coded('revision')];
  const [flaws, discs] = [table.numbers('flaws'), table.numbers('disc')];
  const ranks = regions.texts.map((text) => {
    const own = text.split(',');
    const at = preferred.findIndex((region) => own.includes(region));
    // A version for the whole world serves every region that has none of its own.
    return at >= 0 ? at : preferred.length + Number(!own.includes('World'));
  });
  const keys: ((row: number) => number | string | boolean | undefined)[] = [
    (row) => Math.floor((flaws[row] as number) / UNSOUND_FROM),
    (row) => ranks[regions.codes[row] as number],
    (row) => textAt(regions, row),
    (row) => (flaws[row] as number) % UNSOUND_FROM >= TRANSLATED_FROM,
  ];
  const compare = (a: unknown, b: unknown) =>
    Number((a as string) > (b as string)) - Number((a as string) < (b as string));
  return (a, b) =>
    keys.reduce((order, key) => order || compare(key(a), key(b)), 0) ||
    compare(textAt(revisions, b), textAt(revisions, a)) ||
    compare(flaws[a], flaws[b]) ||
    compare(discs[a], discs[b]) ||
    a - b;
}

/** Keeps the best version of each game, in the order given. */
export function bestVersions(table: FacetTable, rows: Rows, preferred: Region[]): Rows {
  const [families, compare] = [familiesOf(table), byPreference(table, preferred)];
  const best = new Int32Array(families.length).fill(-1);
  for (const row of rows) {
    const family = families[row] as number;
    const rival = best[family] as number;
    if (rival < 0 || compare(row, rival) < 0) best[family] = row;
  }
  return rows.filter((row) => best[families[row] as number] === row);
}
