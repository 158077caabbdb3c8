import type { Action, Press } from './actions.ts';

/** Work that never ends must not take the controls with it. */
const DEFAULT_TIMEOUT_MS = 10_000;

/** Passes presses on in their order, and keeps them back for as long as anything holds the input. */
export class PressQueue {
  readonly #deliver: (action: Action, press: Press) => void;
  readonly #waiting: { action: Action; press: Press }[] = [];
  /** These end the holds that Back may cut short. */
  readonly #releasesOnBack = new Set<() => void>();
  #holds = 0;

  constructor(deliver: (action: Action, press: Press) => void) {
    this.#deliver = deliver;
  }

  push(action: Action, press: Press): void {
    // A held direction would pile up repeats, and the cursor would run on after its release.
    if (this.#holds > 0 && press.repeats > 0) return;
    this.#waiting.push({ action, press });
    this.#releaseIfBackWaits();
    this.#drain();
  }

  /** Returns the function that ends the hold. After `backAfterMs`, a press of Back ends it too. */
  hold(timeoutMs = DEFAULT_TIMEOUT_MS, backAfterMs?: number): () => void {
    this.#holds++;
    let isReleased = false;
    const release = () => {
      if (isReleased) return;
      isReleased = true;
      clearTimeout(timeout);
      clearTimeout(backTimer);
      this.#releasesOnBack.delete(release);
      // What waited for the work gets its turn first, and may draw a screen or start the next hold.
      setTimeout(() => {
        this.#holds--;
        this.#drain();
      });
    };
    const allowBack = () => {
      this.#releasesOnBack.add(release);
      this.#releaseIfBackWaits();
    };
    const timeout = setTimeout(release, timeoutMs);
    const backTimer = backAfterMs === undefined ? undefined : setTimeout(allowBack, backAfterMs);
    return release;
  }

  #releaseIfBackWaits(): void {
    if (!this.#waiting.some(({ action }) => action === 'back')) return;
    for (const release of this.#releasesOnBack) release();
  }

  /** A press may start a hold, for which those behind it wait. */
  #drain(): void {
    while (this.#holds === 0) {
      const next = this.#waiting.shift();
      if (!next) return;
      this.#deliver(next.action, next.press);
    }
  }
}
