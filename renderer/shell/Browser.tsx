import { useEffect } from 'react';
import { formatProblem, problemLocation } from '../../preload/common/problems.ts';
import { playSound } from '../audio/sounds.ts';
import { openList, prefetchList, useBrowse } from '../browsing/browse.ts';
import type { Frame } from '../elements/common/frame.ts';
import { useNavigationState } from '../elements/primary/navigation.ts';
import { useControls } from '../input/controls.ts';
import { jumpToRandomGame } from '../search/jumps.ts';
import { openSearch } from '../search/Search.tsx';
import { useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { problemText, t } from '../text.ts';
import { cursorControls } from './cursor-controls.ts';
import { GamelistControls } from './GamelistControls.tsx';
import { openMainMenu } from './main-menu.tsx';
import { useAnnounceReady } from './ready.ts';
import { Stage } from './Stage.tsx';
import { useCurrentFrame } from './use-frame.ts';

const PROBLEMS_SHOWN = 8;
const RESTS_AFTER_MS = 250;
const CHOOSE_BUTTON = { horizontal: 'left/right', vertical: 'up/down', grid: 'up/down/left/right' } as const;

function SystemControls({ frame: { systems, scene } }: { frame: Frame }) {
  const navigation = useNavigationState();
  // Not the frame's system, which lags for as long as the next scene takes to load.
  const systemId = useBrowse((state) => state.systemId);
  const cursor = Math.max(
    0,
    systems.findIndex(({ id }) => id === systemId),
  );
  const { id, revision } = systems[cursor] ?? {};
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new revision outdates what was fetched.
  useEffect(() => {
    // At the start, the first view's own pictures go first.
    const timer = setTimeout(() => id && prefetchList(id), (document.body.dataset.ready ? 1 : 4) * RESTS_AFTER_MS);
    return () => clearTimeout(timer);
  }, [id, revision]);
  const moveTo = (index: number, direction: 1 | -1) => {
    playSound(scene, 'systembrowse');
    useBrowse.setState({ systemId: systems[index]?.id, direction });
  };
  const accept = () => {
    playSound(scene, 'select');
    void openList(systems[cursor]?.id ?? '');
  };
  const finding = { search: openSearch, favorite: openSearch, random: jumpToRandomGame, edit: jumpToRandomGame };
  useControls(
    { ...cursorControls(navigation, cursor, systems.length, moveTo), accept, menu: openMainMenu, ...finding },
    {
      [CHOOSE_BUTTON[navigation.axis]]: t('Choose'),
      a: t('Open'),
      y: t('Search'),
      x: t('Random game'),
      start: t('Menu'),
    },
    { isView: true },
  );
  return null;
}

/** The themed views, and what the controls do in them. */
export function Browser() {
  const frame = useCurrentFrame();
  const isDebugging = useApp(({ appearance }) => appearance.debug);
  const screenshot = useApp(({ host }) => host.screenshot);
  useEffect(() => {
    if (screenshot?.view === 'gamelist') void openList(screenshot.system);
    else if (screenshot) useBrowse.setState({ systemId: screenshot.system });
  }, [screenshot]);
  useAnnounceReady(
    frame !== undefined && (!screenshot || (frame.view === screenshot.view && frame.system.id === screenshot.system)),
  );
  const fallback = frame?.scene.fallback;
  const fallbackText = fallback && `${problemLocation(fallback)} ${problemText(fallback)}`.trim();
  useEffect(() => {
    if (fallbackText) notify(fallbackText);
  }, [fallbackText]);

  if (!frame) return null;
  const problems = isDebugging
    ? [...(fallback ? [fallback] : []), ...frame.scene.problems].slice(0, PROBLEMS_SHOWN).map(formatProblem)
    : [];
  return (
    <>
      <Stage frame={frame} />
      {frame.list ? <GamelistControls frame={frame} list={frame.list} /> : <SystemControls frame={frame} />}
      {problems.length > 0 && (
        <ul className="theme-problems" aria-label={t('Theme problems')}>
          {problems.map((problem) => (
            <li key={problem}>{problem}</li>
          ))}
        </ul>
      )}
    </>
  );
}
