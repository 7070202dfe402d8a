import { Color, type ColorRepresentation, MathUtils, type Matrix4, Sphere, Vector3 } from 'three/webgpu';
import { sampleTriangles } from '#golf/view/scenery/footprint.ts';
import { circlePoints } from '#platform/model/primitives.ts';
import type { Land } from './place.ts';
import { falloff } from './relief.ts';

/** A lamp or, without a colour, a patch of darkness. */
export interface BakedLight {
  readonly at: Vector3;
  readonly reach: number;
  readonly strength: number;
  readonly colour?: ColorRepresentation;
}

interface Vertices {
  readonly position: Float32Array;
  readonly normal: Float32Array;
  readonly color: Float32Array;
}

const CELL = 0.25;
/** Where the sky is looked for about a vertex, and the height at which a thing there hides all of it. */
const PROBES = [
  [0, 0, 0.3],
  ...circlePoints(0.35, 3).map(([x, z]) => [x, z, 0.6]),
  ...circlePoints(0.8, 5).map(([x, z]) => [z, x, 1.3]),
].map(([x, z, height]) => ({ x: x!, z: z!, height: height!, out: 0.3 + Math.hypot(x!, z!) }));
/** The share of each colour that is lost where no sky is seen. Blue loses least, as shade is cool. */
const DARKEST = new Color(0.6, 0.56, 0.48);
const LAMP_GAIN = 2;
const BRIGHTEST = 1.25;
const [at, facing, colour, gain] = [new Vector3(), new Vector3(), new Color(), new Color()];

/** Darkens vertices by how much of the sky is hidden from them, and warms them near lamps. */
export class LightBaker {
  readonly #land: Land;
  readonly #columns: number;
  readonly #rows: number;
  /** The top of whatever stands in each square. */
  readonly #tops: Float32Array;
  readonly #lights: readonly { readonly bounds: Sphere; readonly strength: number; readonly tint?: Color }[];

  constructor(land: Land, lights: readonly BakedLight[]) {
    this.#land = land;
    this.#columns = Math.ceil((land.max[0] - land.min[0]) / CELL);
    this.#rows = Math.ceil((land.max[1] - land.min[1]) / CELL);
    this.#tops = new Float32Array(this.#columns * this.#rows).fill(-Infinity);
    this.#lights = lights.map((light) => ({
      bounds: new Sphere(light.at, light.reach),
      strength: light.strength,
      tint: light.colour === undefined ? undefined : new Color(light.colour),
    }));
  }

  /** Adds triangles that hide the sky. */
  cover(positions: ArrayLike<number>, indices: ArrayLike<number>, matrix?: Matrix4): void {
    sampleTriangles(positions, indices, (0.8 * CELL) / (matrix?.getMaxScaleOnAxis() ?? 1), (point) => {
      if (matrix) point.applyMatrix4(matrix);
      const square = this.#squareAt(point.x, point.z);
      if (square >= 0 && point.y > this.#tops[square]!) this.#tops[square] = point.y;
    });
  }

  topAt(x: number, z: number): number {
    const square = this.#squareAt(x, z);
    return square < 0 ? -Infinity : this.#tops[square]!;
  }

  /** Changes the colours of a run of vertices, which lie within `bounds`. */
  bake({ position, normal, color }: Vertices, first: number, count: number, bounds: Sphere): void {
    const lights = this.#lights.filter((light) => light.bounds.intersectsSphere(bounds));
    for (let i = 3 * first; i < 3 * (first + count); i += 3) {
      at.fromArray(position, i);
      facing.fromArray(normal, i);
      const hidden = this.#hiddenSky();
      gain.setRGB(1 - hidden * DARKEST.r, 1 - hidden * DARKEST.g, 1 - hidden * DARKEST.b);
      for (const {
        bounds: { center, radius },
        strength,
        tint,
      } of lights)
        if (!tint) gain.multiplyScalar(1 - strength * falloff(at.distanceTo(center), radius));
      for (const {
        bounds: { center, radius },
        strength,
        tint,
      } of lights) {
        const distance = at.distanceTo(center);
        if (!tint || distance >= radius) continue;
        const square = MathUtils.clamp(0.6 + (facing.dot(center) - facing.dot(at)) / (distance + 0.05), 0, 1);
        gain.add(colour.copy(tint).multiplyScalar(LAMP_GAIN * strength * square * falloff(distance, radius)));
      }
      colour.fromArray(color, i).multiply(gain);
      colour
        .multiplyScalar(Math.min(1, BRIGHTEST / Math.max(colour.r, colour.g, colour.b)))
        .toArray(color, i);
    }
  }

  /** An upright face looks for the sky in front of itself, or its own wall would hide half of it. */
  #hiddenSky(): number {
    let hidden = 0;
    for (const { x, z, height, out } of PROBES) {
      const above = this.topAt(at.x + x + facing.x * out, at.z + z + facing.z * out) - at.y - 0.12;
      if (above > 0) hidden += Math.min(1, above / height);
    }
    return hidden / PROBES.length;
  }

  #squareAt(x: number, z: number): number {
    const column = Math.floor((x - this.#land.min[0]) / CELL);
    const row = Math.floor((z - this.#land.min[1]) / CELL);
    return column < 0 || row < 0 || column >= this.#columns || row >= this.#rows
      ? -1
      : row * this.#columns + column;
  }
}
