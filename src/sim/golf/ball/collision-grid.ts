import { length, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { boundsAround, boundsOf, within } from '#sim/golf/course/bounds.ts';
import type { Bounds, CompiledHole } from '#sim/golf/course/compiled.ts';
import { groundWithin } from '#sim/golf/course/geometry/ground.ts';
import { placedCorners } from '#sim/golf/course/geometry/solids.ts';
import { totalWeight } from '#sim/golf/course/weight.ts';
import { RecentCache } from '#sim/golf/recent.ts';
import { cellIndex, cellKeys, squareKey } from './cells.ts';
import { withFooting } from './footing.ts';
import { GroundPatch } from './ground-patch.ts';

/** The ground of a hole up to this weight is one patch. Changing it, or the sizes below, changes the rules. */
const MAX_WHOLE_WEIGHT = 60_000;
/** A heavier hole is cut into cubes, each with the ground for this margin around it. */
const PATCH_SIZE = 2;
const PATCH_MARGIN = 0.5;
/** How far a ball may leave a cube before it needs the next. A ball that rolls along a side then keeps one. */
const PATCH_SLACK = 0.2;
const PATCHES_KEPT = 32;

/** All but the ground that a ball can meet from anywhere over one small square. Numbers index the hole's lists. */
export interface CollisionCell {
  readonly solids: number[];
  readonly movers: number[];
  readonly fields: number[];
  readonly sensors: number[];
}

/** A patch, and the space in which it has all the ground that a ball can touch. */
export interface GroundRegion {
  readonly patch: GroundPatch;
  readonly core: Bounds;
}

const EVERYWHERE = boundsAround(vec3(), vec3(Infinity, Infinity, Infinity));
const grids = new WeakMap<CompiledHole, CollisionGrid>();

function emptyCell(): CollisionCell {
  return { solids: [], movers: [], fields: [], sensors: [] };
}

export function serves({ core }: GroundRegion, position: Readonly<Vec3>): boolean {
  return within(core, position, PATCH_SLACK);
}

/** The broad phase: a hole's geometry in a uniform grid. All simulations of one compiled hole share it. */
export class CollisionGrid {
  readonly hole: CompiledHole;
  /** The hole's fixed solids, as a ball meets them. */
  readonly solids: CompiledHole['solids'];
  readonly #cells = new Map<number, CollisionCell>();
  readonly #emptyCell = emptyCell();
  readonly #isWhole: boolean;
  readonly #regions = new RecentCache<string, GroundRegion>(PATCHES_KEPT, ({ patch }) => patch.free());
  /** The latest region, and the centre of its cube. */
  #region: GroundRegion | undefined;
  readonly #centre = vec3();
  #users = 0;

  private constructor(hole: CompiledHole) {
    this.hole = hole;
    this.#isWhole =
      hole.shapes !== undefined || !hole.rules.groundInPatches || totalWeight(hole.tiles) <= MAX_WHOLE_WEIGHT;
    this.solids = hole.solids.map((solid) => withFooting(solid, hole.tiles[solid.tile]!));
    for (const [i, solid] of this.solids.entries()) this.#add(boundsOf(placedCorners(solid)), 'solids', i);
    for (const [i, { bounds }] of hole.movers.entries()) this.#add(bounds, 'movers', i);
    for (const [i, { position, size, rotation }] of hole.fields.entries()) {
      const across = length(size);
      this.#add(boundsAround(position, rotation ? vec3(across, across, across) : size), 'fields', i);
    }
    for (const [i, { position, radius }] of hole.sensors.entries())
      this.#add(boundsAround(position, vec3(2 * radius, 0, 2 * radius)), 'sensors', i);
  }

  /** The hole's grid. Each call needs a `release`, and the last one frees Rapier's memory. */
  static acquire(hole: CompiledHole): CollisionGrid {
    const grid = grids.get(hole) ?? new CollisionGrid(hole);
    grids.set(hole, grid);
    grid.#users++;
    return grid;
  }

  release(): void {
    if (--this.#users > 0) return;
    this.#region?.patch.free();
    if (this.#isWhole) return;
    this.#regions.clear();
    this.#region = undefined;
  }

  cellAt({ x, z }: Readonly<Vec3>): CollisionCell {
    return this.#cells.get(squareKey(cellIndex(x), cellIndex(z))) ?? this.#emptyCell;
  }

  /** The ground around a point. It depends on the point alone, and not on what was asked before. */
  regionAt(position: Readonly<Vec3>): GroundRegion {
    if (this.#isWhole) {
      this.#region ??= { patch: new GroundPatch(this.hole), core: EVERYWHERE };
      return this.#region;
    }
    const x = PATCH_SIZE * Math.round(position.x / PATCH_SIZE);
    const y = PATCH_SIZE * Math.round(position.y / PATCH_SIZE);
    const z = PATCH_SIZE * Math.round(position.z / PATCH_SIZE);
    const centre = this.#centre;
    if (!this.#region || x !== centre.x || y !== centre.y || z !== centre.z)
      this.#region = this.#cube(set(centre, x, y, z));
    return this.#region;
  }

  #cube(centre: Readonly<Vec3>): GroundRegion {
    return this.#regions.get(`${centre.x} ${centre.y} ${centre.z}`, () => {
      const cube = (size: number): Bounds => boundsAround(centre, vec3(size, size, size));
      const box = cube(PATCH_SIZE + 2 * PATCH_MARGIN);
      return { patch: new GroundPatch(groundWithin(this.hole, box), box), core: cube(PATCH_SIZE) };
    });
  }

  #add(bounds: Bounds, list: keyof CollisionCell, index: number): void {
    for (const key of cellKeys(bounds)) {
      if (!this.#cells.has(key)) this.#cells.set(key, emptyCell());
      this.#cells.get(key)![list].push(index);
    }
  }
}
