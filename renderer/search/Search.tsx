import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { thumbnailUrl } from '../elements/pictures/game-pictures.ts';
import { formatGameCount } from '../format.ts';
import type { Press } from '../input/actions.ts';
import { holdInput, useControls, useInput } from '../input/controls.ts';
import { stepCursor } from '../input/stepping.ts';
import { launch } from '../launching/launch.ts';
import { useKeyboard } from '../menu-kit/keyboard.tsx';
import { HelpBar, Panel } from '../menu-kit/Panel.tsx';
import { useLoaded } from '../menu-kit/use-loaded.ts';
import { closeAllOverlays, show } from '../stores/overlays.ts';
import { t } from '../text.ts';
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
}

/** One search at a time: what is typed meanwhile is searched for once, after it. */
function useResults(text: string): Results {
  const [results, setResults] = useState<Results>({ text: '', ids: [], rows: [], total: 0 });
  const isSearching = useRef(false);
  useEffect(() => {
    if (results.text === text || isSearching.current) return;
    isSearching.current = true;
    const searching = call('search', { text: text.slice(0, MAX_TEXT_LENGTH) }).catch(() => ({
      ids: [],
      rows: [],
      total: 0,
    }));
    void holdInput(searching, TIMEOUT_MS).then((found) => {
      isSearching.current = false;
      setResults({ text, ...found });
    });
  }, [text, results]);
  return results;
}

function Result({ row, isCurrent }: { row: Row; isCurrent: boolean }) {
  const { media, metadata, system } = row;
  const picture = thumbnailUrl(media.cover ?? media.miximage ?? media.screenshot, innerHeight / VISIBLE_RESULTS);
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
      <span className="result-picture">{picture && <img src={picture} alt="" decoding="async" />}</span>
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
  const toResults = () => results.rows.length > 0 && setPlace({ of: results, cursor: 0 });
  const keyboard = useKeyboard({ initial: '', startsShifted: false, doneLabel: t('Results'), onDone: toResults });
  const results: Results = useResults(keyboard.text);
  const { ids, total } = results;
  const isInResults = place?.of === results && ids.length > 0;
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
    return current && goToGame(current).then(() => launch(current));
  };
  const browsing = { up: step(-1), down: step(1), pageUp: step(-VISIBLE_RESULTS), pageDown: step(VISIBLE_RESULTS) };
  const typing = {
    ...keyboard.handlers,
    ...(keyboard.isAtRightEdge && rows.length > 0 && { right: toResults }),
    back: close,
  };
  useControls(
    isInResults
      ? { ...browsing, left: toKeys, back: toKeys, accept: () => current && goToGame(current), edit: play }
      : typing,
    isInResults ? { a: t('Go to game'), x: t('Play'), b: t('Back') } : { ...keyboard.help, b: t('Close') },
  );

  // Enter may come before the results of the last letter do.
  const isUpToDate = results.text === keyboard.text;
  useEffect(() => {
    if (!wantsFirst || !isUpToDate) return;
    setWantsFirst(false);
    if (current) void goToGame(current);
  }, [wantsFirst, isUpToDate, current]);
  const onKeyDown = (event: KeyboardEvent) => {
    const keys: Record<string, ((press: Press) => unknown) | undefined> = {
      ...{ ArrowUp: browsing.up, ArrowDown: browsing.down, PageUp: browsing.pageUp, PageDown: browsing.pageDown },
      ...{ Escape: close, Tab: () => {}, Enter: () => event.repeat || setWantsFirst(true) },
    };
    if (event.nativeEvent.isComposing || !keys[event.key]) return;
    event.preventDefault();
    keys[event.key]?.({ repeats: Number(event.repeat) });
  };

  const first = Math.max(0, Math.min(cursor - VISIBLE_RESULTS / 2, rows.length - VISIBLE_RESULTS));
  const found =
    total > ids.length
      ? t('The best {n} of {games}', { n: ids.length, games: formatGameCount(total) })
      : formatGameCount(total);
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
        <p className="subtitle" role="status">
          {results.text.trim() ? found : t('Title, developer, publisher or genre, on all systems')}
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
