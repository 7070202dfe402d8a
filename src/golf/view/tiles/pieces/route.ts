import { MathUtils, Vector3 } from 'three/webgpu';
import type { TileContext } from '#golf/view/tiles/tile-context.ts';
import { spread } from '#platform/model/primitives.ts';

/** A long path is cut more coarsely, and has its trimmings further apart. */
const MAX_STATIONS = 400;

/** A place on a path, with its axes. */
export interface Station {
  readonly at: Vector3;
  readonly along: Vector3;
  /** It is level. */
  readonly right: Vector3;
  readonly distance: number;
}

/** A piece's path, measured, in the piece's own frame. */
export class PieceRoute {
  readonly length: number;
  readonly #context: TileContext;
  readonly #points: readonly Vector3[];
  readonly #distances: readonly number[];

  constructor(context: TileContext) {
    const points = (context.tile.piece?.path ?? []).map((point) => new Vector3().copy(point));
    let length = 0;
    this.#context = context;
    this.#points = points;
    this.#distances = points.map((point, i) => (length += point.distanceTo(points[i - 1] ?? point)));
    this.length = length;
  }

  pointAt(distance: number, out = new Vector3()): Vector3 {
    let [low, high] = [0, this.#points.length - 1];
    if (this.length === 0) return out.set(0, 0, 0);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#distances[middle]! > distance) high = middle;
      else low = middle;
    }
    const share = MathUtils.inverseLerp(this.#distances[low]!, this.#distances[high]!, distance);
    return out.lerpVectors(this.#points[low]!, this.#points[high]!, MathUtils.clamp(share, 0, 1));
  }

  /** About `spacing` apart, both ends included. A path with no length has none. */
  stations(spacing: number): Station[] {
    const count = Math.min(Math.ceil(this.length / spacing), MAX_STATIONS);
    const right = new Vector3(1, 0, 0);
    return spread(count && count + 1, (_, i) => {
      const distance = (this.length * i) / count;
      const along = this.pointAt(distance + 0.04)
        .sub(this.pointAt(distance - 0.04))
        .normalize();
      // Where it runs straight up or down, it keeps the side that it had.
      if (Math.hypot(along.x, along.z) > 0.05) right.set(-along.z, 0, along.x).normalize();
      return { at: this.pointAt(distance), along, right: right.clone(), distance };
    });
  }

  /** The point `aside` metres to the right of a station and `lift` over the floor, drawn in until it has a floor. */
  onFloor({ at, right }: Station, aside: number, lift: number): Vector3 {
    const { frame, course } = this.#context;
    for (let reach = aside; Math.abs(reach) > 0.01; reach -= 0.05 * aside) {
      const point = at.clone().addScaledVector(right, reach);
      const { x, y, z } = point.clone().applyMatrix4(frame);
      const height = course.floor.heightNear(x, z, y, 0.05 + 0.6 * Math.abs(reach));
      if (height !== undefined) return point.setY(point.y + height - y + lift);
    }
    return at.clone().setY(at.y + lift);
  }
}
