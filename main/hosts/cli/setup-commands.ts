import { resolve } from 'node:path';
import { showsHiddenGames } from '../../browsing/lists.ts';
import { type ExportFormatName, exportLibrary } from '../../export/export.ts';
import { createSystemFolders } from '../../frontends/create-folders.ts';
import { SettingsFile } from '../../settings/settings-file.ts';
import { type Flags, sessionOptionsOf } from '../flags.ts';
import { describeReport } from './doctor-text.ts';
import { withLibrary } from './library-access.ts';
import { print, printable, warn } from './output.ts';

/** Scripts get a problem's English words, and have no use for what the page translates it from. */
const withoutTexts = (key: string, value: unknown) => (key === 'texts' ? undefined : value);

export const doctor = (flags: Flags & { json?: boolean }) =>
  withLibrary(flags, async ({ doctor: examiner, settings, pageState }) => {
    const report = await examiner.examine({ settings: settings.values, otherProblems: pageState.runtimeProblems() });
    await print(flags.json ? `${JSON.stringify(report, withoutTexts, 2)}\n` : printable(describeReport(report)));
    return report.ok ? 0 : 1;
  });

export const exportTo = (flags: Flags & { format: ExportFormatName; out: string }) =>
  withLibrary(flags, async ({ databases, preferences, pageState }) => {
    const { stores } = databases;
    const folder = resolve(flags.out);
    const withHidden = showsHiddenGames(preferences.current);
    const { games, systems, warnings } = await exportLibrary(stores, flags.format, folder, withHidden);
    warn([...pageState.problems(), ...warnings]);
    await print(
      printable(
        `Exported ${games} ${games === 1 ? 'game' : 'games'} of ${systems} ${systems === 1 ? 'system' : 'systems'} to ${folder}\n`,
      ),
    );
    return 0;
  });

export async function createSystemDirs(flags: Flags): Promise<number> {
  const { folders } = sessionOptionsOf(flags);
  const settings = new SettingsFile(folders.config);
  const { romRoot, made, problems } = await createSystemFolders(folders, settings.values);
  warn([...settings.problems, ...problems]);
  await print(printable(made.map((folder) => `${folder}\n`).join('')));
  console.error(printable(`Folders made in ${romRoot}: ${made.length}.`));
  return problems.length > 0 ? 1 : 0;
}
