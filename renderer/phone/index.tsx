import { createRoot } from 'react-dom/client';
import { toProblem } from '../../preload/common/problems.ts';
import { ErrorBoundary } from '../ErrorBoundary.tsx';
import { log, logUncaughtErrors } from '../log.ts';
import { connect } from '../stores/app.ts';
import { Failure } from './Failure.tsx';
import { Phone } from './Phone.tsx';
import '../base.css';
import './phone.css';

logUncaughtErrors();
const root = createRoot(document.getElementById('root') as HTMLElement);
const fallback = (error: unknown, retry?: () => void) => <Failure problem={toProblem(error)} onRetry={retry} />;
connect().then(
  () =>
    root.render(
      <ErrorBoundary subject="The phone's page" fallback={fallback}>
        <Phone />
      </ErrorBoundary>,
    ),
  (error) => {
    log.error("The phone's page could not start.", error);
    root.render(fallback(error));
  },
);
