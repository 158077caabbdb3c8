import type { Handlers } from '../../../preload/contract/calls.ts';
import { planMediaEdit } from '../../editing/media-plan.ts';
import { readValue, typedToStored } from '../../gamelist/values.ts';
import type { FileBrowser } from '../services/file-browser.ts';
import type { Services } from '../services/services.ts';

type Needs = Pick<Services, 'databases' | 'edits' | 'view' | 'rows' | 'scraping'>;

export function editingHandlers({ databases, edits, view, rows, scraping }: Needs, browser: FileBrowser) {
  const planMedia = async (id: number, tokens: Record<string, string | null | undefined>) => {
    const { setup, system, entry, media } = await rows.game(id);
    const choices = Object.fromEntries(
      Object.entries(tokens).map(([type, token]) => [type, token ? browser.pathOf(token) : null]),
    );
    return planMediaEdit({ setup, system, entry }, media, choices);
  };
  const forgetMedia = () => view.forgetMedia();
  return {
    previewEdit: (request) => edits.query('preview', request),
    async edit({ ids, fields, media = {} }) {
      const [only] = ids;
      const changesMedia = only && ids.length === 1 && Object.keys(media).length > 0;
      if (!changesMedia) return edits.save('edit', { ids, fields });
      const plan = await planMedia(only, media);
      return edits.save('edit', { ids, fields: { ...fields, ...plan.fields }, media: plan.media }).finally(forgetMedia);
    },
    checkValue: ({ field, value }) => String(readValue(field, typedToStored(field, value) ?? '').value ?? ''),
    suggestions: ({ field }) => edits.query('suggestions', field),
    gamesInFolder({ id }) {
      const { system, path } = view.entry(id);
      const below = databases.stores.reader
        .entriesOf(system)
        .filter((entry) => entry.kind === 'game' && entry.path.startsWith(`${path}/`));
      return below.map((entry) => entry.path.slice(path.length + 1));
    },
    history: () => edits.query('history'),
    async undo({ id }) {
      // A scrape that went on would put back what is being taken away.
      const { run } = databases.stores.journal.standingEdits(id)[0] ?? {};
      if (run && run === scraping.jobs.run()?.id) await scraping.steer('cancel');
      return edits.save('undo', id).finally(forgetMedia);
    },
    movedFiles: () => edits.query('movedFileReviews'),
    settleMovedFile: (request) => edits.save('settleMovedFile', request).finally(forgetMedia),
    backedUpGamelists: () => edits.query('backedUpGamelists'),
    backups: ({ system }) => edits.query('backups', system),
    compareBackup: (request) => edits.query('compareBackup', request),
    restoreBackup: (request) => edits.save('restoreBackup', request),
    orphans: () => edits.query('orphans'),
    removeOrphans: ({ ids }) => edits.save('removeOrphans', ids),
  } satisfies Partial<Handlers>;
}
