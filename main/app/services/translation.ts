import { readFileSync } from 'node:fs';
import { firstSpoken, type Translation } from '../../../preload/contract/languages.ts';
import type { Preferences } from '../../../preload/contract/preferences.ts';
import { builtFile } from '../../program.ts';

/** `systemLanguages` are those that the page reports, which follow the system's. */
export function translationFor({ language: chosen }: Preferences, systemLanguages: readonly string[]): Translation {
  const language = firstSpoken([chosen, ...systemLanguages]) ?? 'en';
  const catalog = language === 'en' ? {} : JSON.parse(readFileSync(builtFile(`translations/${language}.json`), 'utf8'));
  return { language, catalog };
}
