import { LANGUAGES, type Language } from '../contract/languages.ts';

/** The first of a user's languages, in any spelling (`de-AT`, `de_DE.UTF-8`), that Divan speaks. */
export function firstSpoken(wanted: readonly string[]): Language | undefined {
  const codes = wanted.map((name) => name.toLowerCase().split(/[^a-z]/)[0]);
  return codes.map((code) => LANGUAGES.find((language) => language === code)).find(Boolean);
}
