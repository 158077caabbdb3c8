import { DEFAULT_PREFERENCES, type Preferences } from '../../../preload/contract/preferences.ts';
import type { Settings } from '../../../preload/contract/settings.ts';
import type { Setup } from '../../systems/model.ts';

/** Each from the first that has it: this run's flags, Divan's settings, the set-up's own frontend, the defaults. */
export function resolvePreferences(
  forced: Partial<Preferences>,
  settings: Settings,
  setup: Setup | undefined,
): Preferences {
  const inherited = { showHiddenGames: setup?.showHiddenGames, ...setup?.habits?.preferences };
  const keys = Object.keys(DEFAULT_PREFERENCES) as (keyof Preferences)[];
  return Object.fromEntries(
    keys.map((key) => [key, forced[key] ?? settings[key] ?? inherited[key] ?? DEFAULT_PREFERENCES[key]]),
  ) as Preferences;
}
