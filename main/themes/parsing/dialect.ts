import type { MediaType } from '../../../preload/contract/media.ts';
import type { ThemeChoices, ThemeSummary, Transitions, ViewName } from '../../../preload/contract/scene.ts';
import type { RawElement, ThemeSource } from './source.ts';

export interface ViewRequest {
  view: ViewName;
  choices: ThemeChoices;
  /** The size is in pixels. */
  screen: readonly [width: number, height: number];
  /** This is Divan's own language, which a theme follows unless another of its languages is chosen. */
  language?: string;
  /** Whether any game of the system has media of one of these types. */
  hasMedia(types: MediaType[]): Promise<boolean>;
}

/** A theme format. It turns a theme's files into elements under the property table's names. */
export interface Dialect {
  name: ThemeSummary['dialect'];
  title: string | undefined;
  options: ThemeSummary['options'];
  compile(
    source: ThemeSource,
    entryFile: string,
    request: ViewRequest,
  ): Promise<{ elements: RawElement[]; transitions: Transitions }>;
}

export const AUTOMATIC = { name: 'automatic', label: 'Automatic' };
