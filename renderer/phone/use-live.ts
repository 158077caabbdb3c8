import { useEffect, useState } from 'react';
import { toProblem } from '../../preload/common/problems.ts';
import { useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { problemText } from '../text.ts';

/** An answer about the library, asked for again whenever that or `subject` changes. Null if there is none to be had. */
export function useLive<T>(load: () => Promise<T>, subject: unknown = null): T | null | undefined {
  const revision = useApp(({ overview }) => overview.systems.map((system) => system.revision).join());
  const [answer, setAnswer] = useState<T | null>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: these two say when the answer may have changed.
  useEffect(() => {
    let isCurrent = true;
    void load()
      .catch(() => null)
      .then((value) => isCurrent && setAnswer(value));
    return () => {
      isCurrent = false;
    };
  }, [revision, subject]);
  return answer;
}

/** Runs a call, and says so if it fails. */
export const notifyOnFailure = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error) => void notify(problemText(toProblem(error))));
