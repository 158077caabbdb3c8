import { useState } from 'react';
import type { MovedFileReview } from '../../preload/contract/editing.ts';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { ask } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { save } from '../metadata/saving.ts';
import { notify, show } from '../stores/overlays.ts';
import { t, translate } from '../text.ts';
import './recovery.css';

const nameOf = (path: string) => path.split(/[/\\]/).at(-1) ?? path;

function FilePath({ heading, path }: { heading: string; path: string }) {
  const name = nameOf(path);
  return (
    <div className="recovery-part">
      <p className="note">{heading}</p>
      <strong>{name}</strong>
      <p className="note">{path.slice(0, -name.length)}</p>
    </div>
  );
}

/** False if the user leaves it for later. */
async function settle({ id, title, from, to }: MovedFileReview): Promise<boolean> {
  const answer = await ask({
    title: t('Is this the same game?'),
    message: t('If it is, the new file gets the details, plays, collections and artwork of {title}.', { title }),
    details: [t('Old file, now gone'), `  ${from}`, '', t('New file'), `  ${to}`],
    answers: ['Later', 'Same game', 'Another game'],
  });
  if (answer !== 'Same game' && answer !== 'Another game') return false;
  const isSameGame = answer === 'Same game';
  const result = await save(() => holdInput(call('settleMovedFile', { id, isSameGame })));
  if (result?.summaryText) notify(translate(result.summaryText));
  else if (result && !isSameGame) notify(t('They stay two games.'));
  return true;
}

/** Lists the games whose files are gone, each with the files that may be the same game. */
function MovedFiles({ close }: { close(): void }) {
  const [settledCount, setSettledCount] = useState(0);
  const { loaded = [], status, retry } = useLoaded(() => call('movedFiles', {}), settledCount);
  const select = async (review: MovedFileReview) => {
    if (await settle(review)) setSettledCount((count) => count + 1);
  };
  const rows = loaded.map((review, index) => ({
    key: String(review.id),
    label: nameOf(review.to),
    heading: review.from === loaded[index - 1]?.from ? undefined : `${review.title} · ${review.systemName}`,
    aside: (
      <>
        <p>{review.title}</p>
        <FilePath heading={t('Old file, now gone')} path={review.from} />
        <FilePath heading={t('New file')} path={review.to} />
      </>
    ),
    onSelect: () => select(review),
  }));
  return (
    <Menu
      title={t('Moved files')}
      subtitle={
        loaded.length > 0
          ? t('These games may have been renamed or moved. Nothing changes until you say so.')
          : undefined
      }
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('No game is waiting.')}
      onBack={close}
    />
  );
}

export const openMovedFiles = (): Promise<void> => show((close) => <MovedFiles close={close} />);
