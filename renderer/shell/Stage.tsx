import { type CSSProperties, useEffect, useRef, useState } from 'react';
import { isPrimary, type SceneElement, type Transition } from '../../preload/contract/scene.ts';
import { useBrowse } from '../browsing/browse.ts';
import type { Frame } from '../elements/common/frame.ts';
import { Element, isDrawn } from '../elements/Element.tsx';

const TRANSITION_MS = 380;

interface Change {
  kind: Exclude<Transition, 'instant'>;
  /** Absent at the start, when there is nothing to leave. */
  from: Frame | undefined;
  /** Which side the new view comes from. */
  towards: [x: number, y: number];
}

function changeBetween(from: Frame | undefined, to: Frame): Change | undefined {
  const kind = to.scene.transitions[`${from?.view ?? 'startup'}To${to.view === 'system' ? 'System' : 'Gamelist'}`];
  if (kind === 'instant' || to.isPaused || to.reducesMotion || to.isFastScrolling) return undefined;
  const { direction } = useBrowse.getState();
  const primary = to.scene.elements.find(isPrimary);
  const isUpright =
    to.view === 'system' &&
    (primary?.type === 'textlist' || (primary?.type === 'carousel' && primary.props.type.startsWith('vertical')));
  if (from?.view !== to.view) return { kind, from, towards: [0, to.view === 'gamelist' ? 1 : -1] };
  return { kind, from, towards: isUpright ? [0, direction] : [direction, 0] };
}

/** `generation` counts animated changes: what moves gets new nodes, so that the old ones can leave beside them. */
function useChange(frame: Frame): { change: Change | undefined; generation: number } {
  const state = useRef<{ frame?: Frame; change?: Change | undefined; generation: number }>({ generation: 0 });
  const [finished, setFinished] = useState<Change>();
  const { frame: last, generation: lastGeneration } = state.current;
  if (last?.view !== frame.view || last.system.id !== frame.system.id) {
    const change = changeBetween(last, frame);
    state.current = { change, generation: lastGeneration + Number(change !== undefined) };
  }
  state.current.frame = frame;
  const { change, generation } = state.current;
  useEffect(() => {
    const timer = change && setTimeout(() => setFinished(change), TRANSITION_MS);
    return () => clearTimeout(timer);
  }, [change]);
  return { change: change === finished ? undefined : change, generation };
}

const stationaryOf = ({ props }: SceneElement) => ('stationary' in props ? props.stationary : 'always');

/** Whether an element keeps its place, and its nodes, from one system to the next. */
const staysWithinView = (element: SceneElement, { view }: Frame) =>
  isPrimary(element) ? view === 'system' : ['always', 'withinView'].includes(stationaryOf(element));

/** What the selected game's own `hidemetadata`, and fast scrolling, take out of sight. */
function isDetail({ type, props }: SceneElement): boolean {
  if ('metadataElement' in props && props.metadataElement) return true;
  return (
    ['rating', 'datetime', 'badges'].includes(type) ||
    (type === 'text' && props.metadata !== undefined && !/^(name|description|(source)?[sS]ystem)/.test(props.metadata))
  );
}

export function Stage({ frame }: { frame: Frame }) {
  const { change, generation } = useChange(frame);
  const isWithinView = change?.from?.view === frame.view;
  // Pictures and descriptions hold still in a rush: loading each one would only slow the list down.
  const settled = useRef(frame.game);
  if (!frame.isFastScrolling) settled.current = frame.game;

  const layersOf = (shown: Frame, phase: 'in' | 'out') =>
    shown.scene.elements.flatMap((element, depth) => {
      const stays = staysWithinView(element, shown);
      if (!isDrawn(element) || (phase === 'out' && stays && isWithinView)) return [];
      const isStationary = isWithinView
        ? stays
        : change?.kind === 'slide' && !isPrimary(element) && ['always', 'betweenViews'].includes(stationaryOf(element));
      const followsGame =
        shown.view === 'gamelist' &&
        (isDetail(element) ||
          ('imageType' in element.props && !isPrimary(element) && element.props.imageType !== undefined) ||
          ('metadata' in element.props && element.props.metadata === 'description'));
      const isOutOfSight =
        (shown.view === 'gamelist' && isDetail(element) && shown.game?.metadata.hidemetadata) ||
        (followsGame && shown.isFastScrolling) ||
        (phase === 'out' && isStationary) ||
        (change?.kind === 'slide' &&
          !isWithinView &&
          element.type === 'image' &&
          !element.props.renderDuringTransitions);
      const motion = change && !isStationary ? `${change.kind}-${phase}` : '';
      const key = `${shown.view} ${stays ? '' : generation - Number(phase === 'out')} ${element.type} ${element.name}`;
      const value =
        phase === 'out'
          ? { ...shown, isPaused: true, isLeaving: true }
          : followsGame
            ? { ...shown, game: settled.current }
            : shown;
      return (
        <div
          key={key}
          className={`layer ${motion} ${isOutOfSight ? 'is-hidden' : ''}`}
          style={{ zIndex: 2 * depth }}
          data-element={element.name}
          aria-hidden={phase === 'out' || undefined}
        >
          <Element element={element} frame={value} />
        </div>
      );
    });

  const primaryAt = frame.scene.elements.findIndex(isPrimary);
  const isPrimaryLit =
    isWithinView && frame.view === 'system' && !frame.scene.elements.find(isPrimary)?.props.fadeAbovePrimary;
  const variables = {
    '--length': `${TRANSITION_MS}ms`,
    '--x': change?.towards[0],
    '--y': change?.towards[1],
  } as CSSProperties;
  return (
    <main
      className={`stage ${frame.isPaused ? 'is-paused' : ''} ${frame.isFastScrolling ? 'is-fast-scrolling' : ''}`}
      style={variables}
      data-view={frame.view}
      data-system={frame.system.name}
    >
      {[...(change?.from ? layersOf(change.from, 'out') : []), ...layersOf(frame, 'in')]}
      {change?.kind === 'fade' && (
        <div
          key={generation}
          className="fade-cover"
          style={{ zIndex: isPrimaryLit ? 2 * primaryAt - 1 : 2 * frame.scene.elements.length }}
        />
      )}
    </main>
  );
}
