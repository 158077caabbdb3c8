import type { VOLUMES } from '../../preload/contract/preferences.ts';
import { useMusic } from '../audio/music.ts';
import { playSound } from '../audio/sounds.ts';
import { Menu } from '../menu-kit/Menu.tsx';
import { sliderRow, withHeading } from '../menu-kit/rows.tsx';
import { useIsFullMode } from '../stores/app.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { chooseFolder } from './folders-menu.tsx';
import { setPreferences, switchRow, usePreferences } from './preferences.ts';

function SoundMenu({ close }: { close(): void }) {
  const preferences = usePreferences();
  const isFull = useIsFullMode();
  const { title, isMissing } = useMusic();
  const volumeRow = (key: keyof typeof VOLUMES, label: string) =>
    sliderRow(label, preferences[key], [100, 5], async (value) => {
      await setPreferences({ [key]: value }, 'setVolumes');
      if (key === 'soundVolume') playSound(undefined, 'select');
    });
  const musicNote = isMissing
    ? t('No music was found. Choose a folder that has some.')
    : title && t('Playing {title}', { title });
  return (
    <Menu
      title={t('Sound')}
      shape="side"
      rows={[
        isFull && switchRow('navigationSounds', t('Navigation sounds')),
        isFull && switchRow('music', t('Background music'), preferences.music ? musicNote : undefined),
        isFull &&
          preferences.music && {
            label: t('Choose a music folder'),
            note: musicNote,
            onSelect: () => chooseFolder('musicFolder'),
          },
        ...withHeading(t('Volume'), [
          preferences.navigationSounds && volumeRow('soundVolume', t('Navigation')),
          volumeRow('videoVolume', t('Videos')),
          preferences.music && volumeRow('musicVolume', t('Music')),
        ]),
      ]}
      onBack={close}
    />
  );
}

export const openSoundMenu = (): Promise<void> => show((close) => <SoundMenu close={close} />);
