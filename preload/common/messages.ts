import { IntlMessageFormat } from 'intl-messageformat';
import type { Translation } from '../contract/languages.ts';
import type { Message, MessageValue } from '../contract/message.ts';

const ENGLISH: Translation = { language: 'en', catalog: {} };

/** The id must be a literal, so that `scripts/messages.ts` finds it for the catalogs. */
export function msg(id: string, values?: Message['values']): Message {
  return values ? { id, values } : { id };
}

/** Wraps text from a user, a file or another program, which is never translated or read as a pattern. */
export const verbatim = (text: string): Message => msg('{text}', { text });

/** Each sentence is translated by itself. */
export function sentences(first: Message, ...others: Message[]): Message {
  return others.reduce((before, next) => msg('{before} {next}', { before, next }), first);
}

const formats = new Map<string, IntlMessageFormat>();

function formatOf(pattern: string, language: string): IntlMessageFormat {
  const key = `${language} ${pattern}`;
  // Messages name XML tags, which must not be taken for the library's markup.
  const format = formats.get(key) ?? new IntlMessageFormat(pattern, language, undefined, { ignoreTag: true });
  formats.set(key, format);
  return format;
}

function formatValue(value: MessageValue, translation: Translation): string | number {
  if (Array.isArray(value)) return value.map((item) => formatValue(item, translation)).join(', ');
  return typeof value === 'object' ? formatMessage(value, translation) : value;
}

/** A message that the catalog lacks is given in English, as is every message without a translation. */
export function formatMessage({ id, values }: Message, translation = ENGLISH): string {
  const { catalog, language } = translation;
  const pattern = (Object.hasOwn(catalog, id) && catalog[id]) || id;
  if (!values) return pattern;
  const formatted = Object.entries(values).map(([name, value]) => [name, formatValue(value, translation)]);
  return String(formatOf(pattern, language).format(Object.fromEntries(formatted)));
}
