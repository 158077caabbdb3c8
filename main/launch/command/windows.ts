import { msg } from '../../../preload/common/messages.ts';
import { guardProgramCode, programName } from './interpreters.ts';
import { atomsOf, badCommand, type Piece, type SpawnCommand, textOfPiece } from './pieces.ts';

interface Word {
  pieces: Piece[];
  quoted: boolean;
}
type Token = Word | string;

const RUN_BY_CMD = /\.(bat|cmd|lnk|url)$/i;

const isWord = (token: Token): token is Word => typeof token !== 'string';
const textOf = ({ pieces }: Word) => pieces.map(textOfPiece).join('');
const nameOf = (word: Word) =>
  word.pieces.every((piece) => typeof piece === 'string' || piece.isProgram) ? textOf(word) : undefined;

/** Windows knows only double quotes, and a backslash escapes nothing but one of them. */
function split(pieces: Piece[]): Token[] {
  const atoms = atomsOf(pieces);
  const tokens: Token[] = [];
  let inQuotes = false;
  for (let at = 0; at < atoms.length; at++) {
    const atom = atoms[at] ?? '';
    if (!inQuotes && typeof atom === 'string' && /[\s&|<>]/.test(atom)) {
      tokens.push(/\s/.test(atom) ? ' ' : atom);
      continue;
    }
    const last = tokens.at(-1);
    const word = last !== undefined && isWord(last) ? last : { pieces: [], quoted: false };
    if (word !== last) tokens.push(word);
    if (atom === '"') {
      inQuotes = !inQuotes;
      word.quoted = true;
    } else if (atom === '\\' && atoms[at + 1] === '"') {
      word.pieces.push('"');
      at++;
    } else word.pieces.push(atom);
  }
  if (inQuotes) throw badCommand(msg('has no closing {closer}', { closer: '"' }));
  return tokens.filter((token) => !isWord(token) || token.quoted || textOf(token) !== '');
}

/** cmd.exe expands a variable once and reads nothing inside quotes as syntax, so data goes in quoted variables. */
function throughCmd(tokens: Token[]): SpawnCommand {
  const env: Record<string, string> = {};
  const refer = (piece: Piece) => {
    if (typeof piece === 'string' || piece.data === '') return textOfPiece(piece);
    const name = `DIVAN_VALUE_${Object.keys(env).length + 1}`;
    // No file name holds these, but a title may, and cmd.exe has no way to quote them.
    env[name] = piece.data.replaceAll('"', "'").replace(/[\r\n]/g, ' ');
    return `%${name}%`;
  };
  const render = (token: Token) => {
    if (!isWord(token)) return token;
    const text = token.pieces.map(refer).join('');
    const holdsData = token.pieces.some((piece) => typeof piece !== 'string');
    return token.quoted || holdsData ? `"${text}"` : text;
  };
  return {
    program: 'cmd.exe',
    args: ['/d', '/v:off', '/s', '/c', `"${tokens.map(render).join('').trim()}"`],
    env,
    verbatim: true,
  };
}

export function buildWindowsCommand(pieces: Piece[]): SpawnCommand {
  const tokens = split(pieces);
  const words = tokens.filter(isWord);
  const names = words.map(nameOf);
  const wordPieces = words.map((word) => word.pieces);
  const guarded = guardProgramCode(wordPieces, names);
  for (const [at, word] of words.entries()) word.pieces = guarded.get(at) ?? word.pieces;
  const [program, ...args] = words.map(textOf);
  if (!program) throw badCommand(msg('names no program'));

  const startsCmd = /^cmd$/i.test(programName(names[0] ?? ''));
  const runSwitch = words.find((word) => /^\/[ck]$/i.test(nameOf(word) ?? ''));
  if (startsCmd && runSwitch) return throughCmd(tokens.slice(tokens.indexOf(runSwitch) + 1));
  const isBuiltIn = /^(start|cd|set|call)$/i.test(program);
  const hasOperator = tokens.some((token) => !isWord(token) && token !== ' ');
  const needsCmd = RUN_BY_CMD.test(program) || isBuiltIn || hasOperator;
  return needsCmd ? throughCmd(tokens) : { program, args };
}
