import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { toProblem } from '../../preload/common/problems.ts';
import { holdInput } from '../input/controls.ts';
import { problemText, t } from '../text.ts';

/** The longest that presses wait for a menu's rows; after that the menu shows that it is loading, and Back works. */
const HOLD_MS = 400;

/** What a menu lists, loaded again whenever `version` changes. `status` is what to say while there is nothing. */
export function useLoaded<T>(
  load: () => Promise<T>,
  version: unknown = null,
): { loaded: T | undefined; status: string | undefined } {
  const [state, setState] = useState<{ loaded: T | undefined; status: string | undefined }>({
    loaded: undefined,
    status: t('Loading…'),
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the version says when the answer may have changed.
  useEffect(() => {
    let isCurrent = true;
    const loading = load()
      .then(
        (loaded) => ({ loaded, status: undefined }),
        (error) => ({ loaded: undefined, status: problemText(toProblem(error)) }),
      )
      .then((next) => isCurrent && flushSync(() => setState(next)));
    void holdInput(loading, HOLD_MS);
    return () => {
      isCurrent = false;
    };
  }, [version]);
  return state;
}
