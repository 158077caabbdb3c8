import { delimiter, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { Session } from '../main/app/session.ts';
import { Editor } from '../main/editing/editor.ts';
import { readIfPresent } from '../main/files/probe.ts';
import { titleOf } from '../main/index/titles.ts';
import { planLaunch } from '../main/launch/plan.ts';
import { launchRequestFor } from '../main/launch/request.ts';
import { Scanner } from '../main/library/scanner.ts';
import { MediaResolver, mapShown } from '../main/media/resolver.ts';
import { findFolders } from '../main/settings/folders.ts';
import { openStores } from '../main/stores/stores.ts';
import { folderWith } from './files.ts';

/** The real scanner, editor and databases on a home folder, without the threads between them. */
export async function openLibrary(homeOrFiles, { gamelistMode = 'normal', settings = {} } = {}) {
  const home = typeof homeOrFiles === 'string' ? homeOrFiles : folderWith(homeOrFiles);
  const stores = openStores({ folders: findFolders(home), gamelistMode });
  onTestFinished(() => stores.close());
  const { reader } = stores;
  const scanner = new Scanner(stores, () => {});
  const editor = new Editor(stores, () => {});
  const entries = () => reader.systems().flatMap((system) => reader.entriesOf(system.id));
  const library = {
    home,
    stores,
    reader,
    editor,
    entries,
    scan: () => scanner.scan({ settings, scopes: [null], watch: false }),
    paths: () =>
      entries()
        .filter(({ kind }) => kind === 'game')
        .map(({ path }) => path)
        .sort(),
    entry: (path) => entries().find((entry) => entry.path === path),
    /** Games by absolute path, with the home folder as `~`. */
    games: () =>
      reader.systems().flatMap(({ id, name, romFolder }) =>
        reader
          .entriesOf(id)
          .filter(({ kind }) => kind === 'game')
          .sort((a, b) => titleOf(a).localeCompare(titleOf(b), 'en'))
          .map((entry) => ({
            entry,
            system: name,
            file: join(romFolder, entry.path).replace(home, '~'),
            ...entry.metadata,
          })),
      ),
    /** Each type's file that would be shown. */
    async mediaOf(file) {
      const { entry } = library.game(file);
      const [found] = await new MediaResolver().find(reader.setup(), reader.system(entry.system), [entry]);
      return mapShown(found, ({ path }) => path.replace(home, '~'));
    },
    game: (file) => library.games().find((game) => game.file === file),
    /** For a path below a system's folder, or one that starts with `~`. */
    plan: (path, choices) =>
      planLaunch({ ...launchRequestFor(stores, library.game(path)?.entry ?? library.entry(path)), ...choices }),
    commandOf(path, choices) {
      const { program, args } = library.plan(path, choices).command;
      return [program, ...args].map((word) => word.replaceAll(home, '~'));
    },
    edit: (path, fields) => editor.edit({ ids: [path].flat().map((each) => library.entry(each).id), fields }),
  };
  await library.scan();
  return library;
}

/** Puts the home's `bin` in front of PATH until the test ends. */
export function withBinOnPath(home) {
  vi.stubEnv('PATH', join(home, 'bin') + delimiter + process.env.PATH);
  onTestFinished(() => vi.unstubAllEnvs());
  return home;
}

/** What has been logged in a home folder. */
export const logOf = (home) => readIfPresent(join(findFolders(home).data, 'divan.log'))?.toString() ?? '';

/** The library as the app has it, with its threads, its scripts and a launcher. It needs the build. */
export async function openLauncher(homeOrFiles, settings = {}) {
  const home = typeof homeOrFiles === 'string' ? homeOrFiles : folderWith(homeOrFiles);
  const session = new Session({ folders: findFolders(home), gamelistMode: 'normal', debug: false, demo: false });
  onTestFinished(() => session.close());
  Object.assign(session.settings.values, settings);
  await session.refresh();
  const { reader } = session.databases.stores;
  const entry = (path) => reader.systems().flatMap(({ id }) => reader.entryAt(id, path) ?? [])[0];
  return { home, session, entry, launcher: session.launcher };
}
