import { msg } from '../../../../preload/common/messages.ts';
import type { ProblemSpec } from '../../../../preload/common/problems.ts';
import { newProblem } from '../../../../preload/common/problems.ts';
import type { Problem } from '../../../../preload/contract/problem.ts';

export interface Attribute {
  /** It is in lower case, and in one spelling of those that Pegasus takes. */
  key: string;
  values: string[];
  line: number;
}

/** A `collection:` or `game:` line with the attributes that follow it. */
export interface Block {
  kind: 'collection' | 'game';
  name: string;
  file: string;
  line: number;
  attributes: Attribute[];
}

const SPELLINGS: [RegExp, string][] = [
  [/^((?:ignore-)?(?:extension|file)|developer|publisher|genre|tag)s$/, '$1'],
  [/^directories$/, 'directory'],
  [/^command$/, 'launch'],
  [/^cwd$/, 'workdir'],
  [/^sort[_-]?(by|title|name)$/, 'sortby'],
  [/^assets\./, 'asset.'],
];
const SHARED_KEYS = 'file|launch|workdir|summary|description|sortby|asset\\..+|x-.+';
const KEYS = {
  collection: new RegExp(`^(${SHARED_KEYS}|shortname|directory|(ignore-)?(extension|file|regex))$`),
  game: new RegExp(`^(${SHARED_KEYS}|developer|publisher|genre|tag|players|release|rating)$`),
};

const usualSpelling = (key: string) => SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), key);

function attributesOf(lines: string[], report: (problem: ProblemSpec) => void): Attribute[] {
  const attributes: Attribute[] = [];
  let current: Attribute | undefined;
  for (const [at, text] of lines.entries()) {
    if (text.startsWith('#')) continue;
    const colon = text.indexOf(':');
    const isIndented = /^\s/.test(text);
    if (text.trim() === '') current = undefined;
    else if (isIndented && current) current.values.push(text.trim());
    else if (!isIndented && colon > 0) {
      const value = text.slice(colon + 1).trim();
      current = {
        key: usualSpelling(text.slice(0, colon).trim().toLowerCase()),
        values: value ? [value] : [],
        line: at + 1,
      };
      attributes.push(current);
    } else {
      current = undefined;
      report({
        line: at + 1,
        message: msg('This line belongs to no key, so it is not used.'),
        remedy: msg('Write it as "key: value", or indent it directly below the key that it continues.'),
      });
    }
  }
  return attributes.filter(({ values }) => values.length > 0);
}

/** The blocks of a Pegasus metadata file. A line that is wrong is reported and passed over. */
export function parseMetadataFile(lines: string[], file: string, problems: Problem[]): Block[] {
  const report = (problem: ProblemSpec) => problems.push(newProblem({ ...problem, file }));
  const blocks: Block[] = [];
  for (const attribute of attributesOf(lines, report)) {
    const { key, values, line } = attribute;
    const block = blocks.at(-1);
    if (key === 'collection' || key === 'game')
      blocks.push({ kind: key, name: values[0] ?? '', file, line, attributes: [] });
    else if (block && KEYS[block.kind].test(key)) block.attributes.push(attribute);
    else
      report({
        line,
        message: msg('The key "{key}" means nothing here, so it is not used.', { key: key.slice(0, 64) }),
        remedy: msg('Correct it, or move it below the "collection:" or "game:" line that it belongs to.'),
      });
  }
  return blocks;
}

const withKey = (block: Block | undefined, key: string) => block?.attributes.filter((each) => each.key === key) ?? [];

/** Every value of a key, with repeats added up. */
export const listOf = (block: Block | undefined, key: string): string[] =>
  withKey(block, key).flatMap(({ values }) => values);

/** The last value that is valid, since a repeated key replaces the earlier one. */
export const oneOf = (block: Block | undefined, key: string, valid = /./): string | undefined =>
  withKey(block, key).findLast(({ values }) => valid.test(values[0] ?? ''))?.values[0];

/** Lines joined by spaces, where a lone dot starts a paragraph. */
export function textOf(block: Block | undefined, key: string): string | undefined {
  const values = withKey(block, key).at(-1)?.values;
  if (!values) return undefined;
  const pieces = values.map((line, at) => {
    if (line === '.') return '\n\n';
    const startsParagraph = at === 0 || values[at - 1] === '.';
    return startsParagraph ? line : ` ${line}`;
  });
  return pieces.join('');
}

/** In a summary or description, `\n` is a line break and `\\n` those two characters. */
export const withLineBreaks = (text: string | undefined): string | undefined =>
  text?.replace(/\\\\n| ?\\n ?/g, (found) => (found === '\\\\n' ? '\\n' : '\n'));
