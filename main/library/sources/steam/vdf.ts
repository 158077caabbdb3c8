import { msg } from '../../../../preload/common/messages.ts';
import { newProblem } from '../../../../preload/common/problems.ts';
import type { Problem } from '../../../../preload/contract/problem.ts';

/** Keys are in lower case. */
export type VdfBlock = Map<string, string | VdfBlock>;

const TOKEN = /"([^"\\]*(?:\\.[^"\\]*)*)"|\/\/[^\n]*|\[[^\]\n]*\]|([{}])|([^\s{}"]+)|(")/gs;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

/** Valve's text format of keys, values and blocks. What comes before a fault is kept. */
export function parseVdf(text: string, file: string, problems: Problem[]): VdfBlock {
  const root: VdfBlock = new Map();
  const open = [root];
  let key: string | undefined;
  let faultAt: number | undefined;
  for (const { 1: quoted, 2: brace, 3: bare, 4: stray, index } of text.matchAll(TOKEN)) {
    const block = open.at(-1) ?? root;
    const word = bare ?? quoted?.replace(/\\(["\\nt])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
    const opensWithoutKey = brace === '{' && key === undefined;
    const closesWrongly = brace === '}' && (key !== undefined || block === root);
    if (stray || opensWithoutKey || closesWrongly) {
      faultAt = index;
      break;
    }
    if (brace === '}') open.pop();
    else if (key === undefined) key = word?.toLowerCase();
    else if (brace || word !== undefined) {
      const value = word ?? new Map();
      block.set(key, value);
      if (typeof value !== 'string') open.push(value);
      key = undefined;
    }
  }
  if (faultAt !== undefined || open.length > 1)
    problems.push(
      newProblem({
        file,
        line: text.slice(0, faultAt).split('\n').length,
        message: msg("This file of Steam's is damaged, so part of it may be missed."),
        remedy: msg('Start Steam, which writes it again.'),
      }),
    );
  return root;
}

export function textIn(block: VdfBlock | string | undefined, key: string): string | undefined {
  const value = typeof block === 'object' ? block.get(key) : undefined;
  return typeof value === 'string' ? value : undefined;
}
