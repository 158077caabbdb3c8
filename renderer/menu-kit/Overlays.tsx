import { ErrorBoundary } from '../ErrorBoundary.tsx';
import type { Overlay } from '../stores/overlays.ts';
import { notify, useOverlays } from '../stores/overlays.ts';
import { t } from '../text.ts';
import './kit.css';
import './entry.css';

function OverlayContent({ overlay }: { overlay: Overlay }) {
  return overlay.render();
}

function closeBroken(overlay: Overlay): void {
  overlay.dismiss();
  notify(t('The menu could not be shown, and was closed. The reason is in divan.log.'));
}

/** Those beneath the top one stay mounted, so that each is as it was left when it comes back. */
export function Overlays() {
  const stack = useOverlays((state) => state.stack);
  return stack.map((overlay, index) => (
    <div key={overlay.id} className="overlay" hidden={index < stack.length - 1}>
      <ErrorBoundary subject="A menu" onError={() => closeBroken(overlay)}>
        <OverlayContent overlay={overlay} />
      </ErrorBoundary>
    </div>
  ));
}
