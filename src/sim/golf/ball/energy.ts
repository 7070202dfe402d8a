import { copy, dot, scale, type Vec3 } from '#sim/core/vec3.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import type { Contact, Surroundings } from './contacts.ts';
import type { Forces } from './forces.ts';
import { energyOf } from './rolling.ts';

/** Joules a kilogram: the height of 0.15 mm, which is above the rounding in Rapier's 32 bits. */
const NOISE = 0.0015;

/** Twice the kinetic energy of a kilogram that rolls at about 1 cm/s, and a rise that is more than rounding. */
const CREEPING = 1.5e-4;
const LEAST_RISE = 1e-6;

function canGive({ mover, solid }: Contact): boolean {
  return mover >= 0 || Boolean(solid?.kick);
}

/** Whether nothing that acts on the ball has any energy to give it. */
export function isPassive({ push, onBelt }: Forces, { ground, walls, wallCount }: Surroundings): boolean {
  for (let i = 0; i < wallCount; i++) if (canGive(walls[i]!)) return false;
  return !onBelt && dot(push, push) === 0 && !(ground.gap < Infinity && canGive(ground));
}

export function totalEnergy(ball: Ball, gravity: number): number {
  return energyOf(ball) / 2 + gravity * ball.position.y;
}

/**
 * Rapier frees a ball that has sunk into a tight curve by flinging it, and lets one that has all but stopped creep
 * uphill. This takes both gifts back.
 */
export function limitEnergy(ball: Ball, gravity: number, most: number, from: Readonly<Vec3>): void {
  const gained = totalEnergy(ball, gravity) - most;
  if (gained > gravity * LEAST_RISE && energyOf(ball) < CREEPING && ball.position.y > from.y) {
    copy(ball.position, from);
    return;
  }
  if (gained <= NOISE) return;
  const share = Math.sqrt(Math.max(0, 1 - (2 * gained) / energyOf(ball)));
  scale(ball.velocity, ball.velocity, share);
  scale(ball.spin, ball.spin, share);
}
