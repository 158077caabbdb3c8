import { secondsPlayed } from '../../preload/common/play-time.ts';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { formatAgo, formatDateTime, formatPlayTime, toDate } from '../format.ts';
import { Menu } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { formatNumber, t } from '../text.ts';

function PlayHistory({ row: { id, title, metadata }, close }: { row: Row; close(): void }) {
  const { loaded = [], status, retry } = useLoaded(() => call('plays', { id }));
  const { playcount = 0, lastplayed } = metadata;
  const plays = loaded.map(({ startedAt, seconds }, index) => ({
    key: String(index),
    label: formatDateTime(startedAt),
    value: formatPlayTime(Math.max(1, seconds)),
  }));
  return (
    <Menu
      title={t('Play history')}
      subtitle={title}
      banner={retry && <p role="alert">{status}</p>}
      onRetry={retry}
      rows={[
        { label: t('Time played'), value: formatPlayTime(secondsPlayed(metadata)) },
        { label: t('Times played'), value: formatNumber(playcount) },
        { label: t('Last played'), value: lastplayed ? formatAgo(toDate(lastplayed)) : t('never') },
        ...withHeading(t('Played in Divan'), plays),
      ]}
      onBack={close}
    />
  );
}

export const openPlayHistory = (row: Row): Promise<void> => show((close) => <PlayHistory row={row} close={close} />);
