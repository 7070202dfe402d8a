import type { GolfAction } from '#golf/play/bindings.ts';
import type { Gimbal } from '#golf/view/camera/gimbal.ts';
import type { Actions } from '#platform/input/actions.ts';
import type { Finger, Pointers } from '#platform/input/pointers.ts';
import { Drag } from './drag.ts';
import type { Striker } from './striker.ts';
import type { GolfControlTuning } from './tunables.ts';

export type PointerState = Pick<Pointers, 'mouse' | 'fingers'>;

/** Turns the movement of the mouse and of fingers into an aim, a pull or a look around. */
export class PointerControls {
  readonly #striker: Striker;
  readonly #gimbal: Gimbal;
  readonly #tuning: GolfControlTuning;
  #drag: Drag | undefined;
  /** The finger that drags; undefined for the mouse. */
  #finger: Finger | undefined;
  /** After two fingers, the one that stays behind must not putt. */
  #pinched = false;

  constructor(striker: Striker, gimbal: Gimbal, tuning: GolfControlTuning) {
    this.#striker = striker;
    this.#gimbal = gimbal;
    this.#tuning = tuning;
  }

  /** Returns whether a finger has just come down. */
  readFingers(fingers: readonly Finger[], pulls: boolean): boolean {
    const [finger, second] = fingers;
    this.#pinched = second !== undefined || (this.#pinched && finger !== undefined);
    if (this.#finger && (this.#pinched || finger !== this.#finger)) this.abandon();
    if (finger && second) this.#gimbal.pinch(finger, second);
    if (!finger || this.#pinched) return false;
    const fresh = !this.#finger;
    this.#finger = finger;
    if (fresh) this.#drag = new Drag(this.#striker, this.#tuning, pulls);
    this.#drag?.move(finger.dx, finger.dy);
    if (finger.lifted) this.lift();
    return fresh;
  }

  readMouse(
    { dx, dy, wheel }: PointerState['mouse'],
    actions: Actions<GolfAction>,
    hoverAims: boolean,
  ): void {
    this.#gimbal.wheel(wheel);
    if (actions.heldShare('look') > 0 || actions.pressed('look')) this.#gimbal.drag(dx, dy);
    else if (this.#drag && !this.#finger) this.#drag.move(dx, dy);
    else if (hoverAims) this.#striker.hover(dx * this.#tuning.pointerTurn);
  }

  grab(): void {
    this.abandon();
    this.#drag = new Drag(this.#striker, this.#tuning, true);
  }

  lift(): void {
    this.#drag?.lift();
    this.#drag = this.#finger = undefined;
  }

  /** A finger that is still down does nothing more until it lifts. */
  cancel(): void {
    this.#drag?.abandon();
    this.#drag = undefined;
  }

  abandon(): void {
    this.cancel();
    this.#finger = undefined;
  }

  /** A pause lets go of the mouse's button without a release. */
  mouseIsUp(): void {
    if (!this.#finger) this.cancel();
  }
}
