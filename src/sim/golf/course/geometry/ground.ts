// Builds a hole's floors, with the slab under them and the rails around them.
import { addScaled, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import type { CompiledHole, Mesh, PlacedTile } from '#sim/golf/course/compiled.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { cellsOf, type TilePlacement, toWorld } from '#sim/golf/course/placement.ts';
import { LEVEL_HEIGHT, RAIL_HEIGHT, SLAB_THICKNESS, TALL_RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { type EdgePoint, type FloorEdge, joinEdges, railRuns } from './edges.ts';
import type { Triangle } from './floor-builder.ts';
import { HoleMeshBuilder } from './mesh.ts';
import { railOf } from './rails.ts';
import { pointNormals } from './shape.ts';

const UP = vec3(0, 1, 0);
/** How many cells away a thrown ball may still be above an ordinary rail. */
const THROW_RANGE_CELLS = 2;
/** A loop's rails are low, so as not to hide the ball. */
const LEANING_RAIL_HEIGHT = 0.06;

type Ground = Pick<CompiledHole, 'floors' | 'liners' | 'skirts' | 'ceilings' | 'undersides' | 'rails'>;

function below({ at, up }: EdgePoint): Vec3 {
  return addScaled(vec3(), at, up, -SLAB_THICKNESS);
}

function edgesOf({ tile, shape, open }: TilePlacement, points: readonly EdgePoint[]): FloorEdge[] {
  return shape.outlines.flatMap((borders) => {
    const edges: FloorEdge[] = borders.map(({ points: indices, side, bare }) => ({
      points: indices.map((index) => points[index]!),
      mayJoin: side !== undefined,
      bare: bare || (side !== undefined && open.includes(turnSide(tile.facing, side))),
    }));
    for (const [index, edge] of edges.entries()) edges.at(index - 1)!.next = edge;
    return edges;
  });
}

/** The tiles that have another below them. */
function overheadTiles(placements: readonly TilePlacement[]): Set<PlacedTile> {
  const lowest = new Map<string, number>();
  const columns = placements.flatMap(({ tile }) =>
    cellsOf(tile.bounds).map((cell) => ({ cell: cell.join(), tile })),
  );
  for (const { cell, tile } of columns)
    lowest.set(cell, Math.min(lowest.get(cell) ?? Infinity, tile.bounds.min.y));
  return new Set(
    columns.filter(({ cell, tile }) => lowest.get(cell)! < tile.bounds.min.y).map(({ tile }) => tile),
  );
}

/** Rails are tall in line with a tile that can throw the ball, at about that tile's height. */
function railHeights(placements: readonly TilePlacement[]): (point: EdgePoint) => number {
  const throwers = new Map<string, PlacedTile[]>();
  for (const { tile, shape } of placements) {
    if (!shape.piece.throws) continue;
    const { min, max } = tile.bounds;
    const [x, z] =
      tile.facing === 'north' || tile.facing === 'south' ? [1, THROW_RANGE_CELLS] : [THROW_RANGE_CELLS, 1];
    const corners = { min: vec3(min.x - x, 0, min.z - z), max: vec3(max.x + x + 1, 0, max.z + z + 1) };
    for (const cell of cellsOf(corners))
      throwers.set(cell.join(), [...(throwers.get(cell.join()) ?? []), tile]);
  }
  return ({ at, up }) => {
    if (up !== UP) return LEANING_RAIL_HEIGHT;
    const near = throwers.get(`${Math.floor(at.x + 1)},${Math.floor(at.z + 1)}`);
    const level = near?.some(
      ({ bounds }) => at.y > bounds.min.y - LEVEL_HEIGHT && at.y < bounds.max.y + LEVEL_HEIGHT,
    );
    return level ? TALL_RAIL_HEIGHT : RAIL_HEIGHT;
  };
}

function pointsOf({ tile, shape }: TilePlacement): EdgePoint[] {
  return shape.piece.floor.points.map((point, i) => {
    const normal = shape.normals[tile.facing][i]!;
    return { at: toWorld(tile, point), normal, up: shape.piece.leans && normal.y < 1 - 1e-9 ? normal : UP };
  });
}

function addUnderside(
  builder: HoleMeshBuilder,
  points: readonly EdgePoint[],
  triangles: readonly Triangle[],
): void {
  if (triangles.length === 0) return;
  builder.smooth(
    points.map(below),
    points.map(({ normal }) => scale(vec3(), normal, -1)),
    triangles.map(([a, b, c]): Triangle => [a, c, b]),
  );
}

function skirtsOf(edges: readonly FloorEdge[]): Mesh {
  const skirts = new HoleMeshBuilder();
  for (const { points } of edges) {
    for (const [i, b] of points.slice(1).entries())
      skirts.face(points[i]!.at, below(points[i]!), below(b), b.at);
  }
  return skirts.mesh();
}

/** Lays every tile's floor, joins the edges that meet, and gives the others a skirt and a rail. */
export function buildGround(placements: readonly TilePlacement[]): Ground {
  const laid = placements.map((placement) => ({ ...placement, points: pointsOf(placement) }));
  const edges = laid.flatMap((placement) => edgesOf(placement, placement.points));
  joinEdges(edges);
  const outer = edges.filter(({ twin }) => !twin);
  const onOuterEdge = new Set(outer.flatMap(({ points }) => points));
  const overhead = overheadTiles(placements);
  const floors = SURFACES.map(() => new HoleMeshBuilder());
  const [liners, ceilings, undersides] = [
    new HoleMeshBuilder(),
    new HoleMeshBuilder(),
    new HoleMeshBuilder(),
  ];
  for (const { tile, shape, points } of laid) {
    const { floor, liner } = shape.piece.floor;
    const positions = points.map(({ at }) => at);
    const normals = points.map(({ normal }) => normal);
    floors[SURFACES.indexOf(tile.surface)]!.smooth(positions, normals, floor);
    if (liner.length > 0) liners.smooth(positions, pointNormals(positions, liner), liner);
    // A falling ball can catch the lower edge of any skirt, and would slip inside a slab with no bottom there.
    const exposed = (triangle: Triangle): boolean =>
      shape.piece.overhangs ||
      overhead.has(tile) ||
      triangle.filter((i) => onOuterEdge.has(points[i]!)).length > 1;
    addUnderside(ceilings, points, floor.filter(exposed));
    addUnderside(
      undersides,
      points,
      floor.filter((triangle) => !exposed(triangle)),
    );
  }
  const heightAt = railHeights(placements);
  return {
    floors: Object.fromEntries(
      SURFACES.map((surface, i) => [surface, floors[i]!.mesh()]),
    ) as Ground['floors'],
    liners: liners.mesh(),
    skirts: skirtsOf(outer),
    ceilings: ceilings.mesh(),
    undersides: undersides.mesh(),
    rails: railRuns(edges).map((run) => railOf(run, heightAt)),
  };
}
