import { dirname, resolve } from 'node:path';
import type { Problem } from '../../preload/contract/problem.ts';
import { rememberedByFile } from '../files/remembered.ts';
import { readLines } from '../formats/text-file.ts';

const MAX_INCLUDED_FILES = 16;
const SETTING = /^\s*([^\s#=]+)\s*=\s*(?:"([^"]*)"?|([^\s#]*))/;
const INCLUDE = /^\s*#include\s+"([^"]+)"/;

/** The result is cached, since a retroarch.cfg has thousands of lines, and each core that a launch tries asks for it. */
const parse = rememberedByFile((file) => {
  const values = new Map<string, string>();
  const includes: string[] = [];
  const problems: Problem[] = [];
  for (const line of readLines(file, problems)) {
    const [, key, quoted, bare] = SETTING.exec(line) ?? [];
    if (key && !values.has(key)) values.set(key, quoted ?? bare ?? '');
    const include = key ? undefined : INCLUDE.exec(line)?.[1];
    if (include) includes.push(resolve(dirname(file), include));
  }
  return { values, includes, problems };
});

export type ConfigValues = (key: string) => string | undefined;

/** A retroarch.cfg or a core's info file. The first occurrence of a key counts, and the file's own before an included one. */
export function readConfig(file: string, problems: Problem[], seen = new Set<string>()): ConfigValues {
  if (seen.has(file) || seen.size > MAX_INCLUDED_FILES) return () => undefined;
  seen.add(file);
  const { values, includes, problems: own } = parse(file);
  problems.push(...own);
  const included = includes.map((other) => readConfig(other, problems, seen));
  return (key) => values.get(key) ?? included.map((other) => other(key)).find((value) => value !== undefined);
}
