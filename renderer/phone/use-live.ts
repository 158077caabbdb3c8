import { useEffect, useState } from 'react';
import { toProblem } from '../../preload/common/problems.ts';
import type { Problem } from '../../preload/contract/problem.ts';
import { log } from '../log.ts';
import { useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { problemText } from '../text.ts';

export interface Live<T> {
  /** Undefined until the first answer, and after a failure. */
  value: T | undefined;
  failure: { problem: Problem; onRetry(): void } | undefined;
}

/** An answer about the library, asked for again whenever that or `subject` changes. */
export function useLive<T>(load: () => Promise<T>, subject: unknown = null): Live<T> {
  const revision = useApp(({ overview }) => overview.systems.map((system) => system.revision).join());
  const [answer, setAnswer] = useState<Live<T>>({ value: undefined, failure: undefined });
  const [attempts, setAttempts] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these three say when the answer may have changed.
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => {
        if (isCurrent) setAnswer({ value, failure: undefined });
      },
      (error) => {
        log.warn("A screen's content was not loaded.", error);
        const failure = { problem: toProblem(error), onRetry: () => setAttempts(attempts + 1) };
        if (isCurrent) setAnswer({ value: undefined, failure });
      },
    );
    return () => {
      isCurrent = false;
    };
  }, [revision, subject, attempts]);
  return answer;
}

/** Gives undefined for a call that fails, and says why it did. */
export async function notifyOnFailure<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    notify(problemText(toProblem(error)));
    return undefined;
  }
}
