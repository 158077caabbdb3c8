import { errorMessage, ProblemError } from '../preload/common/problems.ts';
import { call } from './api.ts';

/** The contract takes no longer message. */
const MAX_LENGTH = 10_000;
const REMEMBERED_LINES = 200;

/** A fault in drawing comes back with every frame, so a line is written only once. */
const recentLines = new Set<string>();

/** A problem says enough by itself. Any other error is a bug, whose stack is needed. */
function describe(cause: unknown): string {
  const isBug = cause instanceof Error && !(cause instanceof ProblemError);
  return (isBug && cause.stack) || errorMessage(cause);
}

function write(level: 'error' | 'warn', message: string, cause: unknown): void {
  const line = cause === undefined ? message : `${message} ${describe(cause)}`;
  // The same fault has another stack each time that it is reached by another way.
  const key = `${message} ${errorMessage(cause)}`;
  if (recentLines.has(key)) return;
  if (recentLines.size >= REMEMBERED_LINES) recentLines.clear();
  recentLines.add(key);
  console[level](`Divan: ${line}`);
  call('reportError', { message: line.slice(0, MAX_LENGTH), level }).catch((error) =>
    console.warn(`Divan: The line above did not reach divan.log. ${errorMessage(error)}`),
  );
}

/** Writes to the page's console and to divan.log. */
export const log = {
  /** The page itself failed. */
  error: (message: string, cause?: unknown): void => write('error', message, cause),
  /** Something failed, and the page went on without it. */
  warn: (message: string, cause?: unknown): void => write('warn', message, cause),
};

/** Makes a handler for `.catch` that gives undefined, and logs every error but those with an expected name. */
export function logFailure(message: string, ...expectedNames: string[]): (error: unknown) => undefined {
  return (error) => {
    const isExpected = error instanceof Error && expectedNames.includes(error.name);
    if (!isExpected) log.warn(message, error);
  };
}

export function logUncaughtErrors(): void {
  window.addEventListener('error', (event) => log.error('An error was not caught.', event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => log.error('A rejection was not handled.', event.reason));
}
