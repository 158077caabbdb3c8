import { readFileSync } from 'node:fs';
import { firstSpoken } from '../../../preload/common/languages.ts';
import type { Language, Translation } from '../../../preload/contract/languages.ts';
import { builtFile } from '../../program.ts';
import type { PreferenceStore } from './preferences.ts';

function loadTranslation(language: Language): Translation {
  if (language === 'en') return { language, catalog: {} };
  return { language, catalog: JSON.parse(readFileSync(builtFile(`translations/${language}.json`), 'utf8')) };
}

/** The language that Divan speaks, and its catalog. */
export class Translations {
  /** The page reports these, and they follow the system's. */
  systemLanguages: readonly string[] = [];
  readonly #preferences: PreferenceStore;
  #loaded: Translation | undefined;

  constructor(preferences: PreferenceStore) {
    this.#preferences = preferences;
  }

  get current(): Translation {
    const language = firstSpoken([this.#preferences.current.language, ...this.systemLanguages]) ?? 'en';
    if (this.#loaded?.language !== language) this.#loaded = loadTranslation(language);
    return this.#loaded;
  }
}
