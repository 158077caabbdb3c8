import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../preload/contract/languages.ts';
import { ROOT } from '../test-support/cli.ts';
import { readText } from '../test-support/files.ts';
import { allMessages, filesWithUntranslatableProblems } from './messages.ts';

const messages = allMessages().sort();

const LITERAL = 0;
const namesIn = (elements) =>
  elements.flatMap(({ type, value, options = {} }) => [
    ...(type !== LITERAL && value ? [value] : []),
    ...Object.values(options).flatMap((option) => namesIn(option.value)),
  ]);

/** Parsing also throws for a pattern that is not valid. */
function placeholdersOf(pattern) {
  // A message without values is shown as it is, so its braces need no quoting.
  if (!/\{\s*\w/.test(pattern)) return '';
  const elements = new IntlMessageFormat(pattern, 'en', undefined, { ignoreTag: true }).getAst();
  return String([...new Set(namesIn(elements))].sort());
}

test.each(LANGUAGES.filter((language) => language !== 'en'))(
  'the %s catalog has every message, no other, and the same placeholders',
  (language) => {
    const catalog = JSON.parse(readText(ROOT, `resources/translations/${language}.json`));
    expect(Object.keys(catalog).sort()).toEqual(messages);
    const isWrong = (message) => !catalog[message] || placeholdersOf(catalog[message]) !== placeholdersOf(message);
    expect(messages.filter(isWrong)).toEqual([]);
  },
);

test('every problem that can reach the screen is made of messages', () => {
  expect(filesWithUntranslatableProblems()).toEqual([]);
});
