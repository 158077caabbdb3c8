import { useState } from 'react';
import type { SystemChoice } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { formatGameCount, fullNameOf } from '../format.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { reorderControls } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { show } from '../stores/overlays.ts';
import { messageId, t } from '../text.ts';
import { setPreferences, usePreferences } from './preferences.ts';

const NOTES: Record<SystemChoice['kind'], string> = {
  system: messageId("A hidden system's games are left out of searches and collections too."),
  auto: messageId('A collection that fills itself. It shows once it has a game.'),
  custom: messageId("A collection of games that you picked. Add more from a game's options."),
  smart: messageId('A saved filter. It holds whichever games match.'),
};

async function remove({ id, fullName }: SystemChoice): Promise<void> {
  const answer = await ask({
    title: t('Delete {name}?', { name: fullName }),
    message: t('Its games stay in the library.'),
    answers: ['Keep it', 'Delete it'],
  });
  if (answer === 'Delete it')
    await attempt(t('The collection was not changed'), () => call('removeCollection', { id }));
}

function SystemsMenu({ close }: { close(): void }) {
  const { systemsShown, systemOrder } = usePreferences();
  const [removals, setRemovals] = useState(0);
  const { loaded = [], status, retry } = useLoaded(() => call('systemChoices', {}), removals);
  const place = ({ id }: SystemChoice) => (systemOrder.includes(id) ? systemOrder.indexOf(id) : systemOrder.length);
  const choices = loaded.toSorted((a, b) => place(a) - place(b));
  const rows = choices.map((choice, index) => {
    const { id, kind, games } = choice;
    const isOn = systemsShown[id] ?? choice.isShown;
    const isOwn = kind === 'custom' || kind === 'smart';
    const { controls, help } = reorderControls(choices, index, (moved) =>
      setPreferences({ systemOrder: moved.map((each) => each.id) }),
    );
    return {
      key: id,
      label: fullNameOf(choice),
      value: formatGameCount(games),
      note: t(NOTES[kind]),
      isOn,
      onSelect: () => setPreferences({ systemsShown: { ...systemsShown, [id]: !isOn } }),
      controls: { ...controls, options: isOwn && (() => remove(choice).then(() => setRemovals(removals + 1))) },
      help: { ...help, back: isOwn && t('Delete') },
    };
  });
  return (
    <Menu title={t('Systems and collections')} shape="wide" rows={rows} onRetry={retry} empty={status} onBack={close} />
  );
}

export const openSystemsMenu = (): Promise<void> => show((close) => <SystemsMenu close={close} />);
