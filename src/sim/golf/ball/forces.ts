import { rotate, unrotate } from '#sim/core/quat.ts';
import { clamp, unreachable } from '#sim/core/scalar.ts';
import { addScaled, dot, length, normalize, scale, set, subtract, vec3 } from '#sim/core/vec3.ts';
import type { ForceField } from '#sim/golf/course/compiled.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { Force } from '#sim/golf/course/parts.ts';
import { TICKS_PER_SECOND } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext, isOverlong, overlongDrag } from '#sim/golf/rules/context.ts';
import { type Ball, isOn } from '#sim/golf/rules/state.ts';
import { STANDARD_MASS_GRAMS } from '#sim/golf/tuning.ts';
import { rollingResistance } from './rolling.ts';

/** A conveyor is ribbed: this is its drag, in m/s². */
const BELT_DRAG = 4;
/** Running water has a weaker hold. It also draws a ball to its middle, at this rate per second, and so round its bends. */
const CURRENT_DRAG = 1.5;
const CURRENT_CENTRING = 1;
/** The floor may curve away from a piece's field by this much, and by this much more for each metre of its size. */
const FLOOR_SAG = 0.04;
/** A booster reaches its speed from rest within this distance. */
const BOOST_DISTANCE = 0.4;
/** The rate, per second, at which a booster damps sideways velocity. */
const BOOST_STEERING = 12;

const offset = vec3();

/** It leaves in `offset` where the ball is, in the field's frame. */
export function isInsideField({ position, size, rotation }: ForceField, ball: Ball): boolean {
  subtract(offset, ball.position, position);
  const { x, y, z } = rotation ? unrotate(offset, offset, rotation) : offset;
  const sag = rotation && ball.grounded ? FLOOR_SAG * (1 + Math.max(size.x, size.z)) : 0;
  return 2 * Math.abs(x) <= size.x && 2 * (Math.abs(y) - sag) <= size.y && 2 * Math.abs(z) <= size.z;
}

/** What the hole's fields do to a ball for one tick. */
export class FieldForces {
  readonly acceleration = vec3();
  /** The floor's own velocity, on a conveyor or in a current, and its drag. */
  readonly beltVelocity = vec3();
  beltDrag = BELT_DRAG;
  onBelt = false;
  /** The tile of a belt or fan that acts, or -1. Unlike a magnet, these push the same way everywhere. */
  driver = -1;
  /** The tile of the booster that acts, or -1. */
  booster = -1;
  /** The last booster that the ball left. It does not act again, or it could keep a ball between two rails for ever. */
  #lastBooster = -1;
  /** How far the ball is from the middle of the stretch of current that acts. */
  #offCurrent = Infinity;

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
    this.#offCurrent = Infinity;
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

  /** The deceleration of a ball that rolls on a surface here, in m/s². */
  dragOn({ scene, tuning }: HoleContext, ball: Ball, surface: FloorSurface): number {
    return (
      (this.onBelt ? this.beltDrag : rollingResistance(surface, scene.hole.stimp, tuning)) +
      overlongDrag(ball)
    );
  }

  /** Of the stretches of current that the ball is in, the nearest carries it. */
  #flow({ tile, rotation }: ForceField, { step, width, speed }: Extract<Force, { type: 'current' }>): void {
    addScaled(offset, offset, step, -clamp(dot(offset, step) / dot(step, step), -0.5, 0.5)).y = 0;
    if (length(offset) >= Math.min(width / 2, this.#offCurrent)) return;
    this.#offCurrent = length(offset);
    this.driver = tile;
    this.onBelt = true;
    this.beltDrag = CURRENT_DRAG;
    const flow = normalize(this.beltVelocity, step);
    addScaled(offset, offset, flow, -dot(offset, flow));
    addScaled(flow, scale(flow, flow, speed), offset, -CURRENT_CENTRING / Math.max(1, width));
    if (rotation) rotate(flow, flow, rotation);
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
        this.beltDrag = BELT_DRAG;
        scale(this.beltVelocity, direction, force.speed);
        return;
      case 'current':
        this.#flow(field, force);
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
