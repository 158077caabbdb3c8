import { LogOut, Moon, Power, RotateCcw } from 'lucide-react';
import type { PowerAction } from '../../preload/contract/appearance.ts';
import { call } from '../api.ts';
import { choose } from '../menu-kit/choices.tsx';
import { ask, attempt } from '../menu-kit/dialogs.tsx';
import { useApp } from '../stores/app.ts';
import { closeAllOverlays } from '../stores/overlays.ts';
import { messageId, t } from '../text.ts';

const POWER_CHOICES = {
  quit: { label: messageId('Quit Divan'), question: messageId('Quit Divan?'), icon: LogOut },
  suspend: { label: messageId('Suspend'), question: messageId('Suspend the computer?'), icon: Moon },
  reboot: { label: messageId('Restart'), question: messageId('Restart the computer?'), icon: RotateCcw },
  poweroff: { label: messageId('Power off'), question: messageId('Power off the computer?'), icon: Power },
} satisfies Record<PowerAction | 'quit', unknown>;

export async function openPowerMenu(): Promise<void> {
  const { host, overview } = useApp.getState();
  const options = (Object.keys(POWER_CHOICES) as (keyof typeof POWER_CHOICES)[])
    .filter((choice) => choice !== 'quit' || host.canQuit)
    .map((choice) => ({ label: t(POWER_CHOICES[choice].label), icon: POWER_CHOICES[choice].icon, result: choice }));
  const action = await choose({ title: t('Quit'), shape: 'side' }, options);
  if (!action) return;
  const { label, question } = POWER_CHOICES[action];
  const message =
    overview.waitingEdits > 0
      ? t('Changes that are not yet written are kept for next time.')
      : t('Your changes are already stored.');
  const answer = await ask({ title: t(question), message, answers: ['Cancel', label] });
  if (answer !== label) return;
  closeAllOverlays();
  await attempt(t('That did not work'), () => (action === 'quit' ? call('quit', {}) : call('power', { action })));
}
