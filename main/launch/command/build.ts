import type { Piece, SpawnCommand } from './pieces.ts';
import { buildPosixCommand } from './posix.ts';
import { shellQuote } from './shell-syntax.ts';
import { buildWindowsCommand } from './windows.ts';

/** The platform is an argument, so that every platform's rules can be tested on any. */
export function buildCommand(pieces: Piece[], platform: NodeJS.Platform): SpawnCommand {
  if (platform === 'win32') return buildWindowsCommand(pieces);
  const command = buildPosixCommand(pieces);
  if (platform !== 'darwin' || !/\.app\/?$/.test(command.program)) return command;
  const args = ['-W', '-a', command.program];
  if (command.args.length > 0) args.push('--args', ...command.args);
  return { program: 'open', args };
}

/** Spells a command for people to read, and on Unix to paste into a shell. */
export function describeCommand({ program, args, env = {}, verbatim }: SpawnCommand): string {
  const quote = (word: string) => (verbatim || /^[\w@%+=:,./-]+$/.test(word) ? word : shellQuote(word));
  const variables = Object.entries(env).map(([name, value]) => `${name}="${value}"`);
  const words = [program, ...args].map(quote);
  return [...variables, ...words].join(' ');
}
