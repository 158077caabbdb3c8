import { msg } from '../../../preload/common/messages.ts';
import { badCommand, type Piece } from './pieces.ts';

const POWERSHELL = /^(pwsh|powershell)$/i;
const OTHER_LANGUAGES = /^(python[\d.]*|py|perl|ruby|node|php|lua[\d.]*|osascript|fish)$/i;

export const programName = (path: string): string => path.replace(/^.*[\\/]/s, '').replace(/\.exe$/i, '');

function quoteForPowerShell(value: string, quote: string): string {
  // PowerShell takes curly quotes for straight ones.
  if (quote === '"') return value.replace(/[`$"“”„]/g, '`$&');
  const doubled = value.replace(/['‘’‚‛]/g, '$&$&');
  return quote ? doubled : `'${doubled}'`;
}

function checkForOtherLanguage(value: string, quote: string): string {
  if (quote && !/['"`$@\\{}\p{Cc}]/u.test(value)) return value;
  throw badCommand(
    msg('puts the game inside program code, where its name could run'),
    msg('Pass %ROM% as an argument after the code instead.'),
  );
}

/** Which quote is open after `text`, given the one that was open before it. Empty means none. */
function openQuoteAfter(text: string, before: string): string {
  let quote = before;
  for (const character of text) {
    if (character === quote) quote = '';
    else if (!quote && (character === "'" || character === '"')) quote = character;
  }
  return quote;
}

const isInterpreter = (program: string) => POWERSHELL.test(program) || OTHER_LANGUAGES.test(program);

/** Finds the option, from `start` on, that is followed by code. */
function codeOptionAt(names: (string | undefined)[], start: number, isPowerShell: boolean): number | undefined {
  for (let at = start; at < names.length; at++) {
    const name = names[at] ?? '';
    const endsOptions = isPowerShell ? /^-f(ile)?$/i.test(name) : !name.startsWith('-');
    if (endsOptions) return undefined;
    if (/^(-[ceEpr]|--eval|-command)$/i.test(name)) return at;
  }
  return undefined;
}

/**
 * Guards data in the arguments that another language runs as code, as in `powershell -Command "…"` or `python -c "…"`.
 * `names` are the words as far as they are known without any game.
 */
export function guardProgramCode(words: Piece[][], names: (string | undefined)[]): Map<number, Piece[]> {
  const guarded = new Map<number, Piece[]>();
  const programs = names.map((name) => programName(name ?? ''));
  const interpreterAt = programs.findIndex(isInterpreter);
  if (interpreterAt < 0) return guarded;
  const isPowerShell = POWERSHELL.test(programs[interpreterAt] ?? '');
  const optionAt = codeOptionAt(names, interpreterAt + 1, isPowerShell);
  if (optionAt === undefined) return guarded;

  const protect = isPowerShell ? quoteForPowerShell : checkForOtherLanguage;
  const codeAt = optionAt + 1;
  // PowerShell joins all that follows into one script.
  const code = isPowerShell ? words.slice(codeAt) : words.slice(codeAt, codeAt + 1);
  let quote = '';
  for (const [offset, word] of code.entries()) {
    const pieces: Piece[] = [];
    for (const piece of word) {
      if (typeof piece === 'string') quote = openQuoteAfter(piece, quote);
      pieces.push(typeof piece === 'string' ? piece : { data: protect(piece.data, quote) });
    }
    guarded.set(codeAt + offset, pieces);
  }
  return guarded;
}
