import { createContext, useContext } from 'react';
import type { Row, SystemSummary } from '../../../preload/contract/library.ts';
import type { Scene, ViewName } from '../../../preload/contract/scene.ts';
import type { GameList } from '../../browsing/browse.ts';

/** All that a scene's elements draw from. A view that is sliding away keeps its last one. */
export interface Frame {
  view: ViewName;
  scene: Scene;
  systems: SystemSummary[];
  system: SystemSummary;
  list: GameList | undefined;
  /** The selected game or folder of a list. */
  game: Row | undefined;
  /** The games that each `gameselector` picked, by its name. */
  showcase: Record<string, Row[]>;
  /** The cursor is moving too fast for details to be read. */
  isFastScrolling: boolean;
  /** Nothing may move or sound: a game runs, a menu is open, or this is for a screenshot. */
  isPaused: boolean;
  /** The user wants no motion that they did not ask for. Videos still play. */
  reducesMotion: boolean;
  isLeaving?: boolean;
}

export const FrameContext = createContext<Frame | undefined>(undefined);
export const useFrame = (): Frame => useContext(FrameContext) as Frame;

export const useIsAnimationPaused = (): boolean => {
  const { isPaused, reducesMotion } = useFrame();
  return isPaused || reducesMotion;
};

/** The game that an element shows: a list's selected one, or in the system view, one that a `gameselector` picked. */
export function useGame({
  gameselector,
  gameselectorEntry,
}: {
  gameselector: string | undefined;
  gameselectorEntry: number;
}): Row | undefined {
  const { view, game, showcase } = useFrame();
  if (view === 'gamelist') return game;
  return (showcase[gameselector ?? ''] ?? Object.values(showcase)[0])?.[gameselectorEntry];
}

export function fileStemOf({ path, kind }: Row): string {
  const name = path.replace(/^.*\//, '');
  return kind === 'game' ? name.replace(/(?<=.)\.[^.]*$/, '') : name;
}
