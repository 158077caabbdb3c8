import { msg } from '../../../preload/common/messages.ts';
import { badCommand, type Data } from './pieces.ts';

export type Part =
  | Data
  | { text: string; quoted: boolean }
  | { variable: string; quoted: boolean }
  | { substitution: Token[]; quoted: boolean }
  /** In a script for an inner shell: something that the outer shell expands first. */
  | { outer: Part };

export type Word = { parts: Part[] };
/** Words, and the blanks and operators between them exactly as written. */
export type Token = Word | { between: string };
export type Atom = string | Data | { outer: Part };

export const isWord = (token: Token): token is Word => 'parts' in token;

export function holdsData(parts: Part[]): boolean {
  return parts.some((part) => {
    if ('substitution' in part) return part.substitution.filter(isWord).some((word) => holdsData(word.parts));
    return 'data' in part || 'outer' in part;
  });
}

const unclosed = (closer: string) => badCommand(msg('has no closing {closer}', { closer }));

const BETWEEN = /[\s;&|<>()]/;

class Parser {
  readonly #atoms: Atom[];
  #at = 0;

  constructor(atoms: Atom[]) {
    this.#atoms = atoms;
  }

  /** Reads up to the end, or up to the `)` or backtick that closes a substitution. */
  tokens(closer?: string): Token[] {
    const tokens: Token[] = [];
    let depth = 0;
    for (let atom = this.#peek(); atom !== undefined; atom = this.#peek()) {
      if (atom === closer && (depth === 0 || closer === '`')) {
        this.#at++;
        return tokens;
      }
      if (typeof atom === 'string' && BETWEEN.test(atom)) {
        if (atom === '(') depth++;
        if (atom === ')') depth--;
        tokens.push({ between: atom });
        this.#at++;
      } else if (atom === '\\' && this.#peek(1) === '\n') this.#at += 2;
      else tokens.push(this.#word(closer));
    }
    if (closer) throw unclosed(closer);
    return tokens;
  }

  #peek(ahead = 0): Atom | undefined {
    return this.#atoms[this.#at + ahead];
  }

  #word(closer: string | undefined): Word {
    const parts: Part[] = [];
    for (let atom = this.#peek(); atom !== undefined && atom !== closer; atom = this.#peek()) {
      if (typeof atom === 'string' && BETWEEN.test(atom)) break;
      this.#at++;
      if (atom === '"' || atom === "'") parts.push(...this.#quoted(atom));
      else parts.push(...this.#unit(atom, false));
    }
    return { parts: merged(parts) };
  }

  #quoted(quote: string): Part[] {
    const parts: Part[] = [{ text: '', quoted: true }];
    for (let atom = this.#peek(); atom !== undefined; atom = this.#peek()) {
      this.#at++;
      if (atom === quote) return parts;
      if (quote === "'" && typeof atom === 'string') parts.push({ text: atom, quoted: true });
      else parts.push(...this.#unit(atom, true));
    }
    throw unclosed(quote);
  }

  /** One character, escape or expansion, outside quotes or inside double ones. */
  #unit(atom: Atom, quoted: boolean): Part[] {
    if (typeof atom !== 'string') return [atom];
    const next = this.#peek();
    const isEscapable = typeof next === 'string' && (!quoted || '"\\$`\n'.includes(next));
    if (atom === '\\' && isEscapable) {
      this.#at++;
      return next === '\n' ? [] : [{ text: next, quoted: true }];
    }
    if (atom === '\\') return quoted ? [{ text: atom, quoted }] : [];
    if (atom === '`') return [{ substitution: this.tokens('`'), quoted }];
    return [atom === '$' ? this.#expansion(quoted) : { text: atom, quoted }];
  }

  #expansion(quoted: boolean): Part {
    if (this.#peek() === '(') {
      const isArithmetic = this.#peek(1) === '(';
      this.#at++;
      const part = { substitution: this.tokens(')'), quoted };
      if (isArithmetic && holdsData([part]))
        throw badCommand(msg('has a placeholder inside $(( )), where it could run as code'));
      return part;
    }
    const rest = this.#atoms.slice(this.#at);
    const firstData = rest.findIndex((atom) => typeof atom !== 'string');
    const text = rest.slice(0, firstData < 0 ? undefined : firstData).join('');
    const variable = /^(\{[^}]*\}|[A-Za-z_]\w*|[\d@*#?$!-])/.exec(text)?.[0];
    if (!variable && text.startsWith('{')) throw badCommand(msg('has a placeholder inside ${ }, or no closing }'));
    if (!variable) return { text: '$', quoted: true };
    this.#at += [...variable].length;
    return { variable: variable.startsWith('{') ? variable : `{${variable}}`, quoted };
  }
}

function merged(parts: Part[]): Part[] {
  const result: Part[] = [];
  for (const part of parts) {
    const last = result.at(-1);
    if (last && 'text' in last && 'text' in part && last.quoted === part.quoted) last.text += part.text;
    else result.push({ ...part });
  }
  return result;
}

/** Splits a command as `sh` would. Data is never looked into, so it cannot end a word or a quote. */
export const parseShell = (atoms: Atom[]): Token[] => new Parser(atoms).tokens();

export const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** An unquoted placeholder with no value leaves no argument behind, as in the other frontends. */
export const isEmptyPlaceholder = ({ parts }: Word): boolean =>
  parts.every((part) => 'data' in part && part.data === '');

/** The tokens as script text. `refer` gives what stands in it for a piece of data. */
export function toScript(tokens: Token[], refer: (value: Part) => Part): Part[] {
  const text = (content: string): Part => ({ text: content, quoted: true });
  const render = (part: Part): Part[] => {
    if ('data' in part) return [refer(part)];
    if ('outer' in part) return [refer(part.outer)];
    if ('text' in part) return [text(part.quoted ? shellQuote(part.text) : part.text)];
    const quote = part.quoted ? '"' : '';
    if ('variable' in part) return [text(`${quote}$${part.variable}${quote}`)];
    return [text(`${quote}$(`), ...toScript(part.substitution, refer), text(`)${quote}`)];
  };
  const renderToken = (token: Token): Part[] => {
    if (!isWord(token)) return [text(token.between)];
    return isEmptyPlaceholder(token) ? [] : token.parts.flatMap(render);
  };
  return merged(tokens.flatMap(renderToken));
}
