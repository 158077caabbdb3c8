import {
  ChartColumn,
  CloudDownload,
  Gamepad2,
  History,
  Languages,
  Library,
  List,
  Lock,
  LogOut,
  Monitor,
  Palette,
  Power,
  Search,
  Smartphone,
  TriangleAlert,
  Volume2,
} from 'lucide-react';
import { LANGUAGE_NAMES, LANGUAGES } from '../../preload/contract/languages.ts';
import { SETUP_NAMES } from '../../preload/contract/library.ts';
import { openProblems } from '../doctor/Problems.tsx';
import { openHistory } from '../editor/History.tsx';
import { formatGameCount } from '../format.ts';
import { Menu, type MenuRow } from '../menu-kit/Menu.tsx';
import { openScrapeMenu } from '../scraper/ScrapeMenu.tsx';
import { openSearch } from '../search/Search.tsx';
import { openControllersMenu } from '../settings/controllers-menu.tsx';
import { openListsMenu } from '../settings/lists-menu.tsx';
import { chooseMode } from '../settings/modes.ts';
import { optionRow } from '../settings/preferences.ts';
import { openRemoteMenu } from '../settings/remote-menu.tsx';
import { openScreenMenu } from '../settings/screen-menu.tsx';
import { openSoundMenu } from '../settings/sound-menu.tsx';
import { openStatistics } from '../statistics/Statistics.tsx';
import { useApp, useIsFullMode } from '../stores/app.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { openAppearanceMenu } from '../themes/appearance-menu.tsx';
import { openLibraryMenu, setDemo } from './library-menu.tsx';
import { openPowerMenu } from './power-menu.ts';

function languageRow(): MenuRow {
  const options = LANGUAGES.map((result) => ({ label: LANGUAGE_NAMES[result], result }));
  return {
    ...optionRow('language', t('Language'), [{ label: t('Automatic'), result: 'automatic' }, ...options]),
    icon: Languages,
  };
}

function MainMenu({ close }: { close(): void }) {
  const { setup, systems, problemCount, demo } = useApp((state) => state.overview);
  const isFull = useIsFullMode();
  const hasGames = systems.length > 0;
  const games = formatGameCount(systems.reduce((total, { kind, games }) => total + (kind === 'system' ? games : 0), 0));
  const source = setup && t('{games} from {setup}', { games, setup: t(SETUP_NAMES[setup.kind]) });
  const search = hasGames && { label: t('Search'), icon: Search, onSelect: openSearch };
  const sound = { label: t('Sound'), icon: Volume2, onSelect: openSoundMenu };
  const statistics = hasGames && { label: t('Statistics'), icon: ChartColumn, onSelect: openStatistics };
  const rows = [
    search,
    problemCount > 0 && {
      label: t('Problems'),
      icon: TriangleAlert,
      value: String(problemCount),
      onSelect: openProblems,
    },
    { label: t('Library'), icon: Library, onSelect: openLibraryMenu },
    hasGames && { label: t('Scrape'), icon: CloudDownload, onSelect: openScrapeMenu },
    { label: t('Game lists'), icon: List, onSelect: openListsMenu },
    { label: t('Appearance'), icon: Palette, onSelect: openAppearanceMenu },
    { label: t('Screen'), icon: Monitor, onSelect: openScreenMenu },
    sound,
    { label: t('Controllers'), icon: Gamepad2, onSelect: openControllersMenu },
    { label: t('Remote'), icon: Smartphone, onSelect: openRemoteMenu },
    languageRow(),
    hasGames && { label: t('Kiosk and kid mode'), icon: Lock, onSelect: chooseMode },
    statistics,
    { label: t('Edit history'), icon: History, onSelect: openHistory },
    demo && { label: t('Leave the demo'), icon: LogOut, onSelect: () => setDemo(false) },
    { label: t('Quit'), icon: Power, onSelect: openPowerMenu },
  ];
  return (
    <Menu
      title="Divan"
      subtitle={demo ? t('{games} in the demo library', { games }) : source}
      shape="side"
      rows={isFull ? rows : [search, sound, statistics]}
      onBack={close}
      controls={{ menu: close }}
    />
  );
}

export const openMainMenu = (): Promise<void> => show((close) => <MainMenu close={close} />);
