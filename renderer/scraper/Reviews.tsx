import { useState } from 'react';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { attempt, showProblem } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { pickMatch } from './Matches.tsx';

/** More come up as these are settled. */
const LISTED = 500;

function Reviews({ close }: { close(): void }) {
  const [settled, setSettled] = useState(0);
  const [busyWith, setBusyWith] = useState<number[]>([]);
  const {
    loaded = [],
    status,
    retry,
  } = useLoaded(async () => call('rows', { ids: (await call('scrapeReviews', {})).slice(0, LISTED) }), settled);
  const settle = async (row: Row) => {
    const match = await pickMatch(row, { mayDismiss: true });
    if (match === undefined) return;
    setBusyWith((ids) => [...ids, row.id]);
    const problems = await attempt(t('The change was not saved'), () => call('settleReview', { id: row.id, match }));
    const problem = problems?.[0];
    setBusyWith((ids) => ids.filter((id) => id !== row.id));
    setSettled((count) => count + 1);
    if (problem) await showProblem(row.title, problem);
  };
  const rows = loaded.map((row) => ({
    key: String(row.id),
    label: row.path,
    value: busyWith.includes(row.id) ? t('Loading…') : row.system.fullName,
    onSelect: busyWith.includes(row.id) ? undefined : () => settle(row),
  }));
  return (
    <Menu
      title={t('Review')}
      subtitle={t('Games without a sure match. Nothing was changed in them.')}
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('No game is waiting.')}
      onBack={close}
    />
  );
}

export const openReviews = (): Promise<void> => show((close) => <Reviews close={close} />);
