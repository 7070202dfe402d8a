import { addScaled, dot, type Vec3 } from '#sim/core/vec3.ts';
import { floorsAt, type HeightSample } from '#sim/golf/course/floor-query.ts';
import { BALL_RADIUS, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { emitBallEvent, type HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { MIN_HIT_SPEED } from './rebound.ts';

/** Rapier lets a ball sink less than this into a slab's bottom that it does know. */
const OVERLAP = 0.005;

const before: HeightSample = { y: 0, dx: 0, dz: 0 };

/**
 * Stops a ball that has flown up into a green or a lane since it was at `from`. To save triangles, a slab's bottom has
 * a collider only over other floors and along its edge, but a ball can be thrown under any part of it.
 */
export function stopAtUnderside(context: HoleContext, ball: Ball, from: Readonly<Vec3>): void {
  const { position, velocity } = ball;
  for (const { y, normal, field, isCut } of floorsAt(context.scene.hole, position.x, position.z)) {
    const highest = y - SLAB_THICKNESS - BALL_RADIUS;
    if (!field || isCut || position.y < highest + OVERLAP) continue;
    if (from.y > field.sample(before, from.x, from.z).y - SLAB_THICKNESS) continue;
    const speed = dot(velocity, normal);
    if (speed <= 0) continue;
    position.y = highest;
    addScaled(velocity, velocity, normal, -speed);
    if (speed > MIN_HIT_SPEED)
      emitBallEvent(context, ball, { type: 'hit', material: 'wood', speed, tile: -1 });
    return;
  }
}
