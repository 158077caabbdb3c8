import type { Handlers } from '../../../preload/contract/calls.ts';
import { ProblemError } from '../../../preload/contract/problem.ts';
import { digest } from '../../files/digest.ts';
import { readableName } from '../../files/raw-names.ts';
import { musicFolderOf } from '../services/music.ts';
import { performPowerAction } from '../services/power.ts';
import type { Session } from '../session.ts';

export function livingRoomHandlers(session: Session) {
  return {
    setPreferences: (changes) => session.prefer(changes),
    setVolumes: (volumes) => session.prefer(volumes),
    unlock({ sequence }) {
      if (sequence !== session.preferences.unlockSequence)
        throw new ProblemError({
          message: 'That is not the unlock sequence.',
          remedy: 'It is in settings.json, if it was changed.',
        });
      session.prefer({ uiMode: 'full' });
    },
    async nextTrack() {
      const track = await session.jukebox.next(
        musicFolderOf(session.settings.values.musicFolder, session.reader.setup()),
      );
      return track ? { title: readableName(track.title), url: `music/${digest(track.file).slice(0, 12)}` } : null;
    },
    screensaverEvent({ event, ...details }) {
      const { screensaver: kind } = session.preferences;
      void session.library.fire(event, {
        ...details,
        screensaver: kind === 'videos' ? 'video' : kind === 'off' ? undefined : kind,
      });
    },
    async power({ action }) {
      session.bookmark.save();
      await session.library.fire(action);
      await performPowerAction(action);
    },
  } satisfies Partial<Handlers>;
}
