import { msg } from '../../../preload/common/messages.ts';
import { newProblem } from '../../../preload/common/problems.ts';
import type { Problem } from '../../../preload/contract/problem.ts';
import { linesOf } from '../../formats/text-file.ts';
import { recordsIn } from '../../formats/xml/records.ts';
import type { Checksums } from '../identify/checksums.ts';

export type DatRom = Partial<Checksums> & { name?: string | undefined };

export interface DatGame {
  /** The keys are the file's own: `name`, `description`, `year`, `manufacturer` and so on. */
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

interface ParsedDat extends Dat {
  isComplete: boolean;
}

function fromXml(text: string): ParsedDat {
  const dat: Dat = { name: /<mame\b/i.test(text.slice(0, 20_000)) ? 'MAME' : '', games: [] };
  const records = recordsIn(text, ['header', ...GAMES], ['name', 'rom', 'input', ...XML_VALUES]);
  for (const { name, attributes, children } of records) {
    const values = Object.fromEntries(children.map((child) => [child.name, child.text || undefined]));
    if (name === 'header') {
      dat.name = values.name ?? '';
      continue;
    }
    if (attributes.isbios === 'yes' || attributes.isdevice === 'yes') continue;
    const users = children.find((child) => child.name === 'input')?.attributes.players;
    // What a set takes from its parent or a BIOS says nothing about which set it is.
    const ownRoms = children.filter((child) => child.name === 'rom' && !child.attributes.merge);
    dat.games.push({
      values: { ...values, name: attributes.name ?? values.name, users },
      roms: ownRoms.map((rom) => romOf(rom.attributes)),
    });
  }
  return { ...dat, isComplete: /<\/(datafile|mame|softwarelist)\s*>/i.test(text.slice(-2000)) };
}

interface Block extends DatGame {
  kind: string;
}

function closeBlock(openBlocks: Block[], dat: Dat): void {
  const block = openBlocks.pop();
  if (!block) return;
  const { kind, values, roms } = block;
  if (kind === 'rom') openBlocks.at(-1)?.roms.push(romOf(values));
  else if (GAMES.includes(kind)) dat.games.push({ values, roms });
  else if (kind === 'clrmamepro' || kind === 'emulator') dat.name = values.name ?? '';
}

/** Reads clrmamepro's form: blocks of `key value` in brackets, with `rom` blocks inside. */
function fromBlocks(text: string): ParsedDat {
  const dat: Dat = { name: '', games: [] };
  const openBlocks: Block[] = [];
  let key: string | undefined;
  for (const [token, quoted] of text.matchAll(/"([^"\r\n]*)"|[()]|[^\s()]+/g)) {
    const current = openBlocks.at(-1);
    if (token === '(') {
      // A block that was left open costs only itself.
      if (GAMES.includes(key ?? '')) openBlocks.length = 0;
      openBlocks.push({ kind: key ?? '', values: Object.create(null), roms: [] });
      key = undefined;
    } else if (token === ')') {
      closeBlock(openBlocks, dat);
      key = undefined;
    } else if (current && key !== undefined) {
      current.values[key] ??= quoted ?? token;
      key = undefined;
    } else {
      key = token.toLowerCase();
    }
  }
  return { ...dat, isComplete: openBlocks.length === 0 };
}

/** Reads a No-Intro, Redump, libretro or MAME catalog, in either form. Whole games before a fault are kept. */
export function parseDat(text: string, file: string, problems: Problem[]): Dat {
  const { isComplete, ...dat } = /^\s*</.test(text) ? fromXml(text) : fromBlocks(text);
  const remedy = msg('Download it again from where it is published.');
  if (dat.games.length === 0) {
    const message = msg('This file lists no games, so it is not a DAT.');
    problems.push(newProblem({ file, line: 1, message, remedy }));
  } else if (!isComplete) {
    const message = msg('This DAT ends early, so only what comes before that is used.');
    problems.push(newProblem({ file, line: linesOf(text).length, message, remedy }));
  }
  return dat;
}
