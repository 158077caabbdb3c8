import type { PadControl, PadInput, PadMapping } from '../../preload/contract/pads.ts';
import { isActive, isHatAtRest, type PadState } from './gamepads.ts';

/** The triggers come last, since one that is let go looks for a moment like another being pulled. */
export const LEARNING_ORDER: PadControl[] = [
  'up',
  'down',
  'left',
  'right',
  'a',
  'b',
  'x',
  'y',
  'start',
  'select',
  'lb',
  'rb',
  'l3',
  'r3',
  'lt',
  'rt',
];
/** Without these, no menu could be left or set up again. */
export const ESSENTIAL: PadControl[] = ['up', 'down', 'left', 'right', 'a', 'b', 'start'];

const HOLD_MS = 1000;
const MOVED = 0.5;

interface HeldInput {
  input: PadInput;
  since: number;
  /** Holding it has skipped a control, so its release counts for nothing. */
  hasSkipped?: boolean;
}

const isSame = (a: PadInput, b: PadInput) => JSON.stringify(a) === JSON.stringify(b);

/** Learns a pad's layout by watching one control being used after another. It keeps no clock of its own. */
export class PadLearner {
  readonly mapping: PadMapping = {};
  step = 0;
  /** The last input was one that another control already has. */
  wasTaken = false;
  #rest: number[] | undefined;
  readonly #hats = new Set<number>();
  #held: HeldInput | undefined;

  /** Undefined when all are done. */
  get wanted(): PadControl | undefined {
    return LEARNING_ORDER[this.step];
  }

  /** An input counts when it is let go. Holding a button skips the control. Returns whether anything is being pressed. */
  feed(pad: PadState, now: number): boolean {
    for (const [axis, value] of pad.axes.entries()) if (isHatAtRest(value)) this.#hats.add(axis);
    // The button that started the set-up is still down.
    if (!this.#rest && pad.buttons.some(({ pressed }) => pressed)) return true;
    this.#rest ??= [...pad.axes];
    const [first, ...others] = this.#activeOn(pad);
    const held = this.#held;
    if (!held) this.#held = first && { input: first, since: now };
    else if (!isActive(held.input, pad, true)) this.#release(held);
    else this.#keepHolding(held, pad, now - held.since > HOLD_MS, others.length > 0);
    return this.#held !== undefined;
  }

  /** Returns whether the wanted control can be done without. */
  skip(): boolean {
    if (!this.wanted || ESSENTIAL.includes(this.wanted)) return false;
    this.step++;
    this.wasTaken = false;
    return true;
  }

  get isDone(): boolean {
    return !this.wanted && !this.#held;
  }

  #keepHolding(held: HeldInput, pad: PadState, isLong: boolean, isAnotherActive: boolean): void {
    const { input } = held;
    if ('axis' in input && (isAnotherActive || isLong)) this.#takeAsRest(input.axis, pad);
    if ('button' in input && isLong && !held.hasSkipped) held.hasSkipped = this.skip();
  }

  #release({ input, hasSkipped }: HeldInput): void {
    this.#held = undefined;
    if (hasSkipped || !this.wanted) return;
    this.wasTaken = Object.values(this.mapping).some((other) => isSame(other, input));
    if (this.wasTaken) return;
    this.mapping[this.wanted] = input;
    this.step++;
  }

  /** An axis that stays at an end is a trigger at rest. */
  #takeAsRest(axis: number, { axes }: PadState): void {
    if (this.#rest) this.#rest[axis] = axes[axis] ?? 0;
    this.#held = undefined;
  }

  #activeOn(pad: PadState): PadInput[] {
    const buttons = pad.buttons.map((_, button): PadInput => ({ button }));
    const axes = pad.axes.flatMap((value, axis): PadInput[] => {
      if (this.#hats.has(axis))
        return isHatAtRest(value) ? [] : [{ hat: axis, at: Number(Math.min(1, value).toFixed(2)) }];
      // Back at the middle, it was only held for long, and is no trigger.
      if (Math.abs(value) < 0.1 && this.#rest) this.#rest[axis] = 0;
      const hasMoved = Math.abs(value - (this.#rest?.[axis] ?? 0)) > MOVED;
      const sign = value > 0 ? 1 : -1;
      return hasMoved ? [{ axis, sign }] : [];
    });
    return [...buttons, ...axes].filter((input) => isActive(input, pad));
  }
}
