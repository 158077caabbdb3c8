import { useEffect, useState } from 'react';
import type { PadControl, PadMapping } from '../../preload/contract/pads.ts';
import { useControls, useInput } from '../input/controls.ts';
import { padName } from '../input/gamepads.ts';
import { ESSENTIAL, LEARNING_ORDER, PadLearner } from '../input/pad-learner.ts';
import { Panel } from '../menu-kit/Panel.tsx';
import { ProgressBar } from '../menu-kit/Progress.tsx';
import { isFullMode } from '../stores/app.ts';
import { notify, show } from '../stores/overlays.ts';
import { messageId, t } from '../text.ts';
import { setPadSettings } from './preferences.ts';
import './pad-setup.css';

/** The pad may be all that the user has, and it cannot say Back yet. */
const IDLE_TIMEOUT_MS = 15_000;

/** What each control is called, and where the drawing has it. */
const CONTROLS: Record<PadControl, [name: string, x: number, y: number, radius?: number]> = {
  up: [messageId('Up'), 62, 62],
  down: [messageId('Down'), 62, 98],
  left: [messageId('Left'), 44, 80],
  right: [messageId('Right'), 80, 80],
  a: [messageId('The bottom button'), 238, 98],
  b: [messageId('The right button'), 256, 80],
  x: [messageId('The left button'), 220, 80],
  y: [messageId('The top button'), 238, 62],
  start: [messageId('Start or Menu'), 168, 70, 7],
  select: [messageId('Select or View'), 132, 70, 7],
  lb: [messageId('The left shoulder button'), 72, 26],
  rb: [messageId('The right shoulder button'), 228, 26],
  l3: [messageId('The left stick, pressed in'), 114, 112, 14],
  r3: [messageId('The right stick, pressed in'), 186, 112, 14],
  lt: [messageId('The left trigger'), 46, 14],
  rt: [messageId('The right trigger'), 254, 14],
};

function PadSetup({ id, close }: { id: string; close(mapping: PadMapping | undefined): void }) {
  const [learner] = useState(() => new PadLearner());
  const [{ step, wasTaken }, setProgress] = useState({ step: 0, wasTaken: false });
  const wanted = LEARNING_ORDER[step];
  const isOptional = wanted !== undefined && !ESSENTIAL.includes(wanted);
  useControls({ back: () => close(undefined), accept: () => learner.skip() }, {});
  useEffect(() => {
    let lastUsed = performance.now();
    const onPoll = (pad: Gamepad | undefined, now: number) => {
      if (pad && learner.feed(pad, now)) lastUsed = now;
      if (!pad || now - lastUsed > IDLE_TIMEOUT_MS) close(undefined);
      else if (learner.isDone) close(learner.mapping);
      const { step, wasTaken } = learner;
      setProgress((shown) => (shown.step === step && shown.wasTaken === wasTaken ? shown : { step, wasTaken }));
    };
    useInput.setState({ learning: { id, onPoll } });
  }, [id, learner, close]);
  const hint = isOptional ? t('If the controller has none, hold any button.') : t('To cancel, wait 15 seconds.');
  return (
    <Panel title={t('Set up the controller')} subtitle={padName(id)} isStacked footer={<p className="note">{hint}</p>}>
      <svg className="pad-drawing" viewBox="0 0 300 170" aria-hidden="true">
        <path d="M70 36h160c34 0 50 26 60 84 6 38-30 52-52 26l-12-12H74l-12 12c-22 26-58 12-52-26 10-58 26-84 60-84z" />
        {LEARNING_ORDER.map((control) => {
          const [, cx, cy, r = 9] = CONTROLS[control];
          return (
            <circle
              key={control}
              cx={cx}
              cy={cy}
              r={r}
              className={control === wanted ? 'is-wanted' : learner.mapping[control] && 'is-known'}
            />
          );
        })}
      </svg>
      <p className="pad-prompt" role="status">
        <span className="subtitle">{wasTaken ? t('That one is in use already. Press:') : t('Press:')}</span>
        {wanted ? t(CONTROLS[wanted][0]) : t('Done')}
      </p>
      <ProgressBar label={t('Set up the controller')} share={step / LEARNING_ORDER.length} />
    </Panel>
  );
}

export async function setUpPad(id: string): Promise<void> {
  if (useInput.getState().learning) return;
  useInput.setState({ learning: { id } });
  const mapping = await show<PadMapping | undefined>((close) => <PadSetup id={id} close={close} />);
  useInput.setState({ learning: undefined });
  if (mapping) await setPadSettings(id, { mapping, ignored: undefined });
  notify(mapping ? t('The controller is set up.') : t('Cancelled. Nothing was changed.'));
}

const offered = new Set<string>();

/** The set-up is offered once for each pad. If the user lets it pass, the pad is read as if it were a standard one. */
export function offerPadSetup(id: string): void {
  if (offered.has(id) || !isFullMode()) return;
  offered.add(id);
  void setUpPad(id);
}
