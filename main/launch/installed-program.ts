import { dirname } from 'node:path';
import { realTarget } from '../files/atomic-write.ts';
import { expandHome } from '../files/paths.ts';
import { loadFindRules } from '../systems/find-rules.ts';
import type { Setup } from '../systems/model.ts';
import { findEmulator, NotInstalledError } from './find-program.ts';

/** Where an emulator's program is, by its key in the emulator table. */
export function installedProgram(
  name: string,
  { findRuleFiles = [], programFolder, romRoot, home }: Setup,
): string | undefined {
  const expand = (path: string) =>
    expandHome(
      path.replaceAll('%ESPATH%', () => programFolder ?? home).replaceAll('%ROMPATH%', () => romRoot),
      home,
    );
  try {
    const rules = loadFindRules(findRuleFiles, process.platform, []);
    return findEmulator(name, rules('emulator', name), expand).path;
  } catch (error) {
    if (error instanceof NotInstalledError) return undefined;
    throw error;
  }
}

/** The folder that the program really is in, as a list of one or none. */
export function emulatorFolder(name: string, setup: Setup): string[] {
  const program = installedProgram(name, setup);
  return program ? [dirname(realTarget(program))] : [];
}
