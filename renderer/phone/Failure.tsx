import { CircleAlert } from 'lucide-react';
import type { Problem } from '../../preload/contract/problem.ts';
import { t, translateProblem } from '../text.ts';

/** Takes the place of what could not be loaded or drawn. */
export function Failure({ problem, onRetry }: { problem: Problem; onRetry?: (() => void) | undefined }) {
  const { message, remedy } = translateProblem(problem);
  return (
    <div className="failure" role="alert">
      <CircleAlert aria-hidden="true" />
      <h2>{message}</h2>
      <p>{remedy}</p>
      <div className="actions">
        {onRetry && (
          <button type="button" className="primary" onClick={onRetry}>
            {t('Try again')}
          </button>
        )}
        <button type="button" className="secondary" onClick={() => location.reload()}>
          {t('Reload')}
        </button>
      </div>
    </div>
  );
}
