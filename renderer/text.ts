import { formatMessage } from '../preload/common/messages.ts';
import { specOf } from '../preload/common/problems.ts';
import type { Language } from '../preload/contract/languages.ts';
import type { Message } from '../preload/contract/message.ts';
import type { Problem } from '../preload/contract/problem.ts';
import { useApp } from './stores/app.ts';

const translation = () => useApp.getState().translation;

/** Dates in English are spelled as the rest of Divan is. */
export const locale = (): Language | 'en-GB' => (translation().language === 'en' ? 'en-GB' : translation().language);

/** A message from the main process, in the user's language. */
export const translate = (message: Message): string => formatMessage(message, translation());

/** The text in the user's language. The id is its English text in ICU message format. */
export const t = (id: string, values?: Message['values']): string => translate({ id, values });

/** Marks a text for the catalogs where it is defined. It is given to `t` where it is shown. */
export const messageId = <Text extends string>(text: Text): Text => text;

/** English does without Intl, whose start-up would delay the first view. */
export const formatNumber = (count: number): string =>
  translation().language === 'en'
    ? String(count).replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ',')
    : count.toLocaleString(locale());

/** A problem's words in the user's language. */
export function translateProblem(problem: Problem): { message: string; remedy: string; details: string[] | undefined } {
  const { message, remedy, details } = specOf(problem);
  return {
    message: translate(message),
    remedy: translate(remedy),
    details: details?.map((detail) => (typeof detail === 'string' ? detail : translate(detail))),
  };
}

export function problemText(problem: Problem): string {
  const { message, remedy } = translateProblem(problem);
  return `${message} ${remedy}`;
}
