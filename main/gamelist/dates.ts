export interface Moment {
  year: number;
  month?: number | undefined;
  day?: number | undefined;
  /** `HHMMSS`. */
  time?: string | undefined;
}

export type DateReading = Moment | 'unset' | 'invalid' | { ambiguous: Moment };

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const UNSET = /^(0[0T:\s./-]*|not-a-date-time|unknown|none|null|n\/a|tba|[?-]+|\d{0,3}\?+(T\d+)?)$/i;
/** Day zero of the other frontends' clock, in any time zone, which they write for "no date". */
const EPOCH_DAYS = ['1969-12-31', '1970-01-01', '1970-01-02'];
const CLOCK = /(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*([ap]m)?\s*(?:Z|UTC|GMT|[+-]\d\d:?\d\d)?$/i;

/** Four digits are a year, and one or two are a month or a day. */
const SHAPE_BY_LENGTH: Record<number, string> = { 1: 'n', 2: 'n', 4: 'Y' };

const pad = (value: number | string | undefined) => String(value ?? 0).padStart(2, '0');

export const formatDate = ({ year, month, day }: Moment): string =>
  [year, month && pad(month), day && pad(day)].filter(Boolean).join('-');

export const formatTimestamp = ({ year, month = 1, day = 1, time = '000000' }: Moment): string =>
  `${year}${pad(month)}${pad(day)}T${time}`;

export const momentOf = (date: Date): Moment => ({
  year: date.getFullYear(),
  month: date.getMonth() + 1,
  day: date.getDate(),
  time: [date.getHours(), date.getMinutes(), date.getSeconds()].map(pad).join(''),
});

/** Zeros for month or day mean that it is not known. */
function moment(year: number, month?: number, day?: number, time?: string): Moment | 'unset' | 'invalid' {
  if (year < 1000 || year > 2999 || (month ?? 0) > 12) return 'invalid';
  if (!month) return { year };
  if (!day) return { year, month };
  if (day > new Date(Date.UTC(year, month, 0)).getUTCDate()) return 'invalid';
  return EPOCH_DAYS.includes(formatDate({ year, month, day })) ? 'unset' : { year, month, day, time };
}

function splitClock(text: string): [date: string, time?: string] {
  const clock = CLOCK.exec(text);
  if (!clock) return [text];
  const [, hour, minute, second, half] = clock;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return [text.slice(0, clock.index), [hours, minute, second].map(pad).join('')];
}

function withMonthName(date: string, time: string | undefined): DateReading {
  const words = date.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => name.startsWith(word))) + 1;
  const numbers = date.match(/\d+/g) ?? [];
  const year = numbers.find((number) => number.length === 4);
  if (!month || !year || numbers.length > 2) return 'invalid';
  return moment(Number(year), month, Number(numbers.find((number) => number !== year) ?? 0), time);
}

function withYearLast(first: number, second: number, year: number, dotted: boolean, time?: string): DateReading {
  // Dots are only ever written day first.
  if (dotted || first > 12 || first === second) return moment(year, second, first, time);
  if (second > 12) return moment(year, first, second, time);
  return { ambiguous: { year } };
}

/** Reads a date in any usual spelling. No time zone is applied: gamelists hold local time. */
export function readDate(input: string): DateReading {
  if (input.length > 64) return 'invalid';
  const text = input.normalize('NFKC');
  if (UNSET.test(text)) return 'unset';
  const compact = /^(\d{4})[?]?(\d\d)?(\d\d)?(?:[T ]?(\d{6})|T\d{0,5})?Z?$/i.exec(text);
  if (compact) return moment(Number(compact[1]), Number(compact[2] ?? 0), Number(compact[3] ?? 0), compact[4]);

  const [date, time] = splitClock(text);
  if (/[a-z]/i.test(date)) return withMonthName(date, time);
  const numbers = date.match(/\d+/g) ?? [];
  const [first = 0, second = 0, third = 0] = numbers.map(Number);
  const shape = numbers.map(({ length }) => SHAPE_BY_LENGTH[length] ?? '?').join('');
  if (['Y', 'Yn', 'Ynn'].includes(shape)) return moment(first, second, third, time);
  if (shape === 'nY') return moment(second, first);
  if (shape === 'nnY') return withYearLast(first, second, third, date.includes('.'), time);
  return 'invalid';
}
