import { useState } from 'react';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { ask } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { save } from '../metadata/saving.ts';
import { notify, show } from '../stores/overlays.ts';
import { t, translate } from '../text.ts';

/** Lists the gamelist entries whose files are gone. Only those that the user switches on are removed. */
function CleanUp({ close }: { close(): void }) {
  const { loaded = [], status, retry } = useLoaded(() => call('orphans', {}));
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const entries = t('{count, plural, one {# entry} other {# entries}}', { count: chosen.size });
  const areAllChosen = chosen.size === loaded.length;
  const remove = async () => {
    const message = t(
      'Their titles, descriptions and play counts leave the gamelists. No other file is touched, and undo brings them back.',
    );
    const answer = await ask({
      title: t('Remove {entries}?', { entries }),
      message,
      answers: ['Keep them', 'Remove them'],
    });
    if (answer !== 'Remove them') return;
    const result = await save(() => holdInput(call('removeOrphans', { ids: [...chosen] })));
    if (result)
      notify(result.summaryText ? translate(result.summaryText) : t('Their files are back, so nothing was removed.'));
    close();
  };
  const rows = loaded.map(({ id, title, path, systemName }, index) => ({
    key: id,
    label: title,
    heading: systemName === loaded[index - 1]?.systemName ? undefined : systemName,
    value: path,
    isOn: chosen.has(id),
    onSelect: () => setChosen(new Set(chosen.has(id) ? [...chosen].filter((each) => each !== id) : [...chosen, id])),
  }));
  return (
    <Menu
      title={t('Clean up gamelists')}
      subtitle={
        loaded.length > 0
          ? t('The files of these entries are gone. Switch on those to remove. Offline systems are left out.')
          : undefined
      }
      shape="wide"
      rows={rows}
      onRetry={retry}
      empty={status ?? t('Every entry has its file.')}
      controls={{
        favorite: () => setChosen(new Set(areAllChosen ? [] : loaded.map(({ id }) => id))),
        menu: chosen.size > 0 && remove,
      }}
      help={{
        y: loaded.length > 0 && (areAllChosen ? t('None') : t('All')),
        start: chosen.size > 0 && t('Remove {entries}', { entries }),
      }}
      onBack={close}
    />
  );
}

export const openCleanUp = (): Promise<void> => show((close) => <CleanUp close={close} />);
