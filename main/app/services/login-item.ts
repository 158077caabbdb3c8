import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import { writeAtomically } from '../../files/atomic-write.ts';
import { isFile, reasonFor } from '../../files/probe.ts';
import { ownCommandLine } from '../../program.ts';
import { conventionalFolders, type Folders } from '../../settings/folders.ts';

/** Whether Divan starts when the user logs in. The system is asked each time, since the user can change it there too. */
export interface LoginItem {
  isOn(): Promise<boolean>;
  set(isOn: boolean): Promise<void>;
}

/** A word is quoted for a desktop entry's Exec line, and then escaped again as any of the entry's values is. */
const quoted = (word: string) =>
  `"${word.replace(/["`$\\]/g, '\\$&')}"`.replaceAll('\\', '\\\\').replaceAll('%', '%%').replaceAll('\n', '\\n');

/** Linux desktops start what lies in the autostart folder. */
export function autostartEntry({ home, isHomeReplaced }: Folders): LoginItem {
  const { config } = conventionalFolders(home, isHomeReplaced ? {} : process.env, 'linux');
  const file = join(dirname(config), 'autostart/divan.desktop');
  return {
    isOn: async () => isFile(file),
    async set(isOn) {
      // An AppImage runs from a mount that is gone after it.
      const program = process.env.APPIMAGE ? [process.env.APPIMAGE] : ownCommandLine();
      const command = isHomeReplaced ? [...program, '--home', home] : program;
      const lines = ['[Desktop Entry]', 'Type=Application', 'Name=Divan', `Exec=${command.map(quoted).join(' ')}`];
      try {
        if (isOn) writeAtomically(file, `${lines.join('\n')}\n`);
        else rmSync(file, { force: true });
      } catch (error) {
        throw new ProblemError({
          file,
          message: msg('The setting cannot be saved: {reason}.', { reason: reasonFor(error) }),
          remedy: msg('Make the file writable and try again.'),
        });
      }
    },
  };
}
