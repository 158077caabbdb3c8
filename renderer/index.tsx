import { createRoot } from 'react-dom/client';
import { toProblem } from '../preload/common/problems.ts';
import { resume } from './browsing/last-place.ts';
import { startInput } from './input/start.ts';
import { log, logUncaughtErrors } from './log.ts';
import { App } from './shell/App.tsx';
import { offerPadSetup } from './shell/deferred.ts';
import { ErrorScreen } from './shell/ErrorScreen.tsx';
import { connect, useApp } from './stores/app.ts';
import { seedScenes } from './stores/scenes.ts';
import { seedShowcase } from './stores/showcase.ts';
import { t } from './text.ts';
import './base.css';

async function start(): Promise<void> {
  const { place, scenes, tiles, showcase, list } = await connect();
  const { host, overview } = useApp.getState();
  const system = place?.system ?? overview.systems[0]?.id;
  seedScenes(scenes, tiles);
  seedShowcase(scenes[`system ${system}`], system, showcase);
  if (!host.screenshot) await resume(place, list);
}

logUncaughtErrors();
const root = createRoot(document.getElementById('root') as HTMLElement);
start()
  .finally(() => startInput(offerPadSetup))
  .then(
    () => root.render(<App />),
    (error) => {
      log.error('The page could not start.', error);
      root.render(<ErrorScreen title={t('Divan cannot start')} problem={toProblem(error)} />);
    },
  );
