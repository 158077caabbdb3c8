import { msg } from '../../../preload/common/messages.ts';
import { guardProgramCode, programName } from './interpreters.ts';
import { atomsOf, badCommand, type Piece, type SpawnCommand, textOfPiece } from './pieces.ts';
import {
  type Atom,
  holdsData,
  isEmptyPlaceholder,
  isWord,
  type Part,
  parseShell,
  shellQuote,
  type Token,
  toScript,
  type Word,
} from './shell-syntax.ts';

const SHELLS = /^(ba|da|z|k|mk|a)?sh$/;
/** These hand text to a shell too, but take no arguments for it. */
const TAKES_SCRIPT_OPTION = /^(su|runuser|flock|script)$/;
const JOINS_ARGUMENTS = /^(eval|ssh)$/;
const NEEDS_SHELL_FIRST = /^([A-Za-z_]\w*=|(cd|exec|eval|export|source|command|ulimit|umask|time|if|for|\.|!|\{)$)/;

const literal = (text: string): Word => ({ parts: [{ text, quoted: true }] });

/** An expansion has no text that is known beforehand. */
function pieceOf(part: Part): Piece {
  if ('text' in part) return part.text;
  return 'data' in part ? part : '';
}

const textOf = (parts: Part[]) => parts.map(pieceOf).map(textOfPiece).join('');

/** A word's text, unless a game or the environment has a say in it. */
function nameOf({ parts }: Word): string | undefined {
  const isFixed = (part: Part) => 'text' in part || ('data' in part && part.isProgram);
  return parts.every(isFixed) ? textOf(parts) : undefined;
}

function atomsOfPart(part: Part): Atom[] {
  if ('text' in part) return [...part.text];
  return 'data' in part ? [part] : [{ outer: part }];
}

function asScript({ parts }: Word): Token[] {
  return protect(parseShell(parts.flatMap(atomsOfPart)));
}

/** The script with `$1`, `$2`… in place of its data, and that data as words to pass after it. */
function withArguments(tokens: Token[], firstNumber: number): { script: Word; values: Word[] } {
  const values: Word[] = [];
  const parts = toScript(tokens, (value) => {
    values.push({ parts: [{ text: '', quoted: true }, 'quoted' in value ? { ...value, quoted: true } : value] });
    return { text: `"\${${firstNumber + values.length - 1}}"`, quoted: true };
  });
  return { script: { parts }, values };
}

/** Which word a shell at `at` would run as its script: the first that is no option, if `-c` is among the options. */
function scriptOfShell(names: (string | undefined)[], at: number): number | undefined {
  let next = at + 1;
  while (/^[-+]/.test(names[next] ?? '')) {
    const takesValue = /^[-+][a-z]*o$/i.test(names[next] ?? '');
    next += takesValue ? 2 : 1;
  }
  const options = names.slice(at + 1, next);
  return options.some((name) => /^-[a-z]*c[a-z]*$/i.test(name ?? '')) ? next : undefined;
}

/** Moves the data out of a shell's script, which `ownArguments` words follow. Returns the words to append. */
function protectShellScript(word: Word, shell: string, ownArguments: number): Word[] {
  if (!holdsData(word.parts)) return [];
  const { script, values } = withArguments(asScript(word), Math.max(1, ownArguments));
  word.parts = script.parts;
  // The first word after the script becomes `$0`.
  return ownArguments > 0 ? values : [literal(shell), ...values];
}

/** The arguments that a program such as `su` or `ssh` hands to a shell as text. */
function scriptArgumentsOf(program: string, args: Word[]): Word[] {
  if (JOINS_ARGUMENTS.test(program)) return args;
  if (!TAKES_SCRIPT_OPTION.test(program)) return [];
  const option = args.findIndex((word) => /^(-\w*c|--command)$/.test(nameOf(word) ?? ''));
  return option < 0 ? [] : args.slice(option + 1, option + 2);
}

function quoteDataIn(word: Word, program: string): void {
  if (!holdsData(word.parts)) return;
  word.parts = toScript(asScript(word), (value) => {
    if ('data' in value) return { data: shellQuote(value.data) };
    if (!holdsData([value])) return value;
    throw badCommand(
      msg("gives {program} the output of a command on the game's name, which could run as code", { program }),
    );
  });
}

/** Rewrites, in place, the words of one command that another interpreter will read again. Returns words to append. */
function protectCommand(words: Word[]): Word[] {
  const names = words.map(nameOf);
  for (const [at, name] of names.entries()) {
    const program = programName(name ?? '');
    const scriptAt = SHELLS.test(program) ? scriptOfShell(names, at) : undefined;
    const [script, ...ownArguments] = scriptAt === undefined ? [] : words.slice(scriptAt);
    if (script) return protectShellScript(script, program, ownArguments.length);
    const scriptArguments = scriptArgumentsOf(program, words.slice(at + 1));
    for (const word of scriptArguments) quoteDataIn(word, program);
    if (scriptArguments.length > 0) return [];
  }
  const asPieces = words.map(({ parts }) => parts.map(pieceOf));
  for (const [at, pieces] of guardProgramCode(asPieces, names)) {
    const word = words[at];
    if (word) word.parts = word.parts.map((part, index) => ('data' in part ? (pieces[index] as Part) : part));
  }
  return [];
}

const isRedirectionSign = (token: Token | undefined) =>
  token !== undefined && !isWord(token) && '<>'.includes(token.between);

function protect(tokens: Token[]): Token[] {
  const result: Token[] = [];
  let words: Word[] = [];
  let isRedirection = false;
  const endCommand = () => {
    const last = words.at(-1);
    const extra = protectCommand(words).flatMap((word) => [{ between: ' ' }, word]);
    if (last) result.splice(result.indexOf(last) + 1, 0, ...extra);
    words = [];
  };
  for (const [at, token] of tokens.entries()) {
    if (isWord(token)) {
      for (const part of token.parts) if ('substitution' in part) part.substitution = protect(part.substitution);
      const isDescriptor = /^\d$/.test(nameOf(token) ?? '') && isRedirectionSign(tokens[at + 1]);
      if (!isRedirection && !isDescriptor && !isEmptyPlaceholder(token)) words.push(token);
      isRedirection = false;
    } else if (isRedirectionSign(token)) isRedirection = true;
    else if (!isRedirection && /[;&|()\n]/.test(token.between)) endCommand();
    result.push(token);
  }
  endCommand();
  return result;
}

const unquotedTextOf = (part: Part | undefined) => (part && 'text' in part && !part.quoted ? part.text : '');

function isShellSyntax(part: Part): boolean {
  if ('variable' in part || 'substitution' in part) return true;
  return /[*?[]|^#/.test(unquotedTextOf(part));
}

function needsShell(tokens: Token[]): boolean {
  const firstPart = tokens.find(isWord)?.parts[0];
  if (NEEDS_SHELL_FIRST.test(unquotedTextOf(firstPart))) return true;
  return tokens.some((token) => (isWord(token) ? token.parts.some(isShellSyntax) : !/[ \t]/.test(token.between)));
}

/** Without shell syntax there is no shell. With it, data reaches the shell as arguments and never as script text. */
export function buildPosixCommand(pieces: Piece[]): SpawnCommand {
  const tokens = protect(parseShell(atomsOf(pieces)));
  if (needsShell(tokens)) {
    const { script, values } = withArguments(tokens, 1);
    return {
      program: '/bin/sh',
      args: ['-c', textOf(script.parts), 'sh', ...values.map(({ parts }) => textOf(parts))],
    };
  }
  const [program, ...args] = tokens
    .filter(isWord)
    .filter((word) => !isEmptyPlaceholder(word))
    .map(({ parts }) => textOf(parts));
  if (!program) throw badCommand(msg('names no program'));
  return { program, args };
}
