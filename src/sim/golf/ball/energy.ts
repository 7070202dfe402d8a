// Keeps Rapier's errors from giving the ball energy. Energies here are per kilogram.
import { copy, dot, length, scale, type Vec3 } from '#sim/core/vec3.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import type { Contact, ContactSet } from './contacts.ts';
import type { FieldForces } from './forces.ts';
import { twiceKineticEnergy } from './rolling.ts';

/** In J/kg. It equals a height of 0.15 mm, which is above the rounding error of Rapier's 32-bit floats. */
const ENERGY_TOLERANCE = 0.0015;
/** A relief has no such error, but is followed poorly where it curves as tightly as the ball. */
const RELIEF_TOLERANCE = 0.0002;

/** Twice the kinetic energy of a ball that rolls at about 1 cm/s, and a rise too large to be rounding. */
const CREEP_ENERGY = 1.5e-4;
const MIN_RISE = 1e-6;
/** A wedged ball keeps the speed that one step of gravity gives it, and may spin on the spot. */
const WEDGED_SPEED = 0.06;

function canAddEnergy({ mover, solid }: Contact): boolean {
  return mover >= 0 || Boolean(solid?.kick);
}

/** Whether nothing that acts on the ball has any energy to give it. */
export function isPassive(
  { acceleration, onBelt }: FieldForces,
  { ground, walls, wallCount }: ContactSet,
): boolean {
  for (let i = 0; i < wallCount; i++) if (canAddEnergy(walls[i]!)) return false;
  return !onBelt && dot(acceleration, acceleration) === 0 && !(ground.gap < Infinity && canAddEnergy(ground));
}

export function totalEnergy(ball: Ball, gravity: number): number {
  return twiceKineticEnergy(ball) / 2 + gravity * ball.position.y;
}

/** Whether a slow ball has gained energy by rising, as one does that is eased out of a pit narrower than itself. */
export function isSqueezedUp(ball: Ball, gravity: number, maxEnergy: number, from: Readonly<Vec3>): boolean {
  const hasGained = totalEnergy(ball, gravity) - maxEnergy > gravity * MIN_RISE;
  return hasGained && ball.position.y > from.y && length(ball.velocity) < WEDGED_SPEED;
}

/**
 * Rapier frees a ball that has sunk into a tight curve by flinging it, and lets one that has all but stopped creep
 * uphill. This undoes both.
 */
export function limitEnergy(
  ball: Ball,
  gravity: number,
  maxEnergy: number,
  from: Readonly<Vec3>,
  isExact: boolean,
): void {
  const gained = totalEnergy(ball, gravity) - maxEnergy;
  if (gained > gravity * MIN_RISE && twiceKineticEnergy(ball) < CREEP_ENERGY && ball.position.y > from.y) {
    copy(ball.position, from);
    return;
  }
  if (gained <= (isExact ? RELIEF_TOLERANCE : ENERGY_TOLERANCE)) return;
  const share = Math.sqrt(Math.max(0, 1 - (2 * gained) / twiceKineticEnergy(ball)));
  scale(ball.velocity, ball.velocity, share);
  scale(ball.spin, ball.spin, share);
}
