import { basename, dirname, join } from 'node:path';
import { msg } from '../../preload/common/messages.ts';
import { newProblem } from '../../preload/common/problems.ts';
import { squeezed } from '../../preload/common/search-text.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { FIRMWARE_SECTIONS, RETROARCH_NAMES } from '../../resources/catalog/library-names.ts';
import { isFile } from '../files/probe.ts';
import { readLines } from '../formats/text-file.ts';
import type { Firmware } from '../retroarch/core-info.ts';
import type { RetroArch } from '../retroarch/installation.ts';
import type { System } from '../systems/model.ts';

export interface DatRom {
  /** The comment above it, which names a machine. */
  section: string;
  name: string;
  md5: string;
}

/** libretro's list of firmware, in clrmamepro's form. */
export function readSystemDat(file: string, problems: Problem[]): DatRom[] {
  let section = '';
  const roms: DatRom[] = [];
  for (const line of readLines(file, problems)) {
    section = /^\s*comment\s+"(.*)"/.exec(line)?.[1] ?? section;
    const [, quoted, bare, rest = ''] = /^\s*rom\s*\(\s*name\s+(?:"([^"]+)"|(\S+))(.*)/.exec(line) ?? [];
    const name = quoted ?? bare;
    const md5 = /\smd5\s+([\da-f]{32})\b/i.exec(rest)?.[1];
    if (name && md5) roms.push({ section, name, md5: md5.toLowerCase() });
  }
  if (roms.length === 0)
    problems.push(
      newProblem({
        file,
        message: msg("This file lists no firmware, so it is not libretro's System.dat."),
        remedy: msg('Replace it with dat/System.dat from the libretro-database project.'),
      }),
    );
  return roms;
}

/** Divan does not ship the file, which has a licence of its own. */
export function findSystemDat(
  configFolder: string,
  { systemFolder, databaseFolder, configFile }: RetroArch,
): string | undefined {
  const database = dirname(databaseFolder);
  return [configFolder, systemFolder, databaseFolder, database, join(database, 'dat'), dirname(configFile)]
    .filter((folder) => folder !== undefined)
    .map((folder) => join(folder, 'System.dat'))
    .find(isFile);
}

/** The core's own list with the hashes that the database adds, then the rest of the machine's firmware as optional. */
export function withDatabase(firmware: Firmware[], roms: DatRom[], { name, platforms }: System): Firmware[] {
  const names = [name, ...platforms].flatMap((each) => [RETROARCH_NAMES[each], FIRMWARE_SECTIONS[each]]);
  const sections = names.flatMap((each) => (each ? squeezed(each) : []));
  const own = roms.filter(({ section }) => sections.includes(squeezed(section)));
  const listed = firmware.map((file) => {
    // Names such as bios.bin mean another file for each machine.
    const alike = own.filter((rom) => basename(rom.name) === basename(file.path));
    const known = alike.length > 0 ? alike : roms.filter((rom) => rom.name === file.path);
    const hashes = file.md5.concat(known.map(({ md5 }) => md5));
    return { ...file, md5: [...new Set(hashes)] };
  });
  const others = new Map<string, Firmware>();
  for (const { name: path, md5, section } of own) {
    if (firmware.some((file) => basename(file.path) === basename(path))) continue;
    const earlier = others.get(path)?.md5 ?? [];
    others.set(path, { path, description: section, isRequired: false, md5: [...earlier, md5] });
  }
  return [...listed, ...others.values()];
}
