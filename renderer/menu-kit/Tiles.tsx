import { useState } from 'react';
import type { Press } from '../input/actions.ts';
import { useControls } from '../input/controls.ts';
import { stepCursor } from '../input/stepping.ts';
import { show } from '../stores/overlays.ts';
import { t } from '../text.ts';
import { Panel } from './Panel.tsx';

const COLUMNS = 9;

interface Request {
  title: string;
  labels: string[];
  startAt: number;
}

function Tiles({ title, labels, startAt, close }: Request & { close(index: number | undefined): void }) {
  const [cursor, setCursor] = useState(startAt);
  const step = (delta: number) => (press: Press) => setCursor(stepCursor(cursor, delta, labels.length, press));
  useControls(
    {
      left: step(-1),
      right: step(1),
      up: step(-COLUMNS),
      down: step(COLUMNS),
      accept: () => close(cursor),
      back: () => close(undefined),
    },
    { a: t('Select'), b: t('Back') },
  );
  return (
    <Panel title={title} isStacked>
      <div className="tiles" style={{ gridTemplateColumns: `repeat(${COLUMNS}, 1fr)` }}>
        {labels.map((label, at) => (
          <button
            type="button"
            tabIndex={-1}
            key={label}
            className="key"
            aria-current={at === cursor}
            onClick={() => close(at)}
          >
            {label}
          </button>
        ))}
      </div>
    </Panel>
  );
}

/** Asks for one of many short things, such as letters. Gives its index, or undefined if the user goes back. */
export const pickTile = (request: Request): Promise<number | undefined> =>
  show<number | undefined>((close) => <Tiles {...request} close={close} />);
