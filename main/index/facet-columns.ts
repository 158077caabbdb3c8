import type { Db } from '../storage/database.ts';
import { joinLines, LINE_END } from '../storage/lines.ts';
import { COLUMNS, type ColumnName, type Facets } from './facets.ts';

/** There is one row for each column of each system, so that 100,000 values are read in a few calls. */
export const FACETS_SCHEMA = `CREATE TABLE facets (
  name TEXT NOT NULL, system TEXT NOT NULL REFERENCES systems ON DELETE CASCADE, stamp INTEGER NOT NULL,
  numbers BLOB NOT NULL, texts TEXT NOT NULL, PRIMARY KEY (name, system));`;

export interface PackedColumn {
  system: string;
  /** The values, or for a coded column, their indexes in `texts`. */
  numbers: Buffer;
  texts: string;
}

type Value = number | string;

const MAX_UINT32 = 2 ** 32 - 1;
const ALL_COLUMNS: ColumnName[] = Object.values(COLUMNS).flat();
const isOf = (kind: keyof typeof COLUMNS, name: ColumnName) => (COLUMNS[kind] as readonly string[]).includes(name);

/** The bytes are copied, since a buffer from SQLite need not start at a multiple of four. */
export const numbersIn = (bytes: Uint8Array) => new Uint32Array(new Uint8Array(bytes).buffer);
export const textsIn = (joined: string): string[] => joined.split(LINE_END).slice(0, -1);

const oneLine = (text: string) => (text.includes(LINE_END) ? text.replaceAll(LINE_END, '') : text);
const packTexts = (texts: string[]) => joinLines(texts.map(oneLine));

function pack(name: ColumnName, values: Value[]): Omit<PackedColumn, 'system'> {
  if (isOf('lines', name)) return { numbers: Buffer.alloc(0), texts: packTexts(values as string[]) };
  const codes = new Map<string, number>();
  const numbers = new Uint32Array(values.length).map((_, at) => {
    const value = values[at] as Value;
    if (typeof value === 'number') return Math.min(value, MAX_UINT32);
    const known = codes.get(value);
    if (known !== undefined) return known;
    const code = codes.size;
    codes.set(value, code);
    return code;
  });
  return { numbers: Buffer.from(numbers.buffer), texts: packTexts([...codes.keys()]) };
}

/** One system's columns, for writing. */
export class FacetColumns {
  readonly #db: Db;
  readonly #system: string;

  constructor(db: Db, system: string) {
    this.#db = db;
    this.#system = system;
  }

  read(name: ColumnName): Value[] {
    const { numbers, texts } = this.#db
      .prepare<[string, string], PackedColumn>('SELECT numbers, texts FROM facets WHERE name = ? AND system = ?')
      .get(name, this.#system) ?? { numbers: Buffer.alloc(0), texts: '' };
    const known = textsIn(texts);
    if (isOf('lines', name)) return known;
    const values = [...numbersIn(numbers)];
    return isOf('coded', name) ? values.map((code) => known[code] ?? '') : values;
  }

  replace(rows: Facets[]): void {
    for (const name of ALL_COLUMNS) {
      const values = rows.map((row) => row[name]);
      this.#write(name, values);
    }
  }

  /** Rewrites only the columns in which something differs. */
  patch(changes: { before: Facets; after: Facets }[]): void {
    const changed = new Map(changes.map(({ after }) => [after.id, after]));
    const ids = this.read('id') as number[];
    for (const name of ALL_COLUMNS) {
      if (changes.every(({ before, after }) => before[name] === after[name])) continue;
      const values = this.read(name).map((value, at) => changed.get(ids[at] ?? 0)?.[name] ?? value);
      this.#write(name, values);
    }
  }

  /** A column that is as it was keeps its stamp, so that readers keep what they made of it. */
  #write(name: ColumnName, values: Value[]): void {
    const { numbers, texts } = pack(name, values);
    this.#db
      .prepare(
        `INSERT INTO facets VALUES (?, ?, random(), ?, ?)
         ON CONFLICT DO UPDATE SET stamp = excluded.stamp, numbers = excluded.numbers, texts = excluded.texts
         WHERE numbers != excluded.numbers OR texts != excluded.texts`,
      )
      .run(name, this.#system, numbers, texts);
  }
}
