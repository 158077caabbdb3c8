import { resolve } from 'node:path';
import { showsHiddenGames } from '../../browsing/lists.ts';
import { type ExportFormatName, exportLibrary } from '../../export/export.ts';
import { SettingsFile } from '../../settings/settings-file.ts';
import { createSystemFolders } from '../../frontends/create-folders.ts';
import { describeReport } from './doctor-text.ts';
import { withLibrary } from './library-access.ts';
import { type Flags, sessionOptionsOf } from './options.ts';
import { print, printable, warn } from './output.ts';

export const doctor = (flags: Flags & { json?: boolean }) =>
  withLibrary(flags, async ({ library, settings }) => {
    const report = await library.doctor(settings.problems);
    await print(flags.json ? `${JSON.stringify(report, null, 2)}\n` : printable(describeReport(report)));
    return report.ok ? 0 : 1;
  });

export const exportTo = (flags: Flags & { format: ExportFormatName; out: string }) =>
  withLibrary(flags, async ({ library, preferences }) => {
    const { stores } = library;
    const folder = resolve(flags.out);
    const withHidden = showsHiddenGames(preferences);
    const { games, systems, warnings } = await exportLibrary(stores, flags.format, folder, withHidden);
    warn([...library.problems(), ...warnings]);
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
