import type { Preferences } from '../../preload/contract/preferences.ts';
import { PreferenceStore } from '../app/services/preferences.ts';
import { discover } from '../frontends/discover.ts';
import { openLog } from '../log.ts';
import type { Folders } from '../settings/folders.ts';
import { SettingsFile } from '../settings/settings-file.ts';
import type { Setup } from '../systems/model.ts';
import { type Flags, sessionOptionsOf } from './flags.ts';

export interface Home {
  folders: Folders;
  settings: SettingsFile;
  setup: Setup;
  preferences: Preferences;
}

/** Opens the log and reads the settings in force, for a command that needs no Session and so no scan. */
export async function openHome(flags: Flags): Promise<Home> {
  const { folders, debug, forcedMode } = sessionOptionsOf(flags);
  openLog(folders.data, debug);
  const settings = new SettingsFile(folders.config, folders.data);
  const { setup } = await discover(folders, settings.values);
  const ignoreChanges = () => {};
  const preferences = new PreferenceStore(settings, () => setup, { uiMode: forcedMode }, ignoreChanges);
  return { folders, settings, setup, preferences: preferences.current };
}
