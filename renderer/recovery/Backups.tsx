import { useState } from 'react';
import type { BackedUpGamelist, Backup, BackupKind } from '../../preload/contract/backups.ts';
import { call } from '../api.ts';
import { formatDateTime } from '../format.ts';
import { holdInput } from '../input/controls.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { save } from '../metadata/saving.ts';
import { notify, show } from '../stores/overlays.ts';
import { locale, messageId, t, translate } from '../text.ts';
import { Differences, describeNoDifference, differenceLines } from './differences.tsx';

const KIND_NAMES: Record<BackupKind, string> = {
  original: messageId("Before Divan's first save"),
  beforeSave: messageId('Before a save'),
  beforeShrinking: messageId('Before it lost entries'),
  lastSeen: messageId('As Divan last saw it'),
};

const formatDay = (time: number) => new Date(time).toLocaleDateString(locale(), { dateStyle: 'long' });

function describeBackup({ savedAt, entries }: Backup): string {
  const time = new Date(savedAt).toLocaleTimeString(locale(), { timeStyle: 'short' });
  return `${time} · ${t('{count, plural, one {# entry} other {# entries}}', { count: entries })}`;
}

function Comparison({ system, id }: { system: string; id: string }) {
  const { loaded, status } = useLoaded(() => call('compareBackup', { system, id }), null, { isSlow: true });
  return loaded ? <Differences comparison={loaded} /> : <p className="note">{status}</p>;
}

function Details({ system, backup }: { system: string; backup: Backup }) {
  return (
    <>
      <p className="recovery-part">
        {backup.isCurrent ? t('The gamelist is exactly this now.') : t('If you restore it:')}
      </p>
      {!backup.isCurrent && <Comparison key={backup.id} system={system} id={backup.id} />}
    </>
  );
}

/** True if the gamelist may have changed. */
async function restore({ system, fullName }: BackedUpGamelist, { id, savedAt }: Backup): Promise<boolean> {
  const comparison = await attempt(t('The change was not saved'), () =>
    holdInput(call('compareBackup', { system, id })),
  );
  if (!comparison) return false;
  const lines = differenceLines(system, comparison);
  const answer = await ask({
    title: t('Restore this backup?'),
    subtitle: `${fullName} · ${formatDateTime(savedAt)}`,
    message: t('It takes the place of the whole gamelist. You can undo that under Edit history.'),
    details: lines.length > 0 ? lines : [describeNoDifference()],
    answers: ['Cancel', 'Restore'],
  });
  if (answer !== 'Restore') return false;
  const result = await save(() => holdInput(call('restoreBackup', { system, id })));
  if (result) notify(result.summaryText ? translate(result.summaryText) : t('The gamelist is exactly this now.'));
  return true;
}

function BackupsOfSystem({ gamelist, close }: { gamelist: BackedUpGamelist; close(): void }) {
  const { system, fullName } = gamelist;
  const [restoreCount, setRestoreCount] = useState(0);
  const { loaded = [], status, retry } = useLoaded(() => call('backups', { system }), restoreCount);
  const select = async (backup: Backup) => {
    if (await restore(gamelist, backup)) setRestoreCount((count) => count + 1);
  };
  const days = loaded.map(({ savedAt }) => formatDay(savedAt));
  const rows = loaded.map((backup, index) => ({
    key: backup.id,
    label: t(KIND_NAMES[backup.kind]),
    heading: days[index] === days[index - 1] ? undefined : days[index],
    value: describeBackup(backup),
    isChosen: backup.isCurrent,
    aside: <Details key={restoreCount} system={system} backup={backup} />,
    onSelect: backup.isCurrent ? undefined : () => select(backup),
    help: { a: !backup.isCurrent && t('Restore') },
  }));
  return (
    <Menu
      title={t('Backups')}
      subtitle={fullName}
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('There are no backups yet.')}
      onBack={close}
    />
  );
}

function Backups({ close }: { close(): void }) {
  const { loaded = [], status, retry } = useLoaded(() => call('backedUpGamelists', {}));
  const rows = loaded.map((gamelist) => ({
    key: gamelist.system,
    label: gamelist.fullName,
    note: gamelist.file,
    onSelect: () => show((back) => <BackupsOfSystem gamelist={gamelist} close={back} />),
  }));
  return (
    <Menu
      title={t('Backups')}
      subtitle={loaded.length > 0 ? t('Choose a system.') : undefined}
      shape="side"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('There are no backups yet.')}
      onBack={close}
    />
  );
}

export const openBackups = (): Promise<void> => show((close) => <Backups close={close} />);
