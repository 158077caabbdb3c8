import { onTestFinished } from 'vitest';
import { openBackend, SETTINGS_FILE } from './backend.ts';
import { startServices } from './services.ts';

/** The backend on these files, with the online sources answered by `answer`. It needs the build. */
export async function openScraper(files, answer = () => undefined, settings = {}, options = {}) {
  const services = await startServices(answer);
  onTestFinished(services.close);
  const app = await openBackend({ ...files, [SETTINGS_FILE]: services.settings(settings) }, options);
  const { scraping, view, refresh } = app.backend.session;
  const waitForEnd = async (starting) => {
    const run = await starting;
    const progress = await run.ended;
    await refresh();
    view.forgetMedia();
    return progress;
  };
  return {
    ...app,
    services,
    scrape: async () => waitForEnd(scraping.start(await view.filesOn())),
    resume: () => waitForEnd(scraping.resume()),
    report: () => app.call('scrapeReport'),
    /** Gives the games by path, each with the media types that it has. */
    async games(system = 'gb') {
      const rows = await app.rows(system);
      return Object.fromEntries(
        rows.map(({ path, metadata, media }) => [path, { ...metadata, media: Object.keys(media).sort() }]),
      );
    },
  };
}
