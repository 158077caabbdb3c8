import { useEffect } from 'react';
import type { Events } from '../../preload/contract/calls.ts';
import { isFullMode, useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { translate } from '../text.ts';

/** Tells of what Divan has done by itself. Only full mode hears, since a notice names games and offers undo. */
export function useNotices(): void {
  const notice = useApp((state) => (state as Partial<Events>).notice);
  useEffect(() => {
    if (notice && isFullMode()) notify(translate(notice));
  }, [notice]);
}
