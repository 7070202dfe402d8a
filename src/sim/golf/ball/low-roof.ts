import { addScaled, dot, length, scale, vec3 } from '#sim/core/vec3.ts';
import { emitBallEvent, type HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { CONTACT_GAP, type ContactSet } from './contacts.ts';
import { HIT_WINDOW_SECONDS, limitRebound, MIN_HIT_SPEED } from './rebound.ts';
import { matchSpin, projectOntoGround, twiceKineticEnergy } from './rolling.ts';

/** The sine of the least angle between floor and roof at which the gap narrows at all. */
export const MIN_TAPER = 0.01;

const way = vec3();

/** Rebounds a ball from where the floor rises to a roof, as from a wall. Rapier would drive it in like a wedge. */
export function reboundFromLowRoof(context: HoleContext, ball: Ball, { ground, roof }: ContactSet): boolean {
  const { velocity } = ball;
  const reach = CONTACT_GAP + length(velocity) * HIT_WINDOW_SECONDS;
  if (Math.max(0, roof.gap) + Math.max(0, ground.gap) > reach) return false;
  const taper = length(projectOntoGround(way, roof.normal, ground));
  if (taper < MIN_TAPER) return false;
  const speed = -dot(velocity, scale(way, way, 1 / taper));
  const room = roof.gap + ground.gap;
  if (speed <= 0 || room > CONTACT_GAP + speed * taper * HIT_WINDOW_SECONDS) return false;
  const energy = twiceKineticEnergy(ball);
  addScaled(velocity, velocity, way, speed * (1 + context.tuning.bounce));
  matchSpin(ball, ground);
  limitRebound(ball, energy);
  if (speed > MIN_HIT_SPEED) emitBallEvent(context, ball, { type: 'hit', material: 'wood', speed, tile: -1 });
  return true;
}
