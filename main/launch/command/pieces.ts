import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { Message } from '../../../preload/contract/message.ts';

/** A value that was put in for a placeholder. It is never read as syntax. */
export interface Data {
  data: string;
  /** It names a program that the set-up chose, rather than something from a game. */
  isProgram?: boolean;
}

/** A launch command once its placeholders are filled: the template's own text, and data. */
export type Piece = string | Data;

export interface SpawnCommand {
  program: string;
  args: string[];
  env?: Record<string, string>;
  /** Windows only: the arguments are already quoted for cmd.exe. */
  verbatim?: boolean;
}

export const badCommand = (fault: Message, remedy = msg('Correct the <command> in the systems file.')) =>
  new ProblemError({ message: msg('The launch command {fault}.', { fault }), remedy });

export const textOfPiece = (piece: Piece): string => (typeof piece === 'string' ? piece : piece.data);

/** Single characters of template text, with data left whole. */
export const atomsOf = <T>(pieces: (string | T)[]): (string | T)[] =>
  pieces.flatMap((piece): (string | T)[] => (typeof piece === 'string' ? [...piece] : [piece]));
