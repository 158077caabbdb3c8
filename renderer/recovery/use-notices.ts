import { useEffect } from 'react';
import { isFullMode, useApp } from '../stores/app.ts';
import { notify } from '../stores/overlays.ts';
import { translate } from '../text.ts';

/** Tells of what Divan has done by itself. Only full mode hears, since a notice names games and offers undo. */
export function useNotices(): void {
  const notice = useApp((state) => state.notice);
  useEffect(() => {
    if (notice && isFullMode()) notify(translate(notice));
  }, [notice]);
}
