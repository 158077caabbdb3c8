export interface Placeholder {
  /** The name has no percent signs. */
  name: string;
  /** The value of `%STARTDIR%=` or `%INJECT%=`, or the file after `%CORE_X%` or `%EMUPATH%`. */
  argument?: string;
  /** A placeholder that nobody knows stays as it is written here. */
  source: string;
}

export type TemplatePart = string | Placeholder;

const DIRECTIVE = /%(STARTDIR|INJECT)%=(?:"([^"]*)"|(\S*))/.source;
const QUOTED_FILE = /"%(CORE_[^%\s]+|EMUPATH)%[\\/]([^"%]+)"/.source;
const BARE_FILE = /%(CORE_[^%\s]+|EMUPATH)%[\\/]([^\s"'%;&|]+)(?![^\s"';&|])/.source;
const PLAIN = /%((?:EMULATOR|PRECOMMAND)_[^%\s]+|[A-Z][A-Z0-9_]+)%/.source;

export type TildeRule = 'every' | 'wordStart' | 'none';
const TILDES: Record<TildeRule, string> = {
  every: '(~)',
  wordStart: /(?<=^|[\s="'])(~)(?=[\\/\s"']|$)/.source,
  none: '(?!)()',
};

/** Finds the placeholders in one pass over the template. ES-DE expands every tilde; a shell only one that starts a word. */
export function parseTemplate(template: string, tildes: TildeRule): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let end = 0;
  const pattern = new RegExp([DIRECTIVE, QUOTED_FILE, BARE_FILE, PLAIN, TILDES[tildes]].join('|'), 'g');
  for (const match of template.matchAll(pattern)) {
    const [source, ...groups] = match;
    const [name = '', argument] = groups.filter((group) => group !== undefined);
    parts.push(template.slice(end, match.index), { name: name === '~' ? 'HOME' : name, argument, source });
    end = match.index + source.length;
  }
  return [...parts, template.slice(end)];
}
