import { Session } from '../../main/app/session.ts';
import { findFolders } from '../../main/settings/folders.ts';

// The real session with its threads, in a process that the model can kill. Each message is one step.
const session = new Session({
  folders: findFolders(process.argv[2]),
  gamelistMode: 'normal',
  debug: false,
  demo: false,
});
const { stores } = session.databases;
const entries = () => stores.reader.entriesOf('nes').filter(({ kind }) => kind === 'game');
const entryOf = (title) => entries().find(({ metadata }) => metadata.name === title);

const STEPS = {
  refresh: () => session.refresh(),
  chooseFolder: (romFolder) => session.settings.update({ romFolder }),
  edit: ({ title, genre }) => session.edits.save('edit', { ids: [entryOf(title).id], fields: { genre } }),
  play: (title) => session.edits.save('recordPlay', { entry: entryOf(title), startedAt: Date.now(), seconds: 60 }),
  collect: ({ title, isMember }) => session.view.custom.change('Best', [entryOf(title)], isMember),
  undo: (id) => session.edits.save('undo', id),
  history: () => session.edits.query('history'),
  async games() {
    const members = session.view.custom.members('Best', stores.reader.systems()).ids;
    const found = await session.rows.withMedia(entries());
    return found.map(({ entry, media }) => ({
      ...entry.metadata,
      path: entry.path,
      plays: stores.plays.of(stores.reader.systemOf(entry), entry.path).length,
      isMember: members.includes(entry.id),
      cover: media.cover?.[0].path,
    }));
  },
};

process.on('message', async ({ step, input }) => {
  try {
    process.send({ value: await STEPS[step](input) });
  } catch (error) {
    process.send({ failure: error.problem?.message ?? error.stack });
  }
});
process.on('disconnect', () => process.exit());
