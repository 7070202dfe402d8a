import { unreachable } from '#sim/core/scalar.ts';
import { addScaled, dot, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import type { ForceField } from '#sim/golf/course/compiled.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext, isOverlong } from '#sim/golf/rules/context.ts';
import { type Ball, isOn } from '#sim/golf/rules/state.ts';
import { STANDARD_MASS_GRAMS } from '#sim/golf/tuning.ts';

/** A conveyor is ribbed: this is its drag, in m/s². */
export const BELT_DRAG = 4;
/** A booster reaches its speed from rest within this distance. */
const BOOST_DISTANCE = 0.4;
/** The rate, per second, at which a booster damps sideways velocity. */
const BOOST_STEERING = 12;

const offset = vec3();

export function isInsideField({ position, size }: ForceField, ball: Ball): boolean {
  const { x, y, z } = subtract(offset, ball.position, position);
  return 2 * Math.abs(x) <= size.x && 2 * Math.abs(y) <= size.y && 2 * Math.abs(z) <= size.z;
}

/** What the hole's fields do to a ball for one tick. */
export class FieldForces {
  readonly acceleration = vec3();
  /** The floor's own velocity, on a conveyor. */
  readonly beltVelocity = vec3();
  onBelt = false;
  /** The tile of a belt or fan that acts, or -1. Unlike a magnet, these push the same way everywhere. */
  driver = -1;
  /** The tile of the booster that acts, or -1. */
  booster = -1;
  /** The last booster that the ball left. It does not act again, or it could keep a ball between two rails for ever. */
  #lastBooster = -1;

  reset(): void {
    this.booster = -1;
    this.#lastBooster = -1;
  }

  update(context: HoleContext, ball: Ball): void {
    const { scene, state, tuning } = context;
    const boosting = this.booster;
    set(this.acceleration, 0, 0, 0);
    set(this.beltVelocity, 0, 0, 0);
    this.onBelt = false;
    this.driver = -1;
    this.booster = -1;
    if (isOverlong(ball)) return;
    const { fields } = scene.cellAt(ball.position);
    for (let i = 0; i < fields.length; i++) {
      const field = scene.hole.fields[fields[i]!]!;
      if (isInsideField(field, ball) && isOn(field.control, state)) this.#add(field, ball);
    }
    scale(this.acceleration, this.acceleration, (tuning.fieldStrength * STANDARD_MASS_GRAMS) / tuning.mass);
    if (this.booster === boosting) return;
    if (boosting >= 0) this.#lastBooster = boosting;
    if (this.booster >= 0) emitBallEvent(context, ball, { type: 'boost', tile: this.booster });
  }

  #add(field: ForceField, ball: Ball): void {
    const { force, direction } = field;
    const { acceleration } = this;
    switch (force.type) {
      case 'fan':
        this.driver = field.tile;
        addScaled(acceleration, acceleration, direction, force.strength);
        return;
      case 'conveyor':
        this.driver = field.tile;
        this.onBelt = true;
        scale(this.beltVelocity, direction, force.speed);
        return;
      case 'magnet': {
        subtract(offset, field.position, ball.position).y = 0;
        const radius = field.size.x / 2;
        // Nothing at the centre and at the edge, and greatest half-way between.
        const fade = Math.max(0, 1 - Math.sqrt(dot(offset, offset)) / radius);
        addScaled(acceleration, acceleration, offset, (4 * force.strength * fade) / radius);
        return;
      }
      case 'booster': {
        const forward = dot(ball.velocity, direction);
        if (forward <= 0 || field.tile === this.#lastBooster) return;
        this.booster = field.tile;
        const wanted = Math.max(0, force.speed - forward) * TICKS_PER_SECOND;
        addScaled(
          acceleration,
          acceleration,
          direction,
          Math.min(wanted, (force.speed * force.speed) / (2 * BOOST_DISTANCE)),
        );
        addScaled(offset, ball.velocity, direction, -forward).y = 0;
        addScaled(acceleration, acceleration, offset, -BOOST_STEERING);
        return;
      }
      default:
        unreachable(force);
    }
  }
}
