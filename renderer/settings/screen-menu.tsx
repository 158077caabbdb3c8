import { useState } from 'react';
import { call } from '../api.ts';
import { attempt } from '../menu-kit/dialogs.tsx';
import { Menu } from '../menu-kit/Menu.tsx';
import { sliderRow, withHeading } from '../menu-kit/rows.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { startScreensaver } from '../screensaver/Screensaver.tsx';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { optionRow, setPreferences, switchRow, usePreferences } from './preferences.ts';

const DELAY_MINUTES = [1, 2, 5, 10, 15, 30, 60];

function ScreenMenu({ close }: { close(): void }) {
  const { overscan, screensaver } = usePreferences();
  const { loaded: displays = [] } = useLoaded(() => call('displays', {}));
  const [switches, setSwitches] = useState(0);
  const { loaded: startsAtLogin } = useLoaded(() => call('startsAtLogin', {}), switches);
  const switchLogin = () =>
    attempt(t('The setting was not saved'), () => call('setStartAtLogin', { on: !startsAtLogin })).then(() =>
      setSwitches(switches + 1),
    );
  const displayOptions = [t('Automatic'), ...displays.map((name, index) => `${index + 1}: ${name}`)].map(
    (label, result) => ({
      label,
      result,
    }),
  );
  const kinds = [
    { label: t('Off'), result: 'off' as const },
    { label: t('Dim'), result: 'dim' as const },
    { label: t('Slideshow'), result: 'slideshow' as const },
    { label: t('Videos'), result: 'videos' as const },
  ];
  const delays = DELAY_MINUTES.map((result) => ({
    label: t('{count, plural, one {# minute} other {# minutes}}', { count: result }),
    result,
  }));
  return (
    <Menu
      title={t('Screen')}
      shape="side"
      rows={[
        {
          ...sliderRow(t('Margin'), overscan, [15, 0.5], (value) => setPreferences({ overscan: value })),
          note: t('For a television that cuts off the edges of the picture.'),
        },
        displays.length > 1 && optionRow('display', t('Display'), displayOptions),
        switchRow(
          'reduceMotion',
          t('Reduce motion'),
          t('Nothing slides, fades or scrolls by itself. Also on if the system asks for it.'),
        ),
        typeof startsAtLogin === 'boolean' && {
          label: t('Start at login'),
          isOn: startsAtLogin,
          onSelect: switchLogin,
        },
        ...withHeading(t('Screensaver'), [
          optionRow('screensaver', t('Kind'), kinds),
          screensaver !== 'off' && optionRow('screensaverMinutes', t('Starts after'), delays),
          screensaver !== 'off' && { label: t('Start it now'), onSelect: () => startScreensaver('manual') },
        ]),
      ]}
      onBack={close}
    />
  );
}

export const openScreenMenu = (): Promise<void> => show((close) => <ScreenMenu close={close} />);
