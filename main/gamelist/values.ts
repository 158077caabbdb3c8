import { msg, sentences } from '../../preload/common/messages.ts';
import { ProblemError } from '../../preload/common/problems.ts';
import { FIELDS, type FieldKey, type FieldKind, type FieldValue } from '../../preload/contract/fields.ts';
import type { Message } from '../../preload/contract/message.ts';
import { formatDate, formatTimestamp, type Moment, readDate } from './dates.ts';

export const MAX_VALUE_LENGTH = 100_000;

/** Why a value cannot be taken as it is. */
export type Doubt = 'notDate' | 'ambiguousDate' | 'notRating' | 'ratingTooHigh' | 'notNumber' | 'notFlag' | 'tooLong';

/** What a tag's text means. */
export interface Reading {
  value?: FieldValue;
  doubt?: Doubt;
  /** A rating above 1 that does not say what it is out of. */
  unscaled?: boolean;
}

const CONTROL_CHARACTERS = /[^\P{Cc}\n\t]/gu;
const YES = /^(true|yes|on|y|t|1|x)$/i;
const NO = /^(false|no|off|n|f|0)$/i;
const NOT_KNOWN = /^(unknown|none|null|n\/a|-)$/i;

const FAULTS: Record<Doubt | 'unscaled', (values: { field: string; text: string }) => Message> = {
  notDate: (values) => msg('The {field} "{text}" is not a date.', values),
  ambiguousDate: (values) => msg('The {field} "{text}" could have the day or the month first.', values),
  notRating: (values) => msg('The {field} "{text}" is not a rating.', values),
  ratingTooHigh: (values) => msg('The {field} "{text}" is too high for a rating.', values),
  notNumber: (values) => msg('The {field} "{text}" is not a whole number.', values),
  notFlag: (values) => msg('The {field} "{text}" is neither true nor false.', values),
  tooLong: (values) => msg('The {field} "{text}" is too long.', values),
  unscaled: (values) => msg('The {field} "{text}" does not say what it is out of.', values),
};

const EXAMPLES: Partial<Record<FieldKind, Message>> = {
  date: msg('Write it as 1995-03-11, 1995-03 or 1995.'),
  timestamp: msg('Write it as 19950311T203000.'),
  rating: msg('Write it as a number from 0 to 1, or as 4/5 or 80%.'),
  count: msg('Write it as a whole number.'),
  seconds: msg('Write it as a whole number of seconds.'),
  flag: msg('Write true or false.'),
};

export const howToWrite = (field: FieldKey): Message => EXAMPLES[FIELDS[field].kind] ?? msg('Correct it.');

/** What to tell the user of a doubtful value that stands in a file. */
export function describeStoredDoubt(field: FieldKey, text: string, doubt: Doubt): Message {
  const values = { field, text };
  const fault =
    doubt === 'ambiguousDate'
      ? msg('The {field} "{text}" could have the day or the month first, so only its year is used.', values)
      : FAULTS[doubt](values);
  return sentences(fault, msg('It stays in the file as it is.'));
}

const oneLine = (text: string) => (text.includes('\n') ? text.replace(/\s+/g, ' ') : text);

function readMoment(text: string, format: (moment: Moment) => string): Reading {
  const date = readDate(text);
  if (date === 'unset') return {};
  if (date === 'invalid') return { doubt: 'notDate' };
  if (!('ambiguous' in date)) return { value: format(date) };
  return { value: format(date.ambiguous), doubt: 'ambiguousDate' };
}

function readRating(text: string): Reading {
  const match = /^\+?(\d*\.?\d+(?:e-?\d+)?|\d+\.)\s*(?:(%)|(?:\/|out of)\s*(\d+)|(stars?))?$/i.exec(
    text.replace(',', '.'),
  );
  if (!match) return { doubt: 'notRating' };
  const [, number, percent, outOf, stars] = match;
  let scale = Number(outOf ?? 0);
  if (percent) scale = 100;
  if (stars) scale = 5;
  const value = scale ? Number((Number(number) / scale).toFixed(6)) : Number(number);
  if (value <= 1) return { value };
  return scale || value > 100 ? { doubt: 'ratingTooHigh' } : { value, unscaled: true };
}

function readWholeNumber(text: string): Reading {
  const grouped = /^\d{1,3}([,.'’\s]\d{3})+$/.test(text) && !/^0/.test(text);
  const digits = grouped ? text.replace(/\D/g, '') : /^\+?(\d+)([.,]0*)?$/.exec(text)?.[1];
  const value = Number(digits);
  return Number.isSafeInteger(value) ? { value } : { doubt: 'notNumber' };
}

function readSeconds(text: string): Reading {
  const clock = /^(\d{1,6}):(\d\d):(\d\d)$/.exec(text);
  if (clock) return { value: clock.slice(1).reduce((total, part) => total * 60 + Number(part), 0) };
  return /^\d{1,12}\.(\d\d?|\d{4,})$/.test(text) ? { value: Math.round(Number(text)) } : readWholeNumber(text);
}

function readFlag(text: string): Reading {
  if (YES.test(text)) return { value: true };
  return NO.test(text) ? { value: false } : { doubt: 'notFlag' };
}

const READERS: Partial<Record<FieldKind, (text: string) => Reading>> = {
  date: (text) => readMoment(text, formatDate),
  timestamp: (text) => readMoment(text, formatTimestamp),
  rating: readRating,
  count: readWholeNumber,
  seconds: readSeconds,
  flag: readFlag,
};

export function readValue(field: FieldKey, stored: string): Reading {
  const clean = stored.replace(CONTROL_CHARACTERS, '');
  const text = clean.trim();
  if (!text) return {};
  const { kind } = FIELDS[field];
  const read = READERS[kind];
  if (read && NOT_KNOWN.test(text)) return {};
  if (read) return text.length > 64 ? { doubt: 'tooLong' } : read(text.normalize('NFKC'));
  // People start a sort name with a space to pin the game to the top.
  if (field === 'sortname' && /^ +\S/.test(clean) && clean.endsWith(text)) return { value: oneLine(clean) };
  return { value: kind === 'multiline' ? text : oneLine(text) };
}

/** A value in the form that EmulationStation and its forks read. */
function storedForm(kind: FieldKind, value: FieldValue): string {
  if (kind === 'rating') return String(Number(Number(value).toFixed(6)));
  if (kind !== 'date') return String(value);
  // They read dates by position, so a year or a month alone is understood, and no day has to be made up.
  const digits = String(value).replaceAll('-', '');
  return digits.length === 8 ? `${digits}T000000` : digits;
}

/** Turns what a person typed into the text to store; null clears the field. */
export function typedToStored(field: FieldKey, typed: string): string | null {
  const { kind } = FIELDS[field];
  const text = typed.replace(/\r\n?/g, '\n');
  const refuse = (message: Message, remedy: Message) => new ProblemError({ message, remedy });
  if (text.length > MAX_VALUE_LENGTH) {
    throw refuse(
      msg('The {field} is longer than {limit} characters.', { field, limit: MAX_VALUE_LENGTH }),
      msg('Shorten it.'),
    );
  }
  if (/[^\P{Cc}\n\t]|\p{Cs}|[\ufffe\uffff]/u.test(text)) {
    throw refuse(msg('The {field} holds a control character, which XML cannot store.', { field }), msg('Remove it.'));
  }
  const { value, doubt, unscaled } = readValue(field, text);
  if (doubt || unscaled) throw refuse(FAULTS[doubt ?? 'unscaled']({ field, text }), howToWrite(field));
  return value === undefined ? null : storedForm(kind, value);
}
