import { readFileSync } from 'node:fs';
import { msg } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { nativePath } from '../files/raw-names.ts';
import { decodeFile } from '../formats/decode-file.ts';
import type { Piece } from './command/pieces.ts';

export interface Shortcut {
  /** What takes the place of `%ROM%`; the emulator is left out. */
  pieces: Piece[];
  workingFolder?: string | undefined;
}

function readDesktopEntry(file: string, warnings: Problem[]): Shortcut {
  const text = decodeFile(readFileSync(nativePath(file)), file, warnings);
  const section = /^[ \t]*\[Desktop Entry\]([\s\S]*?)(?=^[ \t]*\[|(?![\s\S]))/m.exec(text)?.[1] ?? '';
  const value = (key: string) => {
    const line = new RegExp(`^[ \\t]*${key}[ \\t]*=(.*)`, 'm').exec(section);
    return line?.[1]?.trim() || undefined;
  };
  const command = value('Exec')?.replace(/%(%)|%[fFuUdDnNickvm]|\\(\\)/g, '$1$2');
  const address = value('Type') === 'Link' ? value('URL') : undefined;
  if (!command && address) return { pieces: ['xdg-open ', { data: address }] };
  if (!command)
    throw new ProblemError({
      file,
      message: msg('This shortcut names no command.'),
      remedy: msg('Add an Exec= line under [Desktop Entry].'),
    });
  return { pieces: [command], workingFolder: value('Path') };
}

/** For `%ENABLESHORTCUTS%`: the game is itself a program to start. */
export function readShortcut(file: string, platform: NodeJS.Platform, warnings: Problem[]): Shortcut | undefined {
  if (platform === 'darwin') return file.endsWith('.app') ? { pieces: [{ data: file }] } : undefined;
  if (platform === 'win32') return undefined;
  if (/\.appimage$/i.test(file)) return { pieces: [{ data: file }] };
  return file.endsWith('.desktop') ? readDesktopEntry(file, warnings) : undefined;
}
