import { addScaled, scale } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { Fight } from '#sim/sortie/state.ts';
import type { Body } from './body.ts';

/** The share of a knockback that dies away in a second. */
const PUSH_DRAG = 5;

/** The speed along the corridor that carries the whole fight. A plane knocked backwards drags nothing with it. */
export function towSpeed({ plane }: Fight): number {
  return Math.max(0, plane.speed);
}

/** One tick of a body's knockback. */
export function drift(body: Body): void {
  addScaled(body.at, body.at, body.push, TICK_SECONDS);
  scale(body.push, body.push, 1 - PUSH_DRAG * TICK_SECONDS);
}
