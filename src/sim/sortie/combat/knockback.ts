import { addScaled, scale } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { Fight } from '#sim/sortie/state.ts';
import type { Combatant } from './body.ts';

/** The rate at which a knockback decays, per second. */
const KNOCKBACK_DRAG = 5;

/** The speed at which the whole fight scrolls along the corridor. It never scrolls backwards. */
export function scrollSpeed({ plane }: Fight): number {
  return Math.max(0, plane.speed);
}

/** One tick of a body's knockback. */
export function applyKnockback(body: Combatant): void {
  addScaled(body.at, body.at, body.push, TICK_SECONDS);
  scale(body.push, body.push, 1 - KNOCKBACK_DRAG * TICK_SECONDS);
}
