import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { ProblemError } from '../../../preload/common/problems.ts';
import { SETUP_NAMES } from '../../../preload/contract/library.ts';
import { openSession } from '../../app/open-session.ts';
import type { Services } from '../../app/services/services.ts';
import type { GameGroup } from '../../browsing/game-groups.ts';
import { foldName, isInside } from '../../files/paths.ts';
import type { IndexedEntry } from '../../index/index-reader.ts';
import { isCorruption } from '../../storage/database.ts';
import { type Flags, sessionOptionsOf } from '../flags.ts';
import { warn } from './output.ts';

export async function withLibrary(flags: Flags, work: (session: Services) => Promise<number>): Promise<number> {
  const session = await openSession(sessionOptionsOf(flags));
  try {
    await session.refresh();
    const { setup, otherSetups } = session.pageState.overview();
    if (setup && otherSetups.length > 0) {
      const others = otherSetups.map(({ kind }) => `"${kind}"`).join(' or ');
      console.error(
        `Using the ${SETUP_NAMES[setup.kind]} set-up in ${setup.location}. To change, set "setup" to ${others} in settings.json.`,
      );
    }
    return await work(session).catch(async (error) => {
      if (!isCorruption(error)) throw error;
      await session.repair();
      return work(session);
    });
  } finally {
    await session.close();
  }
}

/** Without a name, every system that is shown. A name may be a collection's. */
export function groupsNamed({ view }: Pick<Services, 'view'>, name: string | undefined): GameGroup[] {
  const shown = view.groups().filter(({ isShown }) => isShown);
  const systems = shown.filter(({ kind }) => kind === 'system');
  if (name === undefined) return systems;
  const hasName = (group: GameGroup) =>
    [group.name, group.id].some((each) => each.toLowerCase() === name.toLowerCase());
  const named = systems.some(hasName) ? systems : view.groups().filter(({ kind }) => kind !== 'system');
  if (named.some(hasName)) return named.filter(hasName);
  throw new ProblemError({
    message: `No system called "${name}" has games.`,
    remedy: 'These do:',
    details: shown.map((group) => group.name),
  });
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function entryOf(
  { databases, pageState }: Pick<Services, 'databases' | 'pageState'>,
  game: string,
): IndexedEntry {
  const { reader } = databases.stores;
  const path = resolve(game);
  const spellings = [path, join(realPathOf(dirname(path)), basename(path)), realPathOf(path)];
  const candidates = reader
    .systems()
    .flatMap((system) =>
      [system.romFolder, realPathOf(system.romFolder)].flatMap((folder) =>
        spellings
          .filter((file) => isInside(folder, file))
          .map((file) => ({ system: system.id, path: relative(folder, file).replaceAll(sep, '/') })),
      ),
    );
  // The other spelling of an accent, or the file inside a folder that counts as one, means the same game.
  const alike = ({ system, path: wanted }: (typeof candidates)[number]) =>
    reader
      .entriesOf(system)
      .find((entry) =>
        [entry.path, `${entry.path}/${basename(entry.path)}`].some((each) => foldName(each) === foldName(wanted)),
      );
  const entry =
    candidates.map(({ system, path: each }) => reader.entryAt(system, each)).find(Boolean) ??
    candidates.map(alike).find(Boolean);
  if (entry) return entry;
  warn(pageState.problems());
  throw new ProblemError({
    file: path,
    message: 'This is not a game in the library.',
    remedy: 'Give one of the paths that "divan list" prints.',
  });
}
