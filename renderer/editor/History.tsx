import { useState } from 'react';
import type { HistoryItem } from '../../preload/contract/editing.ts';
import { call } from '../api.ts';
import { formatAgo, formatDateTime } from '../format.ts';
import { holdInput } from '../input/controls.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { reportWaiting } from '../metadata/saving.ts';
import { describeChange } from '../metadata/values.tsx';
import { notify, show } from '../stores/overlays.ts';
import { t, translate } from '../text.ts';

const CHANGES_LISTED = 10;

function Details({ item: { summaryText, madeAt, changes } }: { item: HistoryItem }) {
  const isOneGame = changes.every(({ path }) => path === changes[0]?.path);
  return (
    <>
      <strong>{translate(summaryText)}</strong>
      <p className="note">{formatDateTime(madeAt)}</p>
      {changes.slice(0, CHANGES_LISTED).map((change) => (
        <p key={`${change.system} ${change.path} ${change.field}`}>
          {isOneGame ? describeChange(change) : `${change.title}, ${describeChange(change)}`}
        </p>
      ))}
    </>
  );
}

function describeUndo(edit: string, kept: number): string {
  if (kept === 0) return t('Took back {edit}', { edit });
  return t(
    '{count, plural, one {Undone, except for # value changed again since.} other {Undone, except for # values changed again since.}}',
    { count: kept },
  );
}

function History({ close }: { close(): void }) {
  const [undoCount, setUndoCount] = useState(0);
  const { loaded = [], status, retry } = useLoaded(() => call('history', {}), undoCount);
  const undo = async ({ id, summaryText }: HistoryItem) => {
    const edit = translate(summaryText);
    const answer = await ask({ title: t('Undo this edit?'), message: edit, answers: ['Undo', 'Keep it'] });
    if (answer !== 'Undo') return;
    const result = await attempt(t('The edit was not undone'), () => holdInput(call('undo', { id })));
    if (result) {
      // The undo is done, but other edits may still wait to be written.
      await reportWaiting(result.waiting);
      notify(describeUndo(edit, result.kept));
    }
    setUndoCount(undoCount + 1);
  };
  const rows = loaded.map((item) => ({
    key: String(item.id),
    label: translate(item.summaryText),
    value: item.undone ? t('Undone') : formatAgo(new Date(item.madeAt)),
    aside: <Details item={item} />,
    onSelect: item.undone ? undefined : () => undo(item),
    help: { a: !item.undone && t('Undo') },
  }));
  return (
    <Menu
      title={t('Edit history')}
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('Nothing has been edited yet.')}
      onBack={close}
    />
  );
}

export const openHistory = (): Promise<void> => show((close) => <History close={close} />);
