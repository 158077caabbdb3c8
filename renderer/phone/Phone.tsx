import { ChevronUp, Clock, Library, Search as SearchIcon, Star } from 'lucide-react';
import { type ReactNode, useLayoutEffect } from 'react';
import { toProblem } from '../../preload/common/problems.ts';
import { call } from '../api.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { usePalette } from '../menu-kit/use-palette.ts';
import { describeProgress, isScrapeActive } from '../scraper/progress.ts';
import { useApp } from '../stores/app.ts';
import { useOverlays } from '../stores/overlays.ts';
import { messageId, problemText, t } from '../text.ts';
import { EditForm } from './EditForm.tsx';
import { Failure } from './Failure.tsx';
import { Game } from './Game.tsx';
import { GameList, Search, Systems } from './Lists.tsx';
import { Playing } from './Playing.tsx';
import { Header } from './parts.tsx';
import { Reader } from './Reader.tsx';
import { openScreen, openTab, type Screen, useScreens } from './screens.ts';

const TABS = [
  { name: 'systems', label: messageId('Library'), icon: Library },
  { name: 'search', label: messageId('Search'), icon: SearchIcon },
  { name: 'favorites', label: messageId('Favourites'), icon: Star },
  { name: 'recent', label: messageId('Last played'), icon: Clock },
] as const;

function contentOf(screen: Screen): ReactNode {
  switch (screen.name) {
    case 'systems':
      return <Systems />;
    case 'search':
      return <Search />;
    case 'favorites':
      return <GameList title={t('Favourites')} isTab load={() => call('ownList', { id: 'auto-favorites' })} />;
    case 'recent':
      return <GameList title={t('Last played')} isTab load={() => call('ownList', { id: 'auto-lastplayed' })} />;
    case 'list':
      return (
        <GameList title={screen.title} load={() => call('list', { system: screen.system, folder: screen.folder })} />
      );
    case 'game':
      return <Game id={screen.id} />;
    case 'edit':
      return <EditForm id={screen.id} />;
    case 'playing':
      return <Playing />;
    case 'media':
      return <Reader item={screen.item} />;
  }
}

function GuardedScreen({ screen, isTab }: { screen: Screen; isTab: boolean }) {
  const fallback = (error: unknown, retry: () => void) => (
    <>
      <Header title={t('This view cannot be shown')} isTab={isTab} />
      <Failure problem={toProblem(error)} onRetry={retry} />
    </>
  );
  return (
    <ErrorBoundary subject={`The phone's screen "${screen.name}"`} fallback={fallback}>
      {contentOf(screen)}
    </ErrorBoundary>
  );
}

function ScrapeBar() {
  const progress = useApp((state) => state.scrapeProgress);
  if (!isScrapeActive(progress)) return null;
  return (
    <p className="scrape-bar">
      {t('Scrape: {progress}', { progress: describeProgress(progress) })}{' '}
      {progress.problem && problemText(progress.problem)}
      <progress aria-label={t('Scrape')} value={progress.done} max={progress.total} />
    </p>
  );
}

/** The touch layout. Screens under the top one stay mounted, so that each keeps its place. */
export function Phone() {
  usePalette();
  const stack = useScreens((state) => state.stack);
  const playing = useApp((state) => state.playing);
  const notice = useOverlays((state) => state.notice);
  const language = useApp(({ translation }) => translation.language);
  useLayoutEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  return (
    <>
      <main>
        {stack.map((screen, index) => (
          <section key={JSON.stringify([index, screen])} className="screen" inert={index < stack.length - 1}>
            <GuardedScreen screen={screen} isTab={index === 0} />
          </section>
        ))}
        {notice && (
          <p className="toast" role="status">
            {notice.text}
          </p>
        )}
      </main>
      <ScrapeBar />
      {playing && !stack.some(({ name }) => name === 'playing') && (
        <button type="button" className="playing-bar" onClick={() => openScreen({ name: 'playing' })}>
          <span>
            <small>{t('Now playing')}</small> {playing.title}
          </span>
          <ChevronUp aria-hidden="true" />
        </button>
      )}
      <nav>
        {TABS.map(({ name, label, icon: Icon }) => (
          <button type="button" key={name} aria-current={stack[0]?.name === name} onClick={() => openTab({ name })}>
            <Icon aria-hidden="true" />
            {t(label)}
          </button>
        ))}
      </nav>
    </>
  );
}
