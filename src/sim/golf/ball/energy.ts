import { dot, scale } from '../../core/vec3.ts';
import type { Ball } from '../rules/state.ts';
import type { Contact, Surroundings } from './contacts.ts';
import type { Forces } from './forces.ts';
import { energyOf } from './rolling.ts';

/** Joules a kilogram: the height of 0.15 mm, which is above the rounding in Rapier's 32 bits. */
const NOISE = 0.0015;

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

/** Rapier frees a ball that has sunk into a tight curve by flinging it. This takes that gift back. */
export function limitEnergy(ball: Ball, gravity: number, most: number): void {
  const gained = totalEnergy(ball, gravity) - most;
  if (gained <= NOISE) return;
  const share = Math.sqrt(Math.max(0, 1 - (2 * gained) / energyOf(ball)));
  scale(ball.velocity, ball.velocity, share);
  scale(ball.spin, ball.spin, share);
}
