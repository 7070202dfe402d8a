import { copy, distance, length, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { TELEPORT_DISTANCE } from '#sim/golf/dimensions.ts';
import type { Ball } from '#sim/golf/rules/state.ts';

/** A ball no faster than this drops into the cup, unless it is far off centre. */
export const CAPTURE_SPEED = 1.25;
/** Each m/s above the capture speed counts as this many metres of miss. */
const MISS_PER_EXCESS_SPEED = 0.04;
const MAX_CUP_HEIGHT_GAP = 0.3;

/** How near a stroke came to a cup, and in what way it missed. */
export class ClosestApproach {
  /** In metres; Infinity if it was never on the cup's floor. */
  miss = Infinity;
  /** Where the cup then was, to the ball's right and ahead of it. */
  right = 0;
  ahead = 0;
  speed = 0;
  /** How far the ball had rolled. */
  rolled = 0;
  readonly #cups: readonly Readonly<Vec3>[];
  #last: Vec3 | undefined;
  #metres = 0;

  constructor(cups: readonly Readonly<Vec3>[]) {
    this.#cups = cups;
  }

  /** Call after each tick. */
  follow({ position, velocity, status }: Ball): void {
    this.#last ??= copy(vec3(), position);
    const step = distance(this.#last, position);
    const east = (position.x - this.#last.x) / step;
    const south = (position.z - this.#last.z) / step;
    copy(this.#last, position);
    if (step < 1e-5 || step > TELEPORT_DISTANCE || status !== 'moving') return;
    this.#metres += step;
    for (const cup of this.#cups) {
      if (Math.abs(cup.y - position.y) > MAX_CUP_HEIGHT_GAP) continue;
      const speed = length(velocity);
      const miss = distance(cup, position) + MISS_PER_EXCESS_SPEED * Math.max(0, speed - CAPTURE_SPEED);
      if (miss >= this.miss) continue;
      this.miss = miss;
      this.right = (cup.z - position.z) * east - (cup.x - position.x) * south;
      this.ahead = (cup.x - position.x) * east + (cup.z - position.z) * south;
      this.speed = speed;
      this.rolled = this.#metres;
    }
  }
}
