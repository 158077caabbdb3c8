import { useEffect, useRef } from 'react';
import { useBrowse } from '../browsing/browse.ts';
import { loadRowsNear, useRows } from '../browsing/rows.ts';
import type { Frame } from '../elements/common/frame.ts';
import { useNavigationState } from '../elements/primary/navigation.ts';
import { useApp } from '../stores/app.ts';
import { useReducedMotion } from '../stores/motion.ts';
import { useOverlays } from '../stores/overlays.ts';
import { useLatest, useScene } from '../stores/scenes.ts';
import { useShowcase } from '../stores/showcase.ts';
import { useIsFastScrolling } from './cursor-controls.ts';

/** What to draw now. While the next view's scene is on its way, that is still the last one. */
export function useCurrentFrame(): Frame | undefined {
  const systems = useApp(({ overview }) => overview.systems);
  const isAway = useApp(
    ({ playing, host, isHandedOff }) => playing !== null || isHandedOff || host.screenshot !== undefined,
  );
  const isMenuOpen = useOverlays(({ stack }) => stack.length > 0);
  const { systemId, list } = useBrowse();
  const isFastScrolling = useIsFastScrolling();
  const reducesMotion = useReducedMotion();
  const reach = useNavigationState((navigation) => navigation.reach);
  const system = systems.find(({ id }) => id === systemId) ?? systems[0];
  const view = list ? 'gamelist' : 'system';
  const scene = useScene(system?.id, view);
  const showcase = useShowcase(list ? undefined : scene, system?.id);

  useEffect(() => void (list && loadRowsNear(list.ids, list.cursor, Math.min(200, reach + 30))), [list, reach]);
  const row = useRows(({ rows }) => rows.get(list?.ids[list.cursor] ?? 0));
  const game = useRef(row);
  if (row || !list) game.current = row;
  return useLatest(
    scene &&
      system && {
        view,
        scene,
        systems,
        system,
        list,
        game: game.current,
        showcase,
        isFastScrolling,
        reducesMotion,
        isPaused: isAway || isMenuOpen,
      },
  );
}
