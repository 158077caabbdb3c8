import { Folder, FolderPlus } from 'lucide-react';
import { useState } from 'react';
import { SOURCE_KINDS, SOURCE_NAMES } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { choose } from '../menu-kit/choices.tsx';
import { pickFile } from '../menu-kit/FilePicker.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { removeFolder } from './folders-menu.tsx';
import { withScanProgress } from './scan-progress.tsx';

async function addLibrary(): Promise<void> {
  const kind = await choose(
    { title: t('Whose library is it?') },
    SOURCE_KINDS.map((result) => ({ label: SOURCE_NAMES[result], result })),
  );
  if (!kind) return;
  const place = await pickFile(SOURCE_NAMES[kind], 'folder');
  if (place) await withScanProgress(() => call('addLibrary', { kind, token: place.token }));
}

function OtherLibrariesMenu({ close }: { close(): void }) {
  const [changes, setChanges] = useState(0);
  const { loaded, status, retry } = useLoaded(() => call('folderSettings', {}), changes);
  const reloading = (work: () => Promise<unknown>) => () => work().then(() => setChanges((count) => count + 1));
  const { ignoredLibraries = [], otherLibraries = [] } = loaded ?? {};
  const usual = SOURCE_KINDS.map((kind) => {
    const isOn = !ignoredLibraries.includes(kind);
    return {
      label: SOURCE_NAMES[kind],
      isOn,
      onSelect: reloading(() => withScanProgress(() => call('ignoreLibrary', { kind, isIgnored: isOn }))),
    };
  });
  const elsewhere = otherLibraries.map(({ kind, folder }, index) => ({
    key: `${kind} ${folder}`,
    label: folder,
    icon: Folder,
    value: SOURCE_NAMES[kind],
    help: { a: t('Remove') },
    onSelect: reloading(() => removeFolder(folder, { from: 'otherLibraries', index })),
  }));
  const rows = [
    ...withHeading(t('In their usual places'), usual),
    ...withHeading(t('Elsewhere'), [
      ...elsewhere,
      { label: t('Add a folder'), icon: FolderPlus, onSelect: reloading(addLibrary) },
    ]),
  ];
  return (
    <Menu
      title={t('Other libraries')}
      subtitle={t('Their games are listed with yours. Their files are never changed.')}
      shape="wide"
      rows={loaded ? rows : []}
      onRetry={retry}
      empty={status}
      onBack={close}
    />
  );
}

export const openOtherLibrariesMenu = (): Promise<void> => show((close) => <OtherLibrariesMenu close={close} />);
