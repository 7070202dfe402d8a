import { unreachable } from '#sim/core/scalar.ts';
import { addScaled, dot, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import type { Field } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emit, isTired, type Play } from '#sim/golf/rules/play.ts';
import { type Ball, isOn } from '#sim/golf/rules/state.ts';
import { STANDARD_MASS_GRAMS } from '#sim/golf/tuning.ts';

/** A booster reaches its speed from rest within this distance. */
const BOOST_RUN = 0.4;
/** How quickly a booster straightens the ball, a second. */
const BOOST_STEERING = 12;

const offset = vec3();

export function isInside({ position, size }: Field, ball: Ball): boolean {
  const { x, y, z } = subtract(offset, ball.position, position);
  return 2 * Math.abs(x) <= size.x && 2 * Math.abs(y) <= size.y && 2 * Math.abs(z) <= size.z;
}

/** What the hole's fields do to a ball for one tick. */
export class Forces {
  /** An acceleration. */
  readonly push = vec3();
  /** The floor's own velocity, on a conveyor. */
  readonly belt = vec3();
  onBelt = false;
  /** The tile of the booster that acts, or -1. */
  booster = -1;
  /** The last booster that let the ball go. It does not take it again, or two rails could keep it for good. */
  #spent = -1;

  forget(): void {
    this.booster = -1;
    this.#spent = -1;
  }

  sum(play: Play, ball: Ball): void {
    const { scene, state, tuning } = play;
    const boosting = this.booster;
    set(this.push, 0, 0, 0);
    set(this.belt, 0, 0, 0);
    this.onBelt = false;
    this.booster = -1;
    if (isTired(ball)) return;
    const { fields } = scene.binAt(ball.position);
    for (let i = 0; i < fields.length; i++) {
      const field = scene.hole.fields[fields[i]!]!;
      if (isInside(field, ball) && isOn(field.control, state)) this.#add(field, ball);
    }
    scale(this.push, this.push, (tuning.fieldStrength * STANDARD_MASS_GRAMS) / tuning.mass);
    if (this.booster === boosting) return;
    if (boosting >= 0) this.#spent = boosting;
    if (this.booster >= 0) emit(play, ball, { type: 'boost', tile: this.booster });
  }

  #add(field: Field, ball: Ball): void {
    const { force, direction } = field;
    const { push } = this;
    switch (force.type) {
      case 'fan':
        addScaled(push, push, direction, force.strength);
        return;
      case 'conveyor':
        this.onBelt = true;
        scale(this.belt, direction, force.speed);
        return;
      case 'magnet': {
        subtract(offset, field.position, ball.position).y = 0;
        const radius = field.size.x / 2;
        // Nothing at the centre and at the edge, and greatest half-way between.
        const fade = Math.max(0, 1 - Math.sqrt(dot(offset, offset)) / radius);
        addScaled(push, push, offset, (4 * force.strength * fade) / radius);
        return;
      }
      case 'booster': {
        const forward = dot(ball.velocity, direction);
        if (forward <= 0 || field.tile === this.#spent) return;
        this.booster = field.tile;
        const wanted = Math.max(0, force.speed - forward) * TICKS_PER_SECOND;
        addScaled(push, push, direction, Math.min(wanted, (force.speed * force.speed) / (2 * BOOST_RUN)));
        addScaled(offset, ball.velocity, direction, -forward).y = 0;
        addScaled(push, push, offset, -BOOST_STEERING);
        return;
      }
      default:
        unreachable(force);
    }
  }
}
