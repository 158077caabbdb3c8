// Regenerates resources/catalog/arcade-titles.json from the MAME that is installed: node scripts/arcade-titles.ts
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { findOnPath } from '../main/files/search-path.ts';
import { decodeEntities } from '../main/formats/xml/text.ts';

export interface ArcadeTable {
  mame: string;
  /** BIOS and device sets, between spaces. */
  notGames: string;
  titles: Record<string, string>;
}

/** Takes the lines of `mame -listxml`, which is a few hundred megabytes with one element a line. */
export async function arcadeTableOf(lines: AsyncIterable<string> | Iterable<string>): Promise<ArcadeTable> {
  const titles: Record<string, string> = {};
  const notGames: string[] = [];
  let mame = '';
  let machine = '';
  for await (const line of lines) {
    mame ||= /<mame build="([\d.]+)/.exec(line)?.[1] ?? '';
    if (line.includes('<machine ')) machine = line;
    else if (/<(description|rom|input)\b/.test(line)) machine += line;
    if (!line.includes('</machine>')) continue;
    const name = /name="([^"]+)"/.exec(machine)?.[1] ?? '';
    const title = /<description>([^<]*)/.exec(machine)?.[1];
    const isBiosOrDevice = / is(bios|device)="yes"/.test(machine);
    const isVideoArcade = machine.includes(' coins="') && !machine.includes(' ismechanical="yes"');
    if (isBiosOrDevice) {
      if (machine.includes('<rom ')) notGames.push(name);
    } else if (title && isVideoArcade) titles[name] = decodeEntities(title);
  }
  return { mame, notGames: notGames.sort().join(' '), titles };
}

async function generate(): Promise<void> {
  const program = process.argv[2] ?? findOnPath('mame');
  if (!program) throw new Error('MAME was not found. Install it, or give the path of its program.');
  const mame = spawn(program, ['-listxml'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [table, [exitCode]] = await Promise.all([arcadeTableOf(createInterface(mame.stdout)), once(mame, 'close')]);
  if (exitCode !== 0) throw new Error(`MAME stopped with exit code ${exitCode}.`);
  writeFileSync(
    join(import.meta.dirname, '../resources/catalog/arcade-titles.json'),
    `${JSON.stringify(table, null, 2)}\n`,
  );
  console.log(`${Object.keys(table.titles).length} titles from MAME ${table.mame}`);
}

if (process.argv[1] === import.meta.filename) await generate();
