import { Plus } from 'lucide-react';
import { useState } from 'react';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { enterText } from '../menu-kit/TextEntry.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';

function CollectionsMenu({ ids, subtitle, close }: { ids: number[]; subtitle: string; close(): void }) {
  const [changes, setChanges] = useState(0);
  const { loaded, status, retry } = useLoaded(() => call('memberships', { ids }), changes);
  const set = (name: string, isMember: boolean) =>
    call('setMembership', { name, ids, isMember }).then(() => setChanges((count) => count + 1));
  const rows = loaded?.map(({ name, isMember }) => ({
    key: `custom-${name}`,
    label: name,
    isOn: isMember,
    onSelect: () => attempt(t('The collection was not changed'), () => holdInput(set(name, !isMember))),
  }));
  const create = () =>
    enterText({ title: t('Name of the collection'), initial: '', check: (name) => set(name, true).then(() => name) });
  return (
    <Menu
      title={t('Collections')}
      subtitle={subtitle}
      shape="side"
      rows={rows ? [...rows, { label: t('New collection'), icon: Plus, onSelect: create }] : []}
      onRetry={retry}
      empty={status}
      onBack={close}
    />
  );
}

/** Puts games into custom collections, and takes them out. */
export const openCollectionsMenu = (ids: number[], subtitle: string): Promise<void> =>
  show((close) => <CollectionsMenu ids={ids} subtitle={subtitle} close={close} />);
