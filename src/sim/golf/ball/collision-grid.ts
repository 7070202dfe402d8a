import { length, normalize, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole, Mesh } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { trianglesOf } from '#sim/golf/course/geometry/mesh.ts';
import { railMesh } from '#sim/golf/course/geometry/rails.ts';
import { areaNormal } from '#sim/golf/course/geometry/shape.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';

/** The farthest that the ball may move between two queries. */
export const MAX_QUERY_DISTANCE = 0.075;
const REACH = BALL_RADIUS + MAX_QUERY_DISTANCE + 0.005;
const CELLS_PER_METRE = 4;
const CELLS_PER_ROW = 4096;

export interface CollisionFace extends Bounds {
  readonly a: Vec3;
  readonly b: Vec3;
  readonly c: Vec3;
  readonly normal: Vec3;
  readonly part: 'floor' | 'liner' | 'slab' | 'rail';
  readonly surface: FloorSurface;
}

/** All that a ball can meet from anywhere over one small square. Numbers index the hole's lists. */
export interface CollisionCell {
  readonly faces: CollisionFace[];
  readonly solids: number[];
  readonly movers: number[];
  readonly fields: number[];
  readonly sensors: number[];
}

function emptyCell(): CollisionCell {
  return { faces: [], solids: [], movers: [], fields: [], sensors: [] };
}

function cellIndex(metres: number): number {
  return Math.floor(metres * CELLS_PER_METRE);
}

/** The broad phase: a hole's geometry in a uniform grid, seen from above. It never changes. */
export class CollisionGrid {
  readonly hole: CompiledHole;
  readonly rails: Mesh;
  readonly #cells = new Map<number, CollisionCell>();
  readonly #emptyCell = emptyCell();

  constructor(hole: CompiledHole) {
    this.hole = hole;
    this.rails = railMesh(hole.rails);
    for (const surface of SURFACES) this.#addMesh(hole.floors[surface], 'floor', surface);
    this.#addMesh(hole.liners, 'liner');
    this.#addMesh(hole.skirts, 'slab');
    this.#addMesh(hole.ceilings, 'slab');
    this.#addMesh(this.rails, 'rail');
    for (const [i, solid] of hole.solids.entries())
      this.#add(boundsOf(placedCorners(solid)), (cell) => cell.solids.push(i));
    for (const [i, { bounds }] of hole.movers.entries()) this.#add(bounds, (cell) => cell.movers.push(i));
    for (const [i, { position, size }] of hole.fields.entries()) {
      this.#add(boundsAround(position, size), (cell) => cell.fields.push(i));
    }
    for (const [i, { position, radius }] of hole.sensors.entries()) {
      this.#add(boundsAround(position, vec3(2 * radius, 0, 2 * radius)), (cell) => cell.sensors.push(i));
    }
  }

  cellAt({ x, z }: Readonly<Vec3>): CollisionCell {
    return this.#cells.get(cellIndex(x) * CELLS_PER_ROW + cellIndex(z)) ?? this.#emptyCell;
  }

  #addMesh(mesh: Mesh, part: CollisionFace['part'], surface: FloorSurface = 'green'): void {
    for (const [a, b, c] of trianglesOf(mesh)) {
      const normal = areaNormal(a, b, c);
      if (length(normal) === 0) continue;
      const { min, max } = boundsOf([a, b, c]);
      const face = { min, max, a, b, c, normal: normalize(normal, normal), part, surface };
      this.#add(face, (cell) => cell.faces.push(face));
    }
  }

  #add({ min, max }: Bounds, put: (cell: CollisionCell) => void): void {
    for (let x = cellIndex(min.x - REACH); x <= cellIndex(max.x + REACH); x++) {
      for (let z = cellIndex(min.z - REACH); z <= cellIndex(max.z + REACH); z++) {
        const key = x * CELLS_PER_ROW + z;
        let cell = this.#cells.get(key);
        if (!cell) {
          cell = emptyCell();
          this.#cells.set(key, cell);
        }
        put(cell);
      }
    }
  }
}
