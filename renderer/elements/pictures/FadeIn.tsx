import { type ReactNode, useState } from 'react';
import { useScenes } from '../../stores/scenes.ts';

/** Give it the picture's address as its key. The first view's pictures do not fade, since nothing has scrolled yet. */
export function FadeIn({ isOn, children }: { isOn: boolean | undefined; children: ReactNode }) {
  const [isInFirstView] = useState(() => useScenes.getState().isStarting);
  return <div className={isOn && !isInFirstView ? 'picture fades-in' : 'picture'}>{children}</div>;
}
