import type { ResourceKind, ScrapeReport, ScrapeStatus } from '../../preload/contract/scraping.ts';
import { call } from '../api.ts';
import { problemRow } from '../doctor/Problems.tsx';
import { formatGameCount } from '../format.ts';
import { Menu, type MenuRow } from '../menu-kit/Menu.tsx';
import { withHeading } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { messageId, t } from '../text.ts';
import { kindLabel } from './progress.ts';

const STATUS_LABELS: Record<ScrapeStatus, string> = {
  matched: messageId('Matched'),
  complete: messageId('Already complete'),
  unmatched: messageId('No sure match'),
  unknown: messageId('In no source'),
  failed: messageId('Failed'),
};

function rowsOf({ counts, missing, games, problems }: ScrapeReport): MenuRow[] {
  const statusRows = (Object.keys(STATUS_LABELS) as ScrapeStatus[]).map(
    (status) =>
      counts[status] !== undefined && { label: t(STATUS_LABELS[status]), value: formatGameCount(counts[status]) },
  );
  const missingRows = Object.entries(missing).map(([kind, count]) => ({
    key: kind,
    label: kindLabel(kind as ResourceKind),
    value: formatGameCount(count),
  }));
  const gameRows = games.map(({ system, path, status, missing: kinds }) => ({
    key: `${system}/${path}`,
    label: path,
    value: t(STATUS_LABELS[status]),
    note: t('Missing: {what}', { what: kinds.map(kindLabel).join(', ') }),
  }));
  return [
    ...statusRows.filter((row) => row !== false),
    ...withHeading(t('Still missing'), missingRows),
    ...withHeading(t('Problems'), problems.map(problemRow)),
    ...withHeading(t('Games'), gameRows),
  ];
}

function Report({ close }: { close(): void }) {
  const { loaded, status, retry } = useLoaded(() => call('scrapeReport', {}));
  return (
    <Menu
      title={t('Report')}
      shape="wide"
      rows={loaded ? rowsOf(loaded) : []}
      onRetry={retry}
      empty={status}
      onBack={close}
    />
  );
}

export const openReport = (): Promise<void> => show((close) => <Report close={close} />);
