import { join, posix } from 'node:path';
import type { Handlers } from '../../../preload/contract/calls.ts';
import type { PadDescription } from '../../../preload/contract/launching.ts';
import { ProblemError } from '../../../preload/contract/problem.ts';
import type { GameAction } from '../../../preload/contract/remote.ts';
import { playsOf } from '../../browsing/statistics.ts';
import { digest } from '../../files/digest.ts';
import { fileStamp } from '../../files/probe.ts';
import { readableName } from '../../files/raw-names.ts';
import { releaseOf } from '../../index/facets.ts';
import { exhibitsOf } from '../services/viewer-items.ts';
import { checkLaunch } from '../services/modes.ts';
import type { Session } from '../session.ts';

const tellRetroArch = async (port: number, action?: GameAction) =>
  (await import('../../retroarch/network-commands.ts')).tellRetroArch(port, action);

export function gameHandlers(session: Session) {
  const { view } = session;
  let pads: PadDescription[] = [];
  return {
    launch({ id, ...choices }) {
      const entry = view.entry(id);
      checkLaunch(session, entry, choices);
      return session.launcher.launch(entry, { ...choices, pads });
    },
    notePads(input) {
      pads = input.pads;
    },
    async gameControl() {
      const port = session.launcher.commandPort;
      if (port === undefined) return 'none';
      return (await tellRetroArch(port)) ? 'available' : 'off';
    },
    async steerGame({ action }) {
      const port = session.launcher.commandPort;
      if (port === undefined || !(await tellRetroArch(port, action)))
        throw new ProblemError({
          message: 'RetroArch does not answer.',
          remedy: 'Switch on Network Commands in its network settings, and start the game again.',
        });
    },
    versions({ id }) {
      const ids = view.lists.versions(view.homeOf(view.entry(id))?.systems ?? [], id);
      return view.entries(ids).map((entry) => {
        const { title, isAltered, isVerified, ...release } = releaseOf(entry);
        return { id: entry.id, file: readableName(posix.basename(entry.path)), ...release };
      });
    },
    exhibits: async ({ id }) =>
      (await exhibitsOf(session, id)).map(({ file, label, format }, at) => ({
        label: readableName(label),
        format,
        url: `exhibit/${id}/${at}?${digest(file + fileStamp(file)).slice(0, 12)}`,
      })),
    plays({ id }) {
      const { system, path } = view.entry(id);
      return playsOf(session.library.stores, join(session.reader.system(system)?.romFolder ?? '', path));
    },
  } satisfies Partial<Handlers>;
}
