import { msg } from '../../preload/common/messages.ts';
import type { Message } from '../../preload/contract/message.ts';

export const countedGames = (count: number): Message => msg('{count, plural, one {# game} other {# games}}', { count });

/** The catalogs have each field's label in lower case too, as it stands in a sentence. */
export function editSummary(subject: string | Message, labels: string[]): Message {
  const fields = [...new Set(labels)].map((label) => ({ id: label.toLowerCase() }));
  return msg('{subject}: {fields}', { subject, fields });
}

export const scrapeSummary = (count: number): Message => msg('Scrape: {games}', { games: countedGames(count) });

export const cleanUpSummary = (count: number): Message =>
  msg('{count, plural, one {Clean-up: # entry removed} other {Clean-up: # entries removed}}', { count });

export function relinkSummary(first: { title: string; file: string }, count: number): Message {
  if (count === 1) return msg('{title}: followed to {file}', first);
  return msg('{games}: followed to their new files', { games: countedGames(count) });
}

export const restoreSummary = (system: string): Message => msg('{system}: backup restored', { system });

/** Version 0.1.0 stored only the English text. The migration turns each into a message, once. */
export function summaryFromEnglish(text: string): Message {
  const removed = /^Clean-up: (\d+) entr(?:y|ies) removed$/.exec(text)?.[1];
  if (removed) return cleanUpSummary(Number(removed));
  const scraped = /^Scrape: (\d+) games?$/.exec(text)?.[1];
  if (scraped) return scrapeSummary(Number(scraped));
  const [, subject = text, labels = ''] = /^(.*): (.*)$/s.exec(text) ?? [];
  const games = /^(\d+) games$/.exec(subject)?.[1];
  return editSummary(games ? countedGames(Number(games)) : subject, labels.split(', '));
}
