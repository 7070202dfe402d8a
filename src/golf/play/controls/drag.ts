import type { Striker } from './striker.ts';
import type { GolfControlTuning } from './tunables.ts';

/** A pull shorter than this is no stroke, so sliding back to the start cancels. */
const SLACK_PIXELS = 14;
/** A sideways swipe drifts. It becomes a pull only this far down. */
const SWIPE_DRIFT_PIXELS = 48;

/** A drag by one finger or the mouse. Pulling back sets the power, and moving sideways aims the other way, like a catapult. */
export class Drag {
  readonly #striker: Striker;
  readonly #tuning: GolfControlTuning;
  /** False where the meter or the swinging arrow gives the power, and a drag only aims. */
  readonly #pulls: boolean;
  across = 0;
  back = 0;

  constructor(striker: Striker, tuning: GolfControlTuning, pulls: boolean) {
    this.#striker = striker;
    this.#tuning = tuning;
    this.#pulls = pulls;
  }

  move(dx: number, dy: number): void {
    const striker = this.#striker;
    const { pullPixels, pointerTurn, swipeTurn } = this.#tuning;
    if (striker.stage !== 'aim' && striker.stage !== 'pull') return;
    this.across += dx;
    this.back += dy;
    const swiping = striker.stage === 'aim' && Math.abs(this.across) > this.back;
    if (this.#pulls && this.back > (swiping ? SWIPE_DRIFT_PIXELS : SLACK_PIXELS)) {
      striker.pull(Math.min(1, this.back / pullPixels));
    } else this.abandon();
    striker.turn(-dx * (swiping && striker.stage === 'aim' ? swipeTurn : pointerTurn));
  }

  lift(): void {
    this.#striker.letGo();
  }

  abandon(): void {
    if (this.#striker.stage === 'pull') this.#striker.cancel();
  }
}
