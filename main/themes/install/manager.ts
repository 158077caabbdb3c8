import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { ThemeProgress } from '../../../preload/contract/appearance.ts';
import type { Folders } from '../../settings/folders.ts';
import { WorkerClient } from '../../workers/client.ts';
import { installFolderOf, placeNamed, type ThemePlace } from '../installed-themes.ts';
import type { Installer } from './installer.ts';
import type { InstallerOwner } from './worker.ts';

export type InstallerClient = WorkerClient<Installer, InstallerOwner>;

export const startInstaller = (folders: Folders, onProgress: (progress: ThemeProgress) => void): InstallerClient =>
  new WorkerClient('theme-worker.cjs', installFolderOf(folders), { owner: { onProgress } });

/** Divan changes only the themes that it installed, never another frontend's. */
export function ownThemeNamed(places: ThemePlace[], name: string): string {
  const { origin, path } = placeNamed(places, name);
  if (origin === 'installed') return name;
  throw new ProblemError({
    file: path,
    message:
      origin === 'bundled'
        ? msg('This theme is part of Divan.')
        : msg('This theme belongs to another frontend, so Divan leaves it alone.'),
    remedy: msg('Only themes that Divan installed can be updated or removed here.'),
  });
}
