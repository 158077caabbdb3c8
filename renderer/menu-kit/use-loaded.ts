import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { toProblem } from '../../preload/common/problems.ts';
import { holdInput } from '../input/controls.ts';
import { log } from '../log.ts';
import { problemText, t } from '../text.ts';

/** Presses wait this long for a menu's rows. Back waits only for the short time, and so does all for a slow source. */
const HOLD_MS = 3000;
const SHORT_HOLD_MS = 400;

interface LoadState<T> {
  loaded: T | undefined;
  /** What to say while there is nothing: that it is loading, or why it failed. */
  status: string | undefined;
  /** Set only after a failure. */
  retry?: (() => void) | undefined;
}

/** What a menu lists, loaded again whenever `version` changes. `isSlow` is for what comes over the network. */
export function useLoaded<T>(load: () => Promise<T>, version: unknown = null, { isSlow = false } = {}): LoadState<T> {
  const [state, setState] = useState<LoadState<T>>({ loaded: undefined, status: t('Loading…') });
  const [attempts, setAttempts] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these two say when the answer may have changed.
  useEffect(() => {
    let isCurrent = true;
    const settle = (next: LoadState<T>) => {
      if (isCurrent) flushSync(() => setState(next));
    };
    const retry = () => {
      setState({ loaded: undefined, status: t('Loading…') });
      setAttempts(attempts + 1);
    };
    const loading = load().then(
      (loaded) => settle({ loaded, status: undefined }),
      (error) => {
        log.warn("A menu's content was not loaded.", error);
        settle({ loaded: undefined, status: problemText(toProblem(error)), retry });
      },
    );
    void holdInput(loading, isSlow ? SHORT_HOLD_MS : HOLD_MS, SHORT_HOLD_MS);
    return () => {
      isCurrent = false;
    };
  }, [version, attempts]);
  return state;
}
