import { FIELDS, type FieldKey, type FieldKind } from '../../preload/contract/fields.ts';
import type { Row } from '../../preload/contract/library.ts';
import { call } from '../api.ts';
import { controllerName, datePartsOf } from '../format.ts';
import { holdInput } from '../input/controls.ts';
import { logFailure } from '../log.ts';
import { choose } from '../menu-kit/choices.tsx';
import { attempt } from '../menu-kit/dialogs.tsx';
import { enterText } from '../menu-kit/TextEntry.tsx';
import { pickNumbers, type Wheel } from '../menu-kit/Wheels.tsx';
import { Stars } from '../metadata/values.tsx';
import { systemById } from '../stores/app.ts';
import { locale, t } from '../text.ts';
import { CONTROLLERS } from './controllers.ts';

/** Asks for a field's new value, as it would be typed. Undefined if the user cancels. */
type Picker = (field: FieldKey, current: string, row: Row) => Promise<string | undefined>;

const PLAYERS = ['1', '2', '1-2', '1-3', '1-4', '2-4', '1-6', '1-8'];
const TYPE_IT = Symbol('type it');

async function pickByTyping(field: FieldKey, current: string): Promise<string | undefined> {
  const { label, kind, suggested } = FIELDS[field];
  const suggestions = suggested
    ? await holdInput(call('suggestions', { field })).catch(logFailure('No suggestions were loaded.'))
    : [];
  return enterText({
    title: t(label),
    initial: current,
    isMultiline: kind === 'multiline',
    suggestions,
    check: (value) => call('checkValue', { field, value }),
  });
}

function pickFromList(
  field: FieldKey,
  current: string,
  unset: string,
  values: string[],
  labelOf: (value: string) => string = String,
) {
  // A value from elsewhere stays on offer, so that looking at the list cannot lose it.
  const all = current === '' || values.includes(current) ? values : [current, ...values];
  return choose(
    { title: t(FIELDS[field].label) },
    [{ label: unset, result: '' }, ...all.map((result) => ({ label: labelOf(result), result }))],
    current,
  );
}

async function pickWithWheels(
  field: FieldKey,
  current: string,
  wheels: Wheel[],
  initial: number[],
  toValue: (values: number[]) => string,
) {
  const result = await pickNumbers({ title: t(FIELDS[field].label), wheels, initial });
  if (result === 'type') return pickByTyping(field, current);
  if (!result) return undefined;
  // Wheels may be coarser than the value, as minutes are than seconds.
  const isUntouched = current !== '' && String(result) === String(initial);
  return isUntouched ? current : toValue(result);
}

const orDash = (format: (value: number) => string) => (value: number) => (value === 0 ? '–' : format(value));

const dateWheels = (): Wheel[] => [
  { label: t('Year'), min: 1971, max: () => new Date().getFullYear() + 1 },
  {
    label: t('Month'),
    min: 0,
    max: () => 12,
    format: orDash((month) => new Date(2000, month - 1).toLocaleString(locale(), { month: 'short' })),
  },
  {
    label: t('Day'),
    min: 0,
    max: ([year = 2000, month = 0]) => (month ? new Date(year, month, 0).getDate() : 0),
    format: orDash(String),
  },
];

export const PICKERS: Partial<Record<FieldKind, Picker>> = {
  text: pickByTyping,
  multiline: pickByTyping,
  rating(field, current) {
    const options = Array.from({ length: 10 }, (_, index) => (10 - index) / 10).map((rating) => ({
      label: t('{n} of 5', { n: rating * 5 }),
      value: <Stars rating={rating} />,
      result: String(rating),
    }));
    return choose(
      { title: t(FIELDS[field].label) },
      [...options, { label: t('No rating'), result: '' }],
      current && String(Math.round(Number(current) * 10) / 10),
    );
  },
  date(field, current) {
    const [year = 1995, month = 0, day = 0] = datePartsOf(current).map(Number);
    return pickWithWheels(field, current, dateWheels(), [year, month, day], (parts) =>
      parts
        .filter(Boolean)
        .map((part) => String(part).padStart(2, '0'))
        .join('-'),
    );
  },
  async players(field, current) {
    const options = [
      { label: t('Not known'), result: '' },
      ...PLAYERS.map((result) => ({ label: result, result })),
      { label: t('Something else…'), result: TYPE_IT },
    ];
    const result = await choose<string | symbol>(
      { title: t(FIELDS[field].label) },
      options,
      current === '' || PLAYERS.includes(current) ? current : TYPE_IT,
    );
    return typeof result === 'symbol' ? pickByTyping(field, current) : result;
  },
  count: (field, current) =>
    pickWithWheels(field, current, [{ label: t('Times'), min: 0, max: () => 1e9 }], [Number(current)], ([count]) =>
      count ? String(count) : '',
    ),
  seconds(field, current) {
    const wheels = [
      { label: t('Hours'), min: 0, max: () => 1e6 },
      { label: t('Minutes'), min: 0, max: () => 59 },
    ];
    const minutes = Math.floor(Number(current) / 60);
    return pickWithWheels(field, current, wheels, [Math.floor(minutes / 60), minutes % 60], ([hours = 0, rest = 0]) =>
      String((hours * 60 + rest) * 60 || ''),
    );
  },
  controller: (field, current) => pickFromList(field, current, t('None'), CONTROLLERS, controllerName),
  emulator: (field, current, row) =>
    pickFromList(field, current, t("The system's"), systemById(row.system.id)?.emulators ?? []),
  async folderlink(field, current, row) {
    const games = await attempt(t('That did not work'), () => holdInput(call('gamesInFolder', { id: row.id })));
    return games && pickFromList(field, current, t('None: show the folder'), games);
  },
};

/** What left and right do on a field's row. */
export const STEPPERS: Partial<Record<FieldKind, (current: string, direction: 1 | -1) => string>> = {
  rating(current, direction) {
    const halfStars = Math.round(Number(current) * 10) + direction;
    return halfStars > 0 ? String(Math.min(10, halfStars) / 10) : '';
  },
  count: (current, direction) => String(Math.max(0, Number(current) + direction) || ''),
  players: (current, direction) =>
    ['', ...PLAYERS].at((PLAYERS.indexOf(current) + 1 + direction) % (PLAYERS.length + 1)) ?? '',
};
