import type { Problem } from './problem.ts';
import type { ElementType, PropsOf } from './theme/elements.ts';

export const VIEW_NAMES = ['system', 'gamelist'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export type SceneElement<T extends ElementType = ElementType> = {
  [K in T]: { type: K; name: string; props: PropsOf<K> };
}[T];

const PRIMARY_TYPES = ['carousel', 'grid', 'textlist'] as const;
export type PrimaryElement = SceneElement<(typeof PRIMARY_TYPES)[number]>;
export const isPrimary = (element: { type: string }): element is PrimaryElement =>
  PRIMARY_TYPES.some((type) => type === element.type);

export type Transition = 'instant' | 'slide' | 'fade';
export type Transitions = Record<`${ViewName | 'startup'}To${Capitalize<ViewName>}`, Transition>;

/** One view of one system as plain data, whatever dialect its theme was written in. */
export interface Scene {
  /** From back to front. Exactly one is a carousel, grid or text list. */
  elements: SceneElement[];
  transitions: Transitions;
  problems: Problem[];
  /** Why the bundled theme is drawn instead of the chosen one. */
  fallback?: Problem;
}

export const THEME_OPTIONS = ['variant', 'colorScheme', 'fontSize', 'aspectRatio', 'language', 'transitions'] as const;
export type ThemeOption = (typeof THEME_OPTIONS)[number];
export type ThemeChoices = Partial<Record<ThemeOption, string>>;

export interface Labelled {
  name: string;
  label: string;
}

export interface ThemeSummary {
  /** Its folder's name. */
  name: string;
  title: string;
  dialect: 'es-de' | 'classic' | 'batocera';
  origin: 'bundled' | 'installed' | 'frontend';
  canUpdate: boolean;
  /** The first of each is the default. */
  options: Record<ThemeOption, Labelled[]>;
}

const SYSTEM_STATUS_ICONS = ['bluetooth', 'wifi', 'cellular'] as const;

export interface SystemStatus {
  connections: (typeof SYSTEM_STATUS_ICONS)[number][];
  battery?: { percent: number; charging: boolean };
}

/** A system's place on the carousel or grid of systems. */
export interface SystemTile {
  staticImage?: string | undefined;
  defaultImage?: string | undefined;
  text?: string | undefined;
}
