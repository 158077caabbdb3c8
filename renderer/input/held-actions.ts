import { type Action, DIRECTIONS, type Press } from './actions.ts';

const FIRST_REPEAT_MS = 380;
const SLOWEST_MS = 120;
const FASTEST_MS = 16;
const ACCELERATION = 0.94;
/** Steam Input and the like send one press through two devices, a frame or two apart. */
const DUPLICATE_PRESS_MS = 50;

export const KEYBOARD_SOURCE = 'keyboard';

const REPEATING = new Set<Action>([...DIRECTIONS, 'pageUp', 'pageDown']);

/** Merges every device into one set of held actions, and turns holding into presses. It keeps no clock of its own. */
export class HeldActions {
  readonly #emit: (action: Action, press: Press) => void;
  readonly #bySource = new Map<string, ReadonlySet<Action>>();
  readonly #lastPress = new Map<Action, { source: string; at: number }>();
  #repeating: { action: Action; repeats: number; due: number } | undefined;

  constructor(emit: (action: Action, press: Press) => void) {
    this.#emit = emit;
  }

  heldBy(source: string): ReadonlySet<Action> {
    return this.#bySource.get(source) ?? new Set();
  }

  get isRepeating(): boolean {
    return this.#repeating !== undefined;
  }

  /** With `silently`, what is held counts as already pressed, so it does nothing until it is released and pressed again. */
  update(source: string, actions: ReadonlySet<Action>, now: number, silently = false): void {
    const fresh = [...actions].filter((action) => !this.#isHeld(action));
    this.#bySource.set(source, actions);
    const isRepeatReleased = this.#repeating && !this.#isHeld(this.#repeating.action);
    if (silently || isRepeatReleased) this.#repeating = undefined;
    if (silently) return;
    for (const action of fresh) {
      const last = this.#lastPress.get(action);
      const isDuplicate = last && last.source !== source && now - last.at < DUPLICATE_PRESS_MS;
      if (isDuplicate) continue;
      this.#lastPress.set(action, { source, at: now });
      this.#repeating = REPEATING.has(action) ? { action, repeats: 0, due: now + FIRST_REPEAT_MS } : undefined;
      this.#emit(action, { repeats: 0 });
    }
  }

  /** Forgets every source but these, as when a pad is unplugged with a button down. */
  keepOnly(sources: string[], now: number): void {
    for (const source of this.#bySource.keys()) {
      if (sources.includes(source)) continue;
      this.update(source, new Set(), now);
      this.#bySource.delete(source);
    }
  }

  tick(now: number): void {
    const repeating = this.#repeating;
    if (!repeating || now < repeating.due) return;
    repeating.due = now + Math.max(FASTEST_MS, SLOWEST_MS * ACCELERATION ** repeating.repeats);
    repeating.repeats++;
    this.#emit(repeating.action, { repeats: repeating.repeats });
  }

  #isHeld(action: Action): boolean {
    return [...this.#bySource.values()].some((actions) => actions.has(action));
  }
}
