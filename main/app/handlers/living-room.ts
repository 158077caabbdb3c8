import { msg } from '../../../preload/common/messages.ts';
import { ProblemError } from '../../../preload/common/problems.ts';
import type { Handlers } from '../../../preload/contract/calls.ts';
import { digest } from '../../files/digest.ts';
import { readableName } from '../../files/raw-names.ts';
import { musicFolderOf } from '../services/music.ts';
import { performPowerAction } from '../services/power.ts';
import type { Services } from '../services/services.ts';

const SCREENSAVER_FOR_SCRIPTS = { off: undefined, dim: 'dim', slideshow: 'slideshow', videos: 'video' } as const;

type Needs = Pick<Services, 'databases' | 'settings' | 'preferences' | 'jukebox' | 'scripts' | 'bookmark'>;

export function livingRoomHandlers({ databases, settings, preferences, jukebox, scripts, bookmark }: Needs) {
  return {
    setPreferences: (changes) => preferences.set(changes),
    setVolumes: (volumes) => preferences.set(volumes),
    unlock({ sequence }) {
      if (sequence !== preferences.current.unlockSequence)
        throw new ProblemError({
          message: msg('That is not the unlock sequence.'),
          remedy: msg('It is in settings.json, if it was changed.'),
        });
      preferences.set({ uiMode: 'full' });
    },
    async nextTrack() {
      const track = await jukebox.next(musicFolderOf(settings.values.musicFolder, databases.stores.reader.setup()));
      return track ? { title: readableName(track.title), url: `music/${digest(track.file).slice(0, 12)}` } : null;
    },
    screensaverEvent({ event, ...details }) {
      const { screensaver: kind } = preferences.current;
      void scripts.fire(event, {
        ...details,
        screensaver: SCREENSAVER_FOR_SCRIPTS[kind],
      });
    },
    async power({ action }) {
      bookmark.save();
      await scripts.fire(action);
      await performPowerAction(action);
    },
  } satisfies Partial<Handlers>;
}
