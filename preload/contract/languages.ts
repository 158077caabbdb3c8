/** Each under its own name for itself. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español', fr: 'Français', de: 'Deutsch', ja: '日本語' } as const;
export type Language = keyof typeof LANGUAGE_NAMES;
export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

/** The English text is the key, so English has an empty one. */
export type Catalog = Record<string, string | undefined>;

export interface Translation {
  language: Language;
  catalog: Catalog;
}
