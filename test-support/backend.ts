import { onTestFinished } from 'vitest';
import { Backend } from '../main/app/backend.ts';
import { findFolders } from '../main/settings/folders.ts';
import { unwrap } from '../preload/common/problems.ts';
import { folderWith } from './files.ts';

export const SETTINGS_FILE = '.config/divan/settings.json';

/** The whole main process behind its contract, as a page would find it. */
export async function openBackend(homeOrFiles, options = {}) {
  const home = typeof homeOrFiles === 'string' ? homeOrFiles : folderWith(homeOrFiles);
  const backend = await Backend.open(
    { folders: findFolders(home), gamelistMode: 'normal', debug: false, demo: false, ...options },
    {},
  );
  let closing = null;
  const close = () => {
    closing ??= backend.close();
    return closing;
  };
  onTestFinished(close);
  await backend.session.refresh();
  const call = async (name, input = {}) => unwrap(await backend.call(name, input));
  const rows = async (system, request = {}) => call('rows', { ids: (await call('list', { system, ...request })).ids });
  return {
    home,
    backend,
    call,
    close,
    rows,
    titles: async (system, request) => (await rows(system, request)).map(({ title }) => title),
    idOf: async (system, title) => (await rows(system)).find((row) => row.title === title).id,
    search: async (text) =>
      (await call('rows', { ids: (await call('search', { text })).ids })).map(({ title }) => title),
    prefer: (changes) => call('setPreferences', changes),
    groups: () => Object.fromEntries(backend.session.pageState.overview().systems.map(({ id, games }) => [id, games])),
  };
}
