import { MathUtils } from 'three/webgpu';
import { type TrackPoint, trackPoint } from '#sim/flyer/index.ts';

const POINTS = 48;
const SPACING = 1;

/** The last stretch that a plane flew, which is sure to be clear of anything solid. */
export class FlownPath {
  /** Newest first. */
  readonly #points = Array.from({ length: POINTS }, trackPoint);

  /** As though the plane had come straight to here. */
  reset(pose: Readonly<TrackPoint>): void {
    for (const [age, point] of this.#points.entries()) Object.assign(point, pose).distance -= age * SPACING;
  }

  add(pose: Readonly<TrackPoint>): void {
    const points = this.#points;
    if (pose.distance >= points[0]!.distance + SPACING) points.unshift(Object.assign(points.pop()!, pose));
  }

  at(out: TrackPoint, distance: number): TrackPoint {
    const points = this.#points;
    let older = 1;
    while (older < POINTS - 1 && points[older]!.distance > distance) older++;
    const [from, to] = [points[older]!, points[older - 1]!];
    const share = MathUtils.clamp(MathUtils.inverseLerp(from.distance, to.distance, distance), 0, 1);
    out.distance = distance;
    out.offset = MathUtils.lerp(from.offset, to.offset, share);
    out.height = MathUtils.lerp(from.height, to.height, share);
    return out;
  }
}
