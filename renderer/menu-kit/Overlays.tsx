import { useOverlays } from '../stores/overlays.ts';
import './kit.css';
import './entry.css';

/** Those beneath the top one stay mounted, so that each is as it was left when it comes back. */
export function Overlays() {
  const stack = useOverlays((state) => state.stack);
  return stack.map(({ id, render }, at) => (
    <div key={id} className="overlay" hidden={at < stack.length - 1}>
      {render()}
    </div>
  ));
}
