import type { Problem } from '../../../preload/contract/problem.ts';
import { linesOf } from '../../formats/text-file.ts';
import { recordsIn } from '../../formats/xml/records.ts';
import type { Checksums } from '../identify/checksums.ts';

export type DatRom = Partial<Checksums> & { name?: string | undefined };

export interface DatGame {
  /** By the file's own keys: `name`, `description`, `year`, `manufacturer` and so on. */
  values: Record<string, string | undefined>;
  roms: DatRom[];
}

export interface Dat {
  /** What its header calls it. */
  name: string;
  games: DatGame[];
}

const GAMES = ['game', 'machine', 'software', 'set'];
const XML_VALUES = ['description', 'year', 'manufacturer', 'publisher', 'developer', 'genre'];

function romOf({ name, size, crc, md5, sha1 }: Record<string, string | undefined>): DatRom {
  const hex = (text: string | undefined, length: number) =>
    /^(0x)?[\da-f]+$/i.test(text ?? '') ? text?.toLowerCase().replace('0x', '').padStart(length, '0') : undefined;
  return { name, size: Number(size) || undefined, crc: hex(crc, 8), md5: hex(md5, 32), sha1: hex(sha1, 40) };
}

function fromXml(text: string): Dat & { isWhole: boolean } {
  const dat: Dat = { name: /<mame\b/i.test(text.slice(0, 20_000)) ? 'MAME' : '', games: [] };
  for (const { name, attributes, children } of recordsIn(
    text,
    ['header', ...GAMES],
    ['name', 'rom', 'input', ...XML_VALUES],
  )) {
    const values = Object.fromEntries(children.map((child) => [child.name, child.text || undefined]));
    if (name === 'header') dat.name = values.name ?? '';
    else if (attributes.isbios !== 'yes' && attributes.isdevice !== 'yes')
      dat.games.push({
        values: {
          ...values,
          name: attributes.name ?? values.name,
          users: children.find((child) => child.name === 'input')?.attributes.players,
        },
        // What a set borrows from its parent or a BIOS says nothing about which set it is.
        roms: children.flatMap((child) =>
          child.name === 'rom' && !child.attributes.merge ? romOf(child.attributes) : [],
        ),
      });
  }
  return { ...dat, isWhole: /<\/(datafile|mame|softwarelist)\s*>/i.test(text.slice(-2000)) };
}

/** clrmamepro's form: blocks of `key value` in brackets, with `rom` blocks inside. */
function fromBlocks(text: string): Dat & { isWhole: boolean } {
  const dat: Dat = { name: '', games: [] };
  const open: (DatGame & { kind: string })[] = [];
  let key: string | undefined;
  for (const [token, quoted] of text.matchAll(/"([^"\r\n]*)"|[()]|[^\s()]+/g)) {
    if (token === '(') {
      // A block that was left open costs only itself.
      if (GAMES.includes(key ?? '')) open.length = 0;
      open.push({ kind: key ?? '', values: Object.create(null), roms: [] });
    } else if (token === ')') {
      const { kind = '', values = {}, roms = [] } = open.pop() ?? {};
      if (kind === 'rom') open.at(-1)?.roms.push(romOf(values));
      else if (GAMES.includes(kind)) dat.games.push({ values, roms });
      else if (kind === 'clrmamepro' || kind === 'emulator') dat.name = values.name ?? '';
    } else if (key === undefined || open.length === 0) {
      key = token.toLowerCase();
      continue;
    } else (open.at(-1) as DatGame).values[key] ??= quoted ?? token;
    key = undefined;
  }
  return { ...dat, isWhole: open.length === 0 };
}

/** A No-Intro, Redump, libretro or MAME catalog, as XML or in clrmamepro's form. Whole games before a fault are kept. */
export function parseDat(text: string, file: string, problems: Problem[]): Dat {
  const { isWhole, ...dat } = /^\s*</.test(text) ? fromXml(text) : fromBlocks(text);
  const remedy = 'Download it again from where it is published.';
  if (dat.games.length === 0)
    problems.push({ file, line: 1, message: 'This file lists no games, so it is not a DAT.', remedy });
  else if (!isWhole)
    problems.push({
      file,
      line: linesOf(text).length,
      message: 'This DAT ends early, so only what comes before that is used.',
      remedy,
    });
  return dat;
}
