// The textbook motion of a solid ball: in flight, skidding, and rolling on a level floor.
import { addScaled, cross, length, normalize, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { twiceKineticEnergy } from '#sim/golf/ball/rolling.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import type { Ball } from '#sim/golf/rules/state.ts';

const UP = vec3(0, 1, 0);
/** Friction slows the ball by μg and turns it by 5/2 μg more, so the slip shrinks at 7/2 μg. */
const SLIP_RATE = 7 / 2;

/** `height` is that of the ball's underside. `energy` is in joules: of motion, spin and height. */
export interface Measures {
  readonly speed: number;
  readonly height: number;
  readonly energy: number;
}

export type Motion = Pick<Ball, 'position' | 'velocity' | 'spin'>;

/** Gives the motion so many seconds later. */
export type Formula = (seconds: number) => Motion;

export function measuresOf(motion: Motion, gravity: number, kilograms: number): Measures {
  const height = motion.position.y - BALL_RADIUS;
  const energy = kilograms * (twiceKineticEnergy(motion) / 2 + gravity * height);
  return { speed: length(motion.velocity), height, energy };
}

/** How fast the ball's lowest point slides over a level floor. */
export function slipOnLevel({ velocity, spin }: Motion): Vec3 {
  const slip = addScaled(vec3(), velocity, cross(vec3(), spin, UP), -BALL_RADIUS);
  slip.y = 0;
  return slip;
}

/** A parabola: y = y₀ + v·t − g·t²/2. */
export function flightFormula({ position, velocity, spin }: Motion, gravity: number): Formula {
  return (t) => ({
    position: addScaled(vec3(), addScaled(vec3(), position, velocity, t), UP, (-gravity * t * t) / 2),
    velocity: addScaled(vec3(), velocity, UP, -gravity * t),
    spin,
  });
}

/**
 * v = v₀ − a·t, where `drag` is the floor's resistance to rolling. Until the ball rolls, `grip`, which is μg, also
 * acts against its slip. Only the height of the position is kept.
 */
export function levelFormula(start: Motion, drag: number, grip: number): Formula {
  const slip = slipOnLevel(start);
  const slipWay = normalize(vec3(), slip);
  const skidSeconds = grip > 0 ? length(slip) / (SLIP_RATE * grip) : Infinity;
  return (t) => {
    const gripped = grip * Math.min(t, skidSeconds);
    const free = addScaled(vec3(), start.velocity, slipWay, -gripped);
    const velocity = scale(vec3(), normalize(vec3(), free), Math.max(0, length(free) - drag * t));
    const rolled = subtract(vec3(), velocity, addScaled(vec3(), slip, slipWay, -SLIP_RATE * gripped));
    return {
      position: start.position,
      velocity,
      spin: scale(vec3(), cross(vec3(), UP, rolled), 1 / BALL_RADIUS),
    };
  };
}
