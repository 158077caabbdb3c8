import { expect, test } from 'vitest';
import { formatMessage, msg, sentences, verbatim } from './messages.ts';
import { newProblem, specOf } from './problems.ts';

const GAMES = '{count, plural, one {# game} other {# games}}';
const GERMAN = {
  language: 'de',
  catalog: {
    [GAMES]: '{count, plural, one {# Spiel} other {# Spiele}}',
    'The <{tag}> cannot be read: {reason}.': '<{tag}> ist nicht lesbar: {reason}.',
    'the disk is full': 'die Platte ist voll',
    'Repair it.': 'Repariere sie.',
    'Divan keeps the change.': 'Divan behält die Änderung.',
  },
};

test('a count takes the plural form and the digits of its language', () => {
  const both = (count) => [formatMessage(msg(GAMES, { count })), formatMessage(msg(GAMES, { count }), GERMAN)];
  expect([...both(1), ...both(1200)]).toEqual(['1 game', '1 Spiel', '1,200 games', '1.200 Spiele']);
});

test('a problem keeps its English, and every part of it is translated', () => {
  const problem = newProblem({
    message: msg('The <{tag}> cannot be read: {reason}.', { tag: 'game', reason: msg('the disk is full') }),
    remedy: sentences(msg('Repair it.'), msg('Divan keeps the change.')),
  });
  expect(problem).toMatchObject({
    message: 'The <game> cannot be read: the disk is full.',
    remedy: 'Repair it. Divan keeps the change.',
  });
  const { message, remedy } = specOf(JSON.parse(JSON.stringify(problem)));
  expect(formatMessage(sentences(message, remedy), GERMAN)).toBe(
    '<game> ist nicht lesbar: die Platte ist voll. Repariere sie. Divan behält die Änderung.',
  );
});

test.each(['Repair it.', "{count} it's '{' <b>", 'constructor'])('the text %s from a file stays as it is', (text) => {
  expect(formatMessage(verbatim(text), GERMAN)).toBe(text);
});

test('a problem that an earlier version stored still shows', () => {
  const { message, remedy } = specOf({ message: 'The "{odd" file is damaged.', remedy: 'Repair it.' });
  expect(formatMessage(sentences(message, remedy), GERMAN)).toBe('The "{odd" file is damaged. Repariere sie.');
});
