import { Box3, Ray, Vector3 } from 'three/webgpu';
import type { PlacedHole } from '#golf/view/place/placed-hole.ts';
import { boxesOver } from '#golf/view/scenery/footprint.ts';
import { boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole } from '#sim/golf/course/compiled.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { SLAB_THICKNESS, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';

/** Anything lower than this over the ball is not worth a move of the camera: the ball's outline shows through it. */
const LOW = 0.2;
/** Models are drawn a little larger than their solids. */
const CLEARANCE = 0.15;
const SHOULDER_SLOPE = 2;

function boxOf({ min, max }: Bounds): Box3 {
  return new Box3(new Vector3().copy(min), new Vector3().copy(max));
}

/** The camera's collision shapes: boxes around the floor, each solid and all that each mover sweeps, and a place's land. */
export class CameraObstacles {
  readonly #occluders: Box3[];
  /** From the lowest up. The eye may pass below one. */
  readonly #walls: Box3[];
  readonly #placed: PlacedHole | undefined;
  readonly #ray = new Ray();
  readonly #point = new Vector3();

  constructor(hole: CompiledHole, placed?: PlacedHole) {
    const { tiles, solids, movers, bounds: whole } = hole;
    const floors = hole.shapes
      ? boxesOver([...Object.values(hole.floors), ...hole.tunnels.map(({ mesh }) => mesh)], whole, 0.5)
      : tiles.map(({ bounds }) => boxOf(bounds));
    this.#placed = placed;
    for (const floor of floors) floor.min.y -= SLAB_THICKNESS;
    const railed = floors.map((floor) => floor.clone());
    for (const floor of railed) floor.max.y += TALL_RAIL_HEIGHT;
    const pieces = [
      ...solids.map((solid) => boxOf(boundsOf(placedCorners(solid)))),
      // One that follows a path sweeps far more room than it ever fills.
      ...movers.filter(({ tile }) => !tiles[tile]!.piece?.path).map(({ bounds }) => boxOf(bounds)),
    ];
    this.#occluders = [...floors, ...pieces];
    this.#walls = [...railed, ...pieces].sort((a, b) => a.min.y - b.min.y);
  }

  /** Whether something tall stands between the ball and the eye. */
  hides(ball: Vector3, eye: Vector3): boolean {
    if (this.#placed?.hides(ball, eye)) return true;
    const reach = ball.distanceTo(eye);
    const ray = this.#ray.set(ball, this.#point.subVectors(eye, ball).normalize());
    return this.#occluders.some((box) => {
      if (box.max.y < ball.y + LOW || box.containsPoint(ball)) return false;
      return (ray.intersectBox(box, this.#point)?.distanceTo(ball) ?? Infinity) < reach;
    });
  }

  /** How far the eye must rise to be clear of everything. Each box has sloping shoulders, so the eye climbs and never jumps. */
  riseAt(eye: Vector3): number {
    let height = Math.max(eye.y, (this.#placed?.site.groundAt?.(eye.x, eye.z) ?? -Infinity) + 2 * CLEARANCE);
    for (const { min, max } of this.#walls) {
      if (min.y > height + CLEARANCE) break;
      const away = Math.hypot(
        Math.max(min.x - eye.x, 0, eye.x - max.x),
        Math.max(min.z - eye.z, 0, eye.z - max.z),
      );
      height = Math.max(height, max.y + CLEARANCE - SHOULDER_SLOPE * Math.max(0, away - CLEARANCE));
    }
    return height - eye.y;
  }
}
