import { useCallback, useEffect, useState } from 'react';
import { observePresses } from '../../input/controls.ts';

/**
 * Counts how often a text has scrolled through since the last press. Moving text draws every frame, so it rests after
 * `maxPasses`, when nobody may be watching.
 */
export function usePasses(text: string, maxPasses: number): { isResting: boolean; notePass(): void } {
  const [passes, setPasses] = useState(0);
  const hasPassed = passes > 0;
  // biome-ignore lint/correctness/useExhaustiveDependencies: another text starts its own count.
  useEffect(() => {
    if (!hasPassed) return;
    const stopObserving = observePresses(() => {
      setPasses(0);
      return false;
    });
    return () => {
      stopObserving();
      setPasses(0);
    };
  }, [text, hasPassed]);
  const notePass = useCallback(() => setPasses((count) => count + 1), []);
  return { isResting: passes >= maxPasses, notePass };
}
