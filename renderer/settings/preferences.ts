import type { PadSettings } from '../../preload/contract/pads.ts';
import type { Preferences } from '../../preload/contract/preferences.ts';
import { call } from '../api.ts';
import { holdInput } from '../input/controls.ts';
import { choiceRow, type Option } from '../menu-kit/choices.tsx';
import { attempt } from '../menu-kit/dialogs.tsx';
import type { MenuRow } from '../menu-kit/Menu.tsx';
import { useApp } from '../stores/app.ts';
import { t } from '../text.ts';

type KeyOf<Value> = { [K in keyof Preferences]: Preferences[K] extends Value ? K : never }[keyof Preferences];

export const usePreferences = (): Preferences => useApp((state) => state.preferences);

/** Takes effect at once, so that a second press builds on the first, and is taken back if it cannot be saved. */
export async function setPreferences(
  changes: Partial<Preferences>,
  how: 'setPreferences' | 'setVolumes' = 'setPreferences',
): Promise<void> {
  const before = useApp.getState().preferences;
  useApp.setState({ preferences: { ...before, ...changes } });
  const isSaved = await attempt(t('The setting was not saved'), () => holdInput(call(how, changes)).then(() => true));
  if (!isSaved) useApp.setState({ preferences: before });
}

export function setPadSettings(id: string, changes: PadSettings): Promise<void> {
  const { pads } = useApp.getState().preferences;
  return setPreferences({ pads: { ...pads, [id]: { ...pads[id], ...changes } } });
}

export function switchRow(key: KeyOf<boolean>, label: string, note?: string): MenuRow {
  const isOn = useApp.getState().preferences[key];
  return { key, label, note, isOn, onSelect: () => setPreferences({ [key]: !isOn }) };
}

export function optionRow<K extends keyof Preferences>(
  key: K,
  label: string,
  options: Option<Preferences[K]>[],
  note?: string,
): MenuRow {
  const current = useApp.getState().preferences[key];
  // A value that was typed into settings.json stays on offer.
  const all = options.some(({ result }) => result === current)
    ? options
    : [{ label: String(current), result: current }, ...options];
  return { ...choiceRow(label, all, current, (value) => setPreferences({ [key]: value }), 'side'), key, note };
}
