// Finds what a heavy hole repeats, so that it is modelled once and instanced. A tile's ground depends on its
// neighbours, so two tiles share theirs only if every triangle and rail is found to be the same.
import { TILE_MODELS } from '#golf/view/tiles/table.ts';
import type { Vec3 } from '#sim/core/vec3.ts';
import { within } from '#sim/golf/course/bounds.ts';
import type { CompiledHole, Mesh, PlacedTile } from '#sim/golf/course/compiled.ts';
import { cellsOf } from '#sim/golf/course/placement.ts';
import { gridKey } from './floor-finder.ts';
import {
  type CourseGround,
  emptyShare,
  GROUND_MESHES,
  type GroundMeshes,
  type GroundShare,
  groundMeshesOf,
  groundOf,
  railPointAt,
  stretchesOf,
  wholeGround,
} from './ground.ts';

/** With fewer copies or triangles than these, a draw call of their own is not worth having. */
const MIN_COPIES = { ground: 4, model: 24 };
const MIN_TRIANGLES = 30_000;
const TRIANGLES_PER_RAIL_POINT = 26;
/** Metres by which equal points may differ, far from the origin, in 32-bit floats. */
const TOLERANCE = 2e-4;
/** A slab, a cup or a loop reaches this far beyond its tile's floors. */
const OVERHANG = 0.9;

export interface GroundRepeat {
  /** As it lies at the first of the places. */
  readonly ground: CourseGround;
  readonly places: readonly Vec3[];
}

/** The indices of the tiles that differ only in their places, wherever there are at least so many. */
function equalTiles({ tiles }: CompiledHole, fewest: number): number[][] {
  const groups = new Map<string, number[]>();
  tiles.forEach(({ kind, options, facing, surface, piece }, index) => {
    // A piece is fitted to the floor that it stands on, so no two are alike.
    if (piece) return;
    const key = JSON.stringify([kind, options, facing, surface]);
    groups.get(key)?.push(index) ?? groups.set(key, [index]);
  });
  return [...groups.values()].filter(({ length }) => length >= fewest);
}

/** Groups of tiles that can all be drawn with one model of what stands on them. */
export function repeatedTiles(hole: CompiledHole): number[][] {
  return equalTiles(hole, MIN_COPIES.model).filter(([first]) => hole.tiles[first!]!.kind in TILE_MODELS);
}

/** Finds the tile whose floors are nearest in height, among those whose cells hold a point. */
function tileFinder(
  tiles: readonly PlacedTile[],
): (x: number, y: number, z: number) => PlacedTile | undefined {
  const columns = new Map<number, PlacedTile[]>();
  for (const tile of tiles.filter(({ piece }) => !piece)) {
    for (const [x, z] of cellsOf(tile.bounds))
      columns.get(gridKey(x, z))?.push(tile) ?? columns.set(gridKey(x, z), [tile]);
  }
  return (x, y, z) => {
    let [nearest, least]: [PlacedTile | undefined, number] = [undefined, OVERHANG];
    for (const tile of columns.get(gridKey(Math.round(x), Math.round(z))) ?? []) {
      const away = Math.max(tile.bounds.min.y - y, y - tile.bounds.max.y);
      if (away < least) [nearest, least] = [tile, away];
    }
    return nearest;
  };
}

/** The middle of a triangle along one axis, a little behind its face, so that a slab's side counts as inside. */
function middleOf({ positions, normals, indices }: Mesh, first: number, axis: number): number {
  const [a, b, c] = [
    3 * indices[first]! + axis,
    3 * indices[first + 1]! + axis,
    3 * indices[first + 2]! + axis,
  ];
  return (positions[a]! + positions[b]! + positions[c]!) / 3 - 0.002 * normals[a]!;
}

/** Every number that the drawing of a share depends on, from `origin`. */
function describe(meshes: GroundMeshes, { triangles, rails }: GroundShare, origin: Vec3): number[] {
  const facts: number[] = [];
  const note = (x: number, y: number, z: number): number =>
    facts.push(x - origin.x, y - origin.y, z - origin.z);
  GROUND_MESHES.forEach((name, i) => {
    const { positions, indices } = meshes[name];
    facts.push(triangles[i]!.length);
    for (const first of triangles[i]!) {
      for (let corner = first; corner < first + 3; corner++) {
        const at = 3 * indices[corner]!;
        note(positions[at]!, positions[at + 1]!, positions[at + 2]!);
      }
    }
  });
  for (const { rail, from, to } of rails) {
    for (let index = from - 1; index <= to + 1; index++) {
      const point = railPointAt(rail, index);
      facts.push(point?.height ?? -1);
      for (const { x, y, z } of point ? [point.inner, point.outer] : []) note(x, y, z);
    }
  }
  return facts;
}

function weightOf({ triangles, rails }: GroundShare): number {
  const points = rails.reduce((sum, { from, to }) => sum + to - from, 0);
  return triangles.reduce((sum, { length }) => sum + length, TRIANGLES_PER_RAIL_POINT * points);
}

/** Divides a hole's ground into what is repeated, and the rest. */
export function* repeatedGround(
  hole: CompiledHole,
): Generator<void, { rest: CourseGround; repeats: GroundRepeat[] }, void> {
  const whole = wholeGround(hole);
  const meshes = groundMeshesOf(hole);
  const triangles = GROUND_MESHES.reduce((sum, name) => sum + meshes[name].indices.length / 3, 0);
  if (triangles < MIN_TRIANGLES || equalTiles(hole, MIN_COPIES.ground).length === 0)
    return { rest: whole, repeats: [] };

  const groups = equalTiles(hole, MIN_COPIES.ground).map((group) => group.map((index) => hole.tiles[index]!));
  const shares = new Map<PlacedTile | undefined, GroundShare>(
    groups.flat().map((tile) => [tile, emptyShare()]),
  );
  const unshared = [emptyShare()];
  const shareOf = (tile: PlacedTile | undefined): GroundShare => shares.get(tile) ?? unshared[0]!;
  const tileAt = tileFinder(hole.tiles);
  for (const [i, name] of GROUND_MESHES.entries()) {
    const mesh = meshes[name];
    for (let first = 0; first < mesh.indices.length; first += 3) {
      const tile = tileAt(middleOf(mesh, first, 0), middleOf(mesh, first, 1), middleOf(mesh, first, 2));
      shareOf(tile).triangles[i]!.push(first);
      if (first % MIN_TRIANGLES === 0) yield;
    }
  }
  for (const rail of hole.rails) {
    const stretches = stretchesOf(rail, ({ inner: a }, { inner: b }) => {
      const tile = tileAt((a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2);
      return tile && within(tile.bounds, a, OVERHANG) && within(tile.bounds, b, OVERHANG) ? tile : undefined;
    });
    for (const stretch of stretches) shareOf(stretch.owner).rails.push(stretch);
  }

  const repeats: GroundRepeat[] = [];
  for (const group of groups) {
    const variants: { readonly facts: number[]; readonly tiles: PlacedTile[] }[] = [];
    for (const tile of group) {
      const own = describe(meshes, shareOf(tile), tile.position);
      const same = variants.find(
        ({ facts }) =>
          facts.length === own.length && facts.every((fact, i) => Math.abs(fact - own[i]!) < TOLERANCE),
      );
      same?.tiles.push(tile) ?? variants.push({ facts: own, tiles: [tile] });
      yield;
    }
    for (const { tiles } of variants) {
      const first = shareOf(tiles[0]);
      if (tiles.length < MIN_COPIES.ground || tiles.length * weightOf(first) < MIN_TRIANGLES)
        unshared.push(...tiles.map(shareOf));
      else repeats.push({ ground: groundOf(meshes, [first]), places: tiles.map(({ position }) => position) });
    }
  }
  return { rest: repeats.length > 0 ? groundOf(meshes, unshared) : whole, repeats };
}
