import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { toProblem } from '../../preload/common/problems.ts';
import type { Row } from '../../preload/contract/library.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { call } from '../api.ts';
import { GamePicture } from '../elements/pictures/GamePicture.tsx';
import { formatGameCount } from '../format.ts';
import type { Press } from '../input/actions.ts';
import { holdInput, useControls, useInput } from '../input/controls.ts';
import { stepCursor } from '../input/stepping.ts';
import { launch } from '../launching/launch.ts';
import { log } from '../log.ts';
import { useKeyboard } from '../menu-kit/keyboard.tsx';
import { HelpBar, Panel } from '../menu-kit/Panel.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { closeAllOverlays, show } from '../stores/overlays.ts';
import { useScreen } from '../stores/screen.ts';
import { problemText, t } from '../text.ts';
import { goToGame } from './jumps.ts';
import './search.css';

const VISIBLE_RESULTS = 6;
const MAX_TEXT_LENGTH = 200;
/** Presses wait this long for results, so that one meant for the first result finds it there. */
const TIMEOUT_MS = 250;

interface Results {
  text: string;
  ids: number[];
  rows: Row[];
  total: number;
  problem?: Problem;
}

const NO_RESULTS: Results = { text: '', ids: [], rows: [], total: 0 };

async function search(text: string): Promise<Results> {
  try {
    const found = await call('search', { text: text.slice(0, MAX_TEXT_LENGTH) });
    return { text, ...found };
  } catch (error) {
    log.warn('A search failed.', error);
    return { ...NO_RESULTS, text, problem: toProblem(error) };
  }
}

/** One search runs at a time: what is typed meanwhile is searched for once, after it. */
function useResults(text: string): { results: Results; retry(): void } {
  const [results, setResults] = useState(NO_RESULTS);
  const isSearching = useRef(false);
  useEffect(() => {
    if (results.text === text || isSearching.current) return;
    isSearching.current = true;
    void holdInput(search(text), TIMEOUT_MS).then((found) => {
      isSearching.current = false;
      // The results are drawn before the presses that waited for them are let through.
      flushSync(() => setResults(found));
    });
  }, [text, results]);
  return { results, retry: () => setResults(NO_RESULTS) };
}

function describeResults({ text, ids, total, problem }: Results): string {
  if (problem) return problemText(problem);
  if (!text.trim()) return t('Title, developer, publisher or genre, on all systems');
  const games = formatGameCount(total);
  return total > ids.length ? t('The best {n} of {games}', { n: ids.length, games }) : games;
}

function ResultPicture({ url }: { url: string }) {
  // A rem follows the size of the screen.
  useScreen();
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  return <GamePicture url={url} box={[2.1 * rem, 2.7 * rem]} fit="cover" />;
}

function Result({ row, isCurrent }: { row: Row; isCurrent: boolean }) {
  const { media, metadata, system } = row;
  const picture = media.cover ?? media.miximage ?? media.screenshot;
  return (
    <button
      type="button"
      role="option"
      tabIndex={-1}
      className="result"
      aria-selected={isCurrent}
      aria-current={isCurrent}
      onClick={() => goToGame(row)}
    >
      <span className="result-picture">{picture && <ResultPicture url={picture} />}</span>
      <span className="result-text">
        <strong>{row.title}</strong>
        <span>
          {[system.fullName, metadata.releasedate?.slice(0, 4), metadata.developer].filter(Boolean).join(' · ')}
        </span>
      </span>
    </button>
  );
}

function Search({ close }: { close(): void }) {
  const isPad = useInput(({ device }) => device === 'pad');
  const [place, setPlace] = useState<{ of: Results; cursor: number }>();
  const [wantsFirst, setWantsFirst] = useState(false);
  const toResults = (): void => {
    if (results.problem) retry();
    else if (results.rows.length > 0) setPlace({ of: results, cursor: 0 });
  };
  const keyboard = useKeyboard({ initial: '', startsShifted: false, doneLabel: t('Results'), onDone: toResults });
  const { results, retry } = useResults(keyboard.text);
  const isInResults = place?.of === results && results.ids.length > 0;
  const { loaded: all } = useLoaded(
    async () => place && { of: place.of, rows: await call('rows', { ids: place.of.ids }) },
    place?.of,
  );
  const { rows } = all?.of === results ? all : results;
  const cursor = isInResults ? place.cursor : 0;
  const current = rows[cursor];
  const step = (delta: number) => (press: Press) =>
    setPlace({ of: results, cursor: stepCursor(cursor, delta, rows.length, press) });
  const toKeys = () => setPlace(undefined);
  const play = () => {
    closeAllOverlays();
    return current ? goToGame(current).then(() => launch(current)) : undefined;
  };
  const browsing = { up: step(-1), down: step(1), pageUp: step(-VISIBLE_RESULTS), pageDown: step(VISIBLE_RESULTS) };
  const rightLeavesKeys = keyboard.isAtRightEdge && rows.length > 0;
  const typing = { ...keyboard.handlers, right: rightLeavesKeys ? toResults : keyboard.handlers.right, back: close };
  const typingHelp = { ...keyboard.help, start: results.problem ? t('Try again') : t('Results'), b: t('Close') };
  useControls(
    isInResults
      ? { ...browsing, left: toKeys, back: toKeys, accept: current && (() => goToGame(current)), edit: play }
      : typing,
    isInResults ? { a: t('Go to game'), x: t('Play'), b: t('Back') } : typingHelp,
  );

  // Enter may come before the results of the last letter do.
  const isUpToDate = results.text === keyboard.text;
  useEffect(() => {
    if (!wantsFirst || !isUpToDate) return;
    setWantsFirst(false);
    if (current) void goToGame(current);
  }, [wantsFirst, isUpToDate, current]);
  const onEnter = ({ repeats }: Press) => {
    if (repeats > 0) return;
    if (results.problem) retry();
    else setWantsFirst(true);
  };
  const keys: Record<string, ((press: Press) => unknown) | undefined> = {
    ArrowUp: browsing.up,
    ArrowDown: browsing.down,
    PageUp: browsing.pageUp,
    PageDown: browsing.pageDown,
    Escape: close,
    Enter: onEnter,
    // Tab must not take the focus from the field.
    Tab: () => {},
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]?.({ repeats: Number(event.repeat) });
  };

  const first = Math.max(0, Math.min(cursor - VISIBLE_RESULTS / 2, rows.length - VISIBLE_RESULTS));
  const hint = <p className="subtitle">{t('Arrows to choose, Enter to go to the game, Esc to close.')}</p>;
  return (
    <Panel title={t('Search')} shape="wide" footer={isPad ? <HelpBar /> : hint}>
      <div className="search-input">
        <input
          ref={keyboard.field}
          className="text-field"
          aria-label={t('Search')}
          onChange={({ target }) => keyboard.setText(target.value)}
          onKeyDown={onKeyDown}
        />
        {keyboard.draw(isPad && !isInResults)}
      </div>
      <div className="search-results">
        <p className={results.problem ? 'field-error' : 'subtitle'} role="status">
          {describeResults(results)}
        </p>
        {rows.length > 0 && (
          <div role="listbox" aria-label={t('Results')}>
            {rows.slice(first, first + VISIBLE_RESULTS).map((row) => (
              <Result key={row.id} row={row} isCurrent={row === current && (isInResults || !isPad)} />
            ))}
          </div>
        )}
      </div>
    </Panel>
  );
}

export const openSearch = (): Promise<void> => show((close) => <Search close={close} />);
