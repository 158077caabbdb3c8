import type { ViewName } from '../../preload/contract/scene.ts';
import type { SessionOptions } from '../app/services/options.ts';
import { findFolders } from '../settings/folders.ts';

/** The flags that every command takes. */
export interface Flags {
  home?: string;
  demo?: boolean;
  gamelistOnly?: boolean;
  ignoreGamelist?: boolean;
  debug?: boolean;
  forceFull?: boolean;
  forceKiosk?: boolean;
  forceKid?: boolean;
  forceInputConfig?: boolean;
  lan?: boolean;
  windowed?: boolean;
  resolution?: [width: number, height: number];
}

export interface ScreenshotFlags extends Flags {
  theme?: string;
  view: ViewName;
  system?: string;
  variant?: string;
  colorScheme?: string;
  fontSize?: string;
  aspectRatio?: string;
}

export const sessionOptionsOf = (flags: Flags): SessionOptions => ({
  folders: findFolders(flags.home),
  gamelistMode: flags.ignoreGamelist ? 'ignored' : flags.gamelistOnly ? 'only' : 'normal',
  debug: flags.debug ?? false,
  demo: flags.demo ?? false,
  forcedMode: flags.forceKid ? 'kid' : flags.forceKiosk ? 'kiosk' : flags.forceFull ? 'full' : undefined,
  forcesRemote: flags.lan,
  startsWithPadSetup: flags.forceInputConfig,
});

/** A mistake in how the command was typed, as opposed to a failure to carry it out. */
export class UsageError extends Error {}
