import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState } from 'react';
import { useControls } from '../input/controls.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { Panel } from './Panel.tsx';

export interface Wheel {
  label: string;
  min: number;
  /** May depend on the other wheels, as the number of days does. */
  max(values: number[]): number;
  format?(value: number): string;
}

interface Request {
  title: string;
  wheels: Wheel[];
  initial: number[];
}

/** `type` is the user's wish to use the keyboard instead. */
type Result = number[] | 'type' | undefined;

function Wheels({ title, wheels, initial, close }: Request & { close(result: Result): void }) {
  const [values, setValues] = useState(initial);
  const [cursor, setCursor] = useState(0);
  const turn = (at: number, delta: number) => {
    const turned = values.map((value, index) => value + (index === at ? delta : 0));
    setValues(wheels.map(({ min, max }, index) => Math.max(min, Math.min(max(turned), turned[index] ?? min))));
    setCursor(at);
  };
  const by = (delta: number) => () => turn(cursor, delta);
  const move = (delta: number) => () => setCursor(Math.max(0, Math.min(wheels.length - 1, cursor + delta)));
  useControls(
    {
      up: by(1),
      down: by(-1),
      pageUp: by(-10),
      pageDown: by(10),
      left: move(-1),
      right: move(1),
      accept: () => close(values),
      edit: () => close('type'),
      back: () => close(undefined),
    },
    { 'up/down': t('Change'), a: t('Done'), x: t('Type it'), b: t('Cancel') },
  );
  return (
    <Panel title={title} isStacked>
      <div className="wheels">
        {wheels.map(({ label, format = String }, at) => (
          <div key={label} className="wheel" aria-current={at === cursor}>
            <span className="subtitle">{label}</span>
            <button type="button" tabIndex={-1} aria-label={t('{label} up', { label })} onClick={() => turn(at, 1)}>
              <ChevronUp />
            </button>
            <output aria-label={label}>{format(values[at] ?? 0)}</output>
            <button type="button" tabIndex={-1} aria-label={t('{label} down', { label })} onClick={() => turn(at, -1)}>
              <ChevronDown />
            </button>
          </div>
        ))}
      </div>
    </Panel>
  );
}

/** Asks for a few numbers side by side, such as a date's. */
export const pickNumbers = (request: Request): Promise<Result> =>
  show<Result>((close) => <Wheels {...request} close={close} />);
