import { length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { SURFACES, type Surface } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { railMesh } from '#sim/golf/course/geometry/rails.ts';
import { areaNormal } from '#sim/golf/course/geometry/shape.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

/** The farthest that the ball may go between two looks at the scene. */
export const LONGEST_STRIDE = 0.075;
const REACH = BALL_RADIUS + LONGEST_STRIDE + 0.005;
const BINS_A_METRE = 4;
const BINS_A_ROW = 4096;

export interface Face extends Bounds {
  readonly a: Vec3;
  readonly b: Vec3;
  readonly c: Vec3;
  readonly normal: Vec3;
  readonly part: 'floor' | 'liner' | 'slab' | 'rail';
  readonly surface: Surface;
}

/** All that a ball can meet from anywhere over one small square. Numbers index the hole's lists. */
export interface Bin {
  readonly faces: Face[];
  readonly solids: number[];
  readonly movers: number[];
  readonly fields: number[];
  readonly sensors: number[];
}

function emptyBin(): Bin {
  return { faces: [], solids: [], movers: [], fields: [], sensors: [] };
}

function binIndex(metres: number): number {
  return Math.floor(metres * BINS_A_METRE);
}

/** A hole's geometry, sorted by place. It never changes. */
export class Scene {
  readonly hole: CompiledHole;
  readonly rails: Mesh;
  readonly #bins = new Map<number, Bin>();
  readonly #nothing = emptyBin();

  constructor(hole: CompiledHole) {
    this.hole = hole;
    this.rails = railMesh(hole.rails);
    for (const surface of SURFACES) this.#addMesh(hole.floors[surface], 'floor', surface);
    this.#addMesh(hole.liners, 'liner');
    this.#addMesh(hole.skirts, 'slab');
    this.#addMesh(hole.ceilings, 'slab');
    this.#addMesh(this.rails, 'rail');
    for (const [i, solid] of hole.solids.entries())
      this.#add(boundsOf(placedCorners(solid)), (bin) => bin.solids.push(i));
    for (const [i, { bounds }] of hole.movers.entries()) this.#add(bounds, (bin) => bin.movers.push(i));
    for (const [i, { position, size }] of hole.fields.entries()) {
      this.#add(boundsAround(position, size), (bin) => bin.fields.push(i));
    }
    for (const [i, { position, radius }] of hole.sensors.entries()) {
      this.#add(boundsAround(position, vec3(2 * radius, 0, 2 * radius)), (bin) => bin.sensors.push(i));
    }
  }

  binAt({ x, z }: Readonly<Vec3>): Bin {
    return this.#bins.get(binIndex(x) * BINS_A_ROW + binIndex(z)) ?? this.#nothing;
  }

  #addMesh(mesh: Mesh, part: Face['part'], surface: Surface = 'green'): void {
    for (const [a, b, c] of trianglesOf(mesh)) {
      const normal = areaNormal(a, b, c);
      if (length(normal) === 0) continue;
      const { min, max } = boundsOf([a, b, c]);
      const face = { min, max, a, b, c, normal: normalize(normal, normal), part, surface };
      this.#add(face, (bin) => bin.faces.push(face));
    }
  }

  #add({ min, max }: Bounds, put: (bin: Bin) => void): void {
    for (let x = binIndex(min.x - REACH); x <= binIndex(max.x + REACH); x++) {
      for (let z = binIndex(min.z - REACH); z <= binIndex(max.z + REACH); z++) {
        const key = x * BINS_A_ROW + z;
        let bin = this.#bins.get(key);
        if (!bin) {
          bin = emptyBin();
          this.#bins.set(key, bin);
        }
        put(bin);
      }
    }
  }
}
