import { Plus } from 'lucide-react';
import { useState } from 'react';
import type { SaveResult } from '../../preload/contract/editing.ts';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { enterText } from '../menu-kit/TextEntry.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { reportWaiting } from '../metadata/saving.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';

function CollectionsMenu({ ids, subtitle, close }: { ids: number[]; subtitle: string; close(): void }) {
  const [changes, setChanges] = useState(0);
  const { loaded, status, retry } = useLoaded(() => call('memberships', { ids }), changes);
  const showResult = async ({ waiting }: Pick<SaveResult, 'waiting'>) => {
    setChanges((count) => count + 1);
    await reportWaiting(waiting);
  };
  const set = async (name: string, isMember: boolean) => {
    const result = await attempt(t('The collection was not changed'), () =>
      holdInput(call('setMembership', { name, ids, isMember })),
    );
    if (result) await showResult(result);
  };
  const rows = loaded?.map(({ name, isMember }) => ({
    key: `custom-${name}`,
    label: name,
    isOn: isMember,
    onSelect: () => set(name, !isMember),
  }));
  const create = async () => {
    let result: Pick<SaveResult, 'waiting'> | undefined;
    // A name that is refused is reported on the keyboard, where it can be mended.
    const check = async (name: string) => {
      result = await call('setMembership', { name, ids, isMember: true });
      return name;
    };
    await enterText({ title: t('Name of the collection'), initial: '', check });
    if (result) await showResult(result);
  };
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
