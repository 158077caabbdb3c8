import { Folder, FolderPlus } from 'lucide-react';
import { useState } from 'react';
import type { InputOf } from '../../preload/contract/calls.ts';
import type { FolderSettings } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { restartMusic } from '../audio/music.ts';
import { choose } from '../menu-kit/choices.tsx';
import { ask } from '../menu-kit/dialogs.tsx';
import { pickFile } from '../menu-kit/FilePicker.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { withScanProgress } from './scan-progress.tsx';

export async function chooseFolder(setting: 'mediaFolder' | 'musicFolder'): Promise<void> {
  const place = await pickFile(
    setting === 'mediaFolder' ? t('Where is your media?') : t('Where is your music?'),
    'folder',
  );
  if (!place) return;
  await withScanProgress(() => call('setFolder', { setting, token: place.token }));
  if (setting === 'musicFolder') restartMusic();
}

async function addFolder({ systems }: FolderSettings): Promise<void> {
  const place = await pickFile(t('Where are your games?'), 'folder');
  if (!place) return;
  const options = systems.map(({ name, fullName }) => ({ label: fullName, value: name, result: name }));
  const system = await choose(
    { title: t('Which system are its games for?'), subtitle: place.name, shape: 'wide' },
    [{ label: t('Several: it holds a folder for each'), result: '' }, ...options],
    systems.find(({ name }) => name === place.name.toLowerCase())?.name ?? '',
  );
  if (system !== undefined)
    await withScanProgress(() => call('addFolder', { token: place.token, system: system || undefined }));
}

/** Asks first. `entry` says where in the settings the folder is. */
export async function removeFolder(folder: string, entry: InputOf<'removeFolder'>): Promise<void> {
  const message = t('Its games leave the library. No file is touched.');
  const answer = await ask({
    title: t('Remove this folder?'),
    subtitle: folder,
    message,
    answers: ['Keep it', 'Remove it'],
  });
  if (answer === 'Remove it') await withScanProgress(() => call('removeFolder', entry));
}

function FoldersMenu({ close }: { close(): void }) {
  const [changes, setChanges] = useState(0);
  const { loaded, status, retry } = useLoaded(() => call('folderSettings', {}), changes);
  const reloading = (work: () => Promise<unknown>) => () => work().then(() => setChanges((count) => count + 1));
  const extraRows = loaded?.extraFolders.map(({ folder, system }, index) => ({
    label: folder,
    icon: Folder,
    value: system,
    onSelect: reloading(() => removeFolder(folder, { from: 'extraFolders', index })),
    help: { a: t('Remove') },
  }));
  const resetMediaFolder =
    loaded?.isMediaFolderChosen &&
    reloading(() => withScanProgress(() => call('setFolder', { setting: 'mediaFolder', token: null })));
  const rows = loaded && [
    ...withHeading(t('More ROM folders'), [
      ...(extraRows ?? []),
      {
        label: t('Add a folder'),
        icon: FolderPlus,
        note: t('Its games are listed with the others of their system.'),
        onSelect: reloading(() => addFolder(loaded)),
      },
    ]),
    ...withHeading(t('Media'), [
      {
        label: t('Media folder'),
        value: loaded.mediaFolder ?? t('Beside the games'),
        note: t('It holds a folder for each system, and in those covers, screenshots, videos and so on.'),
        onSelect: reloading(() => chooseFolder('mediaFolder')),
        controls: { favorite: resetMediaFolder },
        help: { y: resetMediaFolder && t('Use the default') },
      },
    ]),
  ];
  return <Menu title={t('Folders')} shape="wide" rows={rows ?? []} onRetry={retry} empty={status} onBack={close} />;
}

export const openFoldersMenu = (): Promise<void> => show((close) => <FoldersMenu close={close} />);
