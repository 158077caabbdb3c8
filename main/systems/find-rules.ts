import type { Problem } from '../../preload/contract/problem.ts';
import { isFile } from '../files/probe.ts';
import { rememberedByFile } from '../files/remembered.ts';
import { decodeFile } from '../formats/decode-file.ts';
import { readOtherFile } from '../formats/text-file.ts';
import { contentText, decodeEntities } from '../formats/xml/text.ts';
import type { FindRule } from './built-in-rules.ts';
import { builtInCoreRule, builtInEmulatorRule, RULE_TYPES } from './built-in-rules.ts';

export type FindRules = (kind: 'emulator' | 'core', name: string) => FindRule;

function attributeIn(tag: string, name: string): string {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's');
  return decodeEntities(pattern.exec(tag)?.[2] ?? '');
}

/** No tree is built: for ES-DE's own file that takes ten times as long as all the rest of a launch. */
const readRuleFile = rememberedByFile((file) => {
  const problems: Problem[] = [];
  const bytes = readOtherFile(file, problems);
  const text = bytes ? decodeFile(bytes, file, problems).replace(/<!--.*?-->/gs, '') : '';
  // The definitions are only cut apart here. A launch asks for two or three of some hundred.
  const definitions = new Map<string, string>();
  for (const definition of text.split(/(?=<(?:emulator|core)\s)/).slice(1)) {
    const kind = definition.startsWith('<core') ? 'core' : 'emulator';
    const key = `${kind} ${attributeIn(definition, 'name')}`;
    if (!definitions.has(key)) definitions.set(key, definition);
  }
  return { definitions, problems };
});

const entriesIn = (rule: string) =>
  Array.from(rule.matchAll(/<entry\s*>(.*?)<\/entry\s*>/gs), ([, text = '']) => contentText(text).trim());

function ruleIn(definition: string): FindRule {
  const rules = definition.split(/(?=<rule\s)/).slice(1);
  const entriesOf = (type: string) => rules.filter((rule) => attributeIn(rule, 'type') === type).flatMap(entriesIn);
  return Object.fromEntries(RULE_TYPES.map((type) => [type, entriesOf(type)]));
}

/** ES-DE's es_find_rules.xml files take precedence over Divan's own table. The first definition of a name wins whole. */
export function loadFindRules(files: string[], platform: NodeJS.Platform, problems: Problem[]): FindRules {
  const parsed = files.filter(isFile).map(readRuleFile);
  problems.push(...parsed.flatMap((file) => file.problems));
  return (kind, name) => {
    const definition = parsed.map(({ definitions }) => definitions.get(`${kind} ${name}`)).find(Boolean);
    if (definition) return ruleIn(definition);
    const rule = kind === 'core' ? builtInCoreRule(name, platform) : builtInEmulatorRule(name, platform);
    return { ...rule, isBuiltIn: true };
  };
}
