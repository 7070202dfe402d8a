import { Quaternion, Vector3 } from 'three/webgpu';
import { TICKS_PER_SECOND, TOP_SPEED } from '#sim/golf/dimensions.ts';
import type { Ball } from '#sim/golf/rules/state.ts';

/** Anything longer is a jump, as through a portal. */
const MAX_STEP = (2 * TOP_SPEED) / TICKS_PER_SECOND;

/** One ball as it is drawn, between its last two ticks. */
export class BallInterpolator {
  readonly position = new Vector3();
  readonly rotation = new Quaternion();
  readonly #before = { position: new Vector3(), rotation: new Quaternion() };
  readonly #now = { position: new Vector3(), rotation: new Quaternion() };

  ticked({ position, rotation: { x, y, z, w } }: Ball): void {
    this.#before.position.copy(this.#now.position);
    this.#before.rotation.copy(this.#now.rotation);
    this.#now.position.copy(position);
    this.#now.rotation.set(x, y, z, w);
  }

  pose(ball: Ball, alpha: number): void {
    // The state may have been replaced without a tick, as by a reload.
    const replaced = !this.#now.position.equals(ball.position);
    if (replaced) this.ticked(ball);
    if (replaced || this.#before.position.distanceTo(ball.position) > MAX_STEP) this.ticked(ball);
    this.position.lerpVectors(this.#before.position, this.#now.position, alpha);
    this.rotation.slerpQuaternions(this.#before.rotation, this.#now.rotation, alpha);
  }
}
