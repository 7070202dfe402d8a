// Cuts a hole into square regions that compile separately, so that an edit rebuilds only the regions near it.
import { lerp } from '#sim/core/scalar.ts';
import { add, addScaled, dot, normalize, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import type { CompiledHole, Mesh, Rail, RailPoint } from '#sim/golf/course/compiled.ts';
import type { Tile } from '#sim/golf/course/course.ts';
import { footprintOf } from './footprint.ts';

const SIZE = 4;
/** How far away a tile can change a rail: floor by joining it, and a slope by making it tall. */
const FLOOR_REACH = 1;
const PIECE_REACH = 3;
/** One side of a slab is two triangles. */
const SKIRT_FLOATS = 18;
const TOLERANCE = 1e-6;

export interface TileRegion {
  readonly column: number;
  readonly row: number;
  /** Every tile that affects its geometry. While these are the same objects, it need not be rebuilt. */
  readonly nearby: Tile[];
}

export interface CompiledRegion {
  /** The tiles that are anchored in it, with the rails and skirts that lie in it. */
  readonly own: CompiledHole;
  /** With the floors all around, for what is laid on them. */
  readonly surroundings: CompiledHole;
}

function indexOf(metres: number): number {
  return Math.floor((metres + 0.5) / SIZE);
}

export function regionsOf(tiles: readonly Tile[]): Map<number, TileRegion> {
  const regions = new Map<number, TileRegion>();
  const visit = (
    tile: Tile,
    reach: number,
    act: (key: number, column: number, row: number) => void,
  ): void => {
    const { min, max } = footprintOf(tile);
    for (let column = indexOf(min[0] - reach); column <= indexOf(max[0] + reach); column++) {
      for (let row = indexOf(min[2] - reach); row <= indexOf(max[2] + reach); row++)
        act(column * 1024 + row, column, row);
    }
  };
  for (const tile of tiles) {
    visit(tile, 0, (key, column, row) => regions.has(key) || regions.set(key, { column, row, nearby: [] }));
  }
  for (const tile of tiles) {
    visit(tile, tile.tile === 'floor' ? FLOOR_REACH : PIECE_REACH, (key) =>
      regions.get(key)?.nearby.push(tile),
    );
  }
  return regions;
}

export function sameRegion(a: TileRegion, b: TileRegion): boolean {
  return a.nearby.length === b.nearby.length && a.nearby.every((tile, index) => tile === b.nearby[index]);
}

function holds({ column, row }: TileRegion, x: number, z: number): boolean {
  return indexOf(x) === column && indexOf(z) === row;
}

/** From the back of a stretch of rail to its face, square to it and so free of the mitres at its ends. */
function acrossOf(a: RailPoint, b: RailPoint): Vec3 {
  const along = normalize(vec3(), subtract(vec3(), b.outer, a.outer));
  const across = subtract(vec3(), a.inner, a.outer);
  return addScaled(across, across, along, -dot(across, along));
}

/** The rail is cut at a right angle, so that the regions on both sides find the same point. */
function between(a: RailPoint, b: RailPoint, share: number): RailPoint {
  if (share < TOLERANCE || share > 1 - TOLERANCE) return share < TOLERANCE ? a : b;
  const outer = addScaled(vec3(), a.outer, subtract(vec3(), b.outer, a.outer), share);
  return {
    outer,
    inner: add(vec3(), outer, acrossOf(a, b)),
    up: a.up,
    height: lerp(a.height, b.height, share),
  };
}

/** Clips a stretch of rail to the region, as fractions of its length. One on a border belongs with its floor. */
function spanWithin({ column, row }: TileRegion, a: RailPoint, b: RailPoint): [from: number, to: number] {
  let [from, to] = [0, 1];
  for (const [axis, index] of [
    ['x', column],
    ['z', row],
  ] as const) {
    const [start, end] = [a.outer[axis], b.outer[axis]];
    if (start === end && indexOf(start + acrossOf(a, b)[axis] / 2) !== index) return [0, 0];
    if (start === end) continue;
    const shares = [index, index + 1].map((edge) => (edge * SIZE - 0.5 - start) / (end - start));
    [from, to] = [Math.max(from, Math.min(...shares)), Math.min(to, Math.max(...shares))];
  }
  return [from, to];
}

function railsWithin(region: TileRegion, { points, closed }: Rail): Rail[] {
  const runs: RailPoint[][] = [];
  let joined = false;
  for (let i = closed ? 0 : 1; i < points.length; i++) {
    const [a, b] = [points.at(i - 1)!, points[i]!];
    const [from, to] = spanWithin(region, a, b);
    const inside = to - from > TOLERANCE;
    if (inside && !joined) runs.push([between(a, b, from)]);
    if (inside) runs.at(-1)!.push(between(a, b, to));
    joined = inside && to === 1;
  }
  return runs.map((run) => ({ points: run, closed: false }));
}

function skirtsWithin(region: TileRegion, { positions, normals }: Mesh): Mesh {
  const kept: number[] = [];
  for (let at = 0; at < positions.length; at += SKIRT_FLOATS) {
    const inside = (axis: number): number =>
      (positions[at + axis]! + positions[at + 15 + axis]!) / 2 - 0.01 * normals[at + axis]!;
    if (holds(region, inside(0), inside(2))) for (let i = 0; i < SKIRT_FLOATS; i++) kept.push(at + i);
  }
  return {
    positions: Float32Array.from(kept, (at) => positions[at]!),
    normals: Float32Array.from(kept, (at) => normals[at]!),
    indices: Uint32Array.from({ length: kept.length / 3 }, (_, index) => index),
  };
}

export function compileTiles(tiles: readonly Tile[]): CompiledHole {
  return compileHole({ name: '', par: 1, tiles });
}

export function compileRegion(region: TileRegion): CompiledRegion {
  const surroundings = compileTiles(region.nearby);
  const own = {
    ...compileTiles(region.nearby.filter(({ at }) => holds(region, at[0], at[2]))),
    rails: surroundings.rails.flatMap((rail) => railsWithin(region, rail)),
    skirts: skirtsWithin(region, surroundings.skirts),
  };
  return { own, surroundings };
}
