import type { Handlers } from '../../../preload/contract/calls.ts';
import { planMediaEdit } from '../../editing/media-plan.ts';
import { readValue, typedToStored } from '../../gamelist/values.ts';
import { gameIsGone } from '../../index/index-reader.ts';
import type { FileBrowser } from '../services/file-browser.ts';
import { withMedia } from '../services/rows.ts';
import type { Session } from '../session.ts';

export function editingHandlers(session: Session, browser: FileBrowser) {
  const { library } = session;
  const planMedia = async (id: number, tokens: Record<string, string | null | undefined>) => {
    const [found] = await withMedia(session, [session.view.entry(id)]);
    const system = found && session.reader.system(found.entry.system);
    if (!system) throw gameIsGone();
    const choices = Object.fromEntries(
      Object.entries(tokens).map(([type, token]) => [type, token ? browser.pathOf(token) : null]),
    );
    return planMediaEdit({ setup: session.reader.setup(), system, entry: found.entry }, found.media, choices);
  };
  const save: typeof library.save = (work) => library.save(work).finally(() => session.view.forgetMedia());
  return {
    previewEdit: (request) => library.editor.call('preview', request),
    async edit({ ids, fields, media = {} }) {
      const [only] = ids;
      if (!only || ids.length > 1 || Object.keys(media).length === 0)
        return library.save((editor) => editor.call('edit', { ids, fields }));
      const plan = await planMedia(only, media);
      return save((editor) => editor.call('edit', { ids, fields: { ...fields, ...plan.fields }, media: plan.media }));
    },
    checkValue: ({ field, value }) => String(readValue(field, typedToStored(field, value) ?? '').value ?? ''),
    suggestions: ({ field }) => library.editor.call('suggestions', field),
    gamesInFolder({ id }) {
      const { system, path } = session.view.entry(id);
      const below = session.reader
        .entriesOf(system)
        .filter((entry) => entry.kind === 'game' && entry.path.startsWith(`${path}/`));
      return below.map((entry) => entry.path.slice(path.length + 1));
    },
    history: () => library.editor.call('history'),
    async undo({ id }) {
      // A scrape that went on would put back what is being taken away.
      const { run } = library.stores.journal.standingEdits(id)[0] ?? {};
      if (run && run === session.scraping.jobs.run()?.id) await session.scraping.steer('cancel');
      return save((editor) => editor.call('undo', id));
    },
    orphans: () => library.editor.call('orphans'),
    removeOrphans: ({ ids }) => library.save((editor) => editor.call('removeOrphans', ids)),
  } satisfies Partial<Handlers>;
}
