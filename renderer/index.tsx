import { createRoot } from 'react-dom/client';
import { errorMessage } from '../preload/common/problems.ts';
import { call } from './api.ts';
import { resume } from './browsing/browse.ts';
import { startInput } from './input/start.ts';
import { offerPadSetup } from './settings/PadSetup.tsx';
import { App } from './shell/App.tsx';
import { connect, useApp } from './stores/app.ts';
import { seedScenes } from './stores/scenes.ts';
import { seedShowcase } from './stores/showcase.ts';
import './base.css';

const report = (error: unknown) =>
  void call('reportError', { message: ((error as Error)?.stack ?? errorMessage(error)).slice(0, 10_000) }).catch(
    () => {},
  );
window.addEventListener('error', (event) => report(event.error ?? event.message));
window.addEventListener('unhandledrejection', (event) => report(event.reason));

void connect().then(async ({ place, scenes, showcase }) => {
  const { host, overview } = useApp.getState();
  const system = place?.system ?? overview.systems[0]?.id;
  seedScenes(scenes);
  seedShowcase(scenes[`system ${system}`], system, showcase);
  startInput(offerPadSetup);
  if (!host.screenshot) await resume(place);
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
});
