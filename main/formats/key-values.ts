import type { Problem } from '../../preload/contract/problem.ts';
import { rememberedByFile } from '../files/remembered.ts';
import { readLines } from './text-file.ts';

/** The `key = "value"` lines of RetroPie's emulators.cfg or of batocera.conf. Of two with one key, the last counts. */
export function readKeyValues(file: string | undefined, problems: Problem[] = []): Map<string, string> {
  const values = new Map<string, string>();
  if (!file) return values;
  for (const line of readLines(file, problems)) {
    const at = line.indexOf('=');
    const key = line.slice(0, Math.max(0, at)).trim();
    if (!key || /^[#;]/.test(key)) continue;
    const value = line.slice(at + 1).trim();
    values.set(key, value.replace(/^"(.*)"\s*(#.*)?$/, '$1'));
  }
  return values;
}

/** The result is cached, since the doctor asks about a file of per-game choices once for each game. */
export const readGameChoices = rememberedByFile((file) => readKeyValues(file));
