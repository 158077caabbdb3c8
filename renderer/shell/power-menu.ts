import { LogOut, Moon, Power, RotateCcw } from 'lucide-react';
import type { PowerAction } from '../../preload/contract/appearance.ts';
import { call } from '../api.ts';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { choose } from '../menu-kit/Menu.tsx';
import { useApp } from '../stores/app.ts';
import { closeAllOverlays } from '../stores/overlays.ts';
import { messageId, t } from '../text.ts';

const WAYS = {
  quit: { label: messageId('Quit Divan'), question: messageId('Quit Divan?'), icon: LogOut },
  suspend: { label: messageId('Suspend'), question: messageId('Suspend the computer?'), icon: Moon },
  reboot: { label: messageId('Restart'), question: messageId('Restart the computer?'), icon: RotateCcw },
  poweroff: { label: messageId('Power off'), question: messageId('Power off the computer?'), icon: Power },
} satisfies Record<PowerAction | 'quit', unknown>;

export async function openPowerMenu(): Promise<void> {
  const { host, overview } = useApp.getState();
  const options = (Object.keys(WAYS) as (keyof typeof WAYS)[])
    .filter((way) => way !== 'quit' || host.canQuit)
    .map((way) => ({ label: t(WAYS[way].label), icon: WAYS[way].icon, result: way }));
  const action = await choose({ title: t('Quit'), shape: 'side' }, options);
  if (!action) return;
  const { label, question } = WAYS[action];
  const message =
    overview.waitingEdits > 0
      ? t('Changes that are not yet written are kept for next time.')
      : t('Your changes are already stored.');
  if ((await ask({ title: t(question), message, answers: ['Cancel', label] })) !== label) return;
  closeAllOverlays();
  await attempt(t('That did not work'), () => (action === 'quit' ? call('quit', {}) : call('power', { action })));
}
