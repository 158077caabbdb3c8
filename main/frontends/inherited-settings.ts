import { firstSpoken } from '../../preload/common/languages.ts';
import type { AutoCollectionId } from '../../preload/contract/library.ts';
import type { SortKey } from '../../preload/contract/lists.ts';
import { GLYPH_STYLES } from '../../preload/contract/pads.ts';
import { type Preferences, UI_MODES } from '../../preload/contract/preferences.ts';
import type { InheritedSettings } from '../systems/model.ts';
import type { FrontendSettings } from './frontend-settings.ts';

const AUTO_IDS: Record<string, AutoCollectionId> = {
  all: 'auto-allgames',
  favorites: 'auto-favorites',
  recent: 'auto-lastplayed',
};
const SORT_NAMES: Record<string, SortKey> = {
  name: 'name',
  rating: 'rating',
  'release date': 'released',
  developer: 'developer',
  publisher: 'publisher',
  genre: 'genre',
  players: 'players',
  'last played': 'lastplayed',
  'times played': 'playcount',
  'play time': 'playtime',
};
const SCREENSAVER_NAMES: Record<string, Preferences['screensaver']> = {
  dim: 'dim',
  black: 'dim',
  slideshow: 'slideshow',
  video: 'videos',
  'random video': 'videos',
};

export function readInheritedSettings({ text, flag, hasConfigRoot: isBatocera }: FrontendSettings): InheritedSettings {
  const lower = (...names: string[]) => names.map(text).find(Boolean)?.toLowerCase() ?? '';
  const number = (...names: string[]) => (/^\d+$/.test(lower(...names)) ? Number(lower(...names)) : undefined);
  const volume = (name: string) => (Number(number(name)) <= 100 ? number(name) : undefined);
  const [sortName = '', direction] = lower('DefaultSortOrder').split(', ');
  const [by, wait] = [SORT_NAMES[sortName], number('ScreensaverTimer', 'ScreenSaverTime')];
  const passkey = lower('UIMode_passkey') || (isBatocera ? 'aaaba' : '');
  const padType = lower('InputControllerType')
    .replace(/^ps\d+$/, 'playstation')
    .replace(/^(snes|switchpro)$/, 'nintendo');
  const preferences: Partial<Preferences> = {
    uiMode: UI_MODES.find((mode) => mode === lower('UIMode')),
    unlockSequence: /^[udlrabxy]{2,32}$/.test(passkey) ? passkey : undefined,
    language: firstSpoken([lower('ApplicationLanguage', 'Language')]),
    sort: by && { by, descending: direction === 'descending' },
    favoritesFirst: flag('FavoritesFirst'),
    ignoreArticles: flag('IgnoreLeadingArticles'),
    screensaver: wait === 0 ? 'off' : SCREENSAVER_NAMES[lower('ScreensaverType', 'ScreenSaverBehavior')],
    screensaverMinutes: wait ? Math.min(1440, wait / 60_000) : undefined,
    navigationSounds: flag('NavigationSounds') ?? flag('EnableSounds'),
    soundVolume: volume('SoundVolumeNavigation'),
    videoVolume: volume('SoundVolumeVideos'),
    swapButtons: flag('InputSwapButtons'),
    // Xbox is what ES-DE writes for someone who never chose.
    glyphs: GLYPH_STYLES.find((style) => style === padType && style !== 'xbox'),
  };
  const auto = text('CollectionSystemsAuto') ?? (isBatocera ? 'all,favorites' : '');
  return {
    preferences,
    autoCollections: auto.split(',').flatMap((name) => (Object.hasOwn(AUTO_IDS, name) && AUTO_IDS[name]) || []),
    customCollections: text('CollectionSystemsCustom')?.split(','),
  };
}
