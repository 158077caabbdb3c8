import { ArrowLeft, CircleAlert, RefreshCw, RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { problemLocation } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import type { Press } from '../input/actions.ts';
import { useControls } from '../input/controls.ts';
import { stepCursor } from '../input/stepping.ts';
import { ViewHelpBar } from '../menu-kit/Panel.tsx';
import { t, translateProblem } from '../text.ts';

interface Props {
  title: string;
  problem: Problem;
  onRetry?: (() => unknown) | undefined;
  onBack?: (() => unknown) | undefined;
  /** Left out where menus cannot be drawn. */
  onMenu?: (() => unknown) | undefined;
}

const reload = () => location.reload();

/** Takes the place of a view that cannot be shown, says why, and offers the ways on. */
export function ErrorScreen({ title, problem, onRetry, onBack, onMenu }: Props) {
  const [wantedCursor, setCursor] = useState(0);
  const choices = [
    { Icon: RotateCcw, label: t('Try again'), onSelect: onRetry },
    { Icon: ArrowLeft, label: t('Go back'), onSelect: onBack },
    { Icon: RefreshCw, label: t('Reload'), onSelect: reload },
  ].filter(({ onSelect }) => onSelect);
  const cursor = Math.min(wantedCursor, choices.length - 1);
  const move = (delta: number) => (press: Press) => setCursor(stepCursor(cursor, delta, choices.length, press));
  useControls(
    { left: move(-1), right: move(1), accept: choices[cursor]?.onSelect, back: onBack, menu: onMenu },
    {
      'left/right': choices.length > 1 && t('Choose'),
      a: t('Select'),
      b: onBack && t('Back'),
      start: onMenu && t('Menu'),
    },
    { isView: true },
  );
  const { message, remedy } = translateProblem(problem);
  const place = problemLocation(problem);
  return (
    <main className="full-page error-screen">
      <CircleAlert aria-hidden="true" />
      <div role="alert">
        <h1>{title}</h1>
        <p className="error-message">{message}</p>
        <p>{remedy}</p>
        {place && <p className="error-place">{place}</p>}
      </div>
      <div className="error-choices">
        {choices.map(({ Icon, label, onSelect }, index) => (
          <button
            type="button"
            tabIndex={-1}
            key={label}
            aria-current={index === cursor}
            onPointerMove={() => setCursor(index)}
            onClick={onSelect}
          >
            <Icon aria-hidden="true" />
            {label}
          </button>
        ))}
      </div>
      <ViewHelpBar />
    </main>
  );
}
