import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { nearestShare, pointAlong } from './segment.ts';

export const CHECKPOINT_RADIUS = 0.6;
const MAX_HEIGHT_GAP = 0.2;

/** A circle that spans one way to the cup, at a place that no other way passes. */
export interface RouteCheckpoint {
  readonly at: PlanPoint;
  readonly radius?: number;
  /** The height of its floor. Without one, it counts at every height. */
  readonly y?: number;
}

export function isAtCheckpoint(
  { at: [x, z], radius = CHECKPOINT_RADIUS, y }: RouteCheckpoint,
  point: Readonly<Vec3>,
): boolean {
  const [east, south] = [point.x - x, point.z - z];
  return (
    east * east + south * south <= radius * radius && Math.abs(point.y - (y ?? point.y)) < MAX_HEIGHT_GAP
  );
}

/** Whether the straight line between two points meets it. */
export function crossesCheckpoint(
  checkpoint: RouteCheckpoint,
  from: Readonly<Vec3>,
  to: Readonly<Vec3>,
): boolean {
  const share = nearestShare(from, to, vec3(checkpoint.at[0], 0, checkpoint.at[1]));
  return isAtCheckpoint(checkpoint, pointAlong(from, to, share));
}
