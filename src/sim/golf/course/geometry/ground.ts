// Builds a hole's floors, with the slab under them and the rails around them.
import { addScaled, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import type { Bounds, CompiledHole, Ground, Mesh, PlacedTile } from '#sim/golf/course/compiled.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import { type Site, siteOf } from '#sim/golf/course/site.ts';
import { LEVEL_HEIGHT, SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { type EdgePoint, edgeLoops, type FloorEdge, joinEdges, railRuns } from './edges.ts';
import type { Triangle } from './floor-builder.ts';
import { HoleMeshBuilder } from './mesh.ts';
import { type RailHeight, railHeights } from './rail-heights.ts';
import { railOf } from './rails.ts';
import { pointNormals, type Shape } from './shape.ts';

const UP = vec3(0, 1, 0);
/** How far a tile's ground may reach beyond its bounds: down to a drain's bottom, and up to a loop's top. */
const REACH_BELOW = LEVEL_HEIGHT;
const REACH_ABOVE = 4 * LEVEL_HEIGHT;

/** Rails' heights depend on the whole hole, so they are prepared once for all its patches. */
const heightsByHole = new WeakMap<object, RailHeight>();

interface TilePlacement {
  readonly tile: PlacedTile;
  readonly shape: Shape;
}

function below({ at, up }: EdgePoint): Vec3 {
  return addScaled(vec3(), at, up, -SLAB_THICKNESS);
}

function edgesOf({ tile, shape }: TilePlacement, points: readonly EdgePoint[]): FloorEdge[] {
  return shape.outlines.flatMap((borders) => {
    const edges: FloorEdge[] = borders.map(({ points: indices, side, bare }) => ({
      points: indices.map((index) => points[index]!),
      mayJoin: side !== undefined,
      bare: bare || (side !== undefined && tile.open.includes(turnSide(tile.facing, side))),
    }));
    for (const [index, edge] of edges.entries()) edges.at(index - 1)!.next = edge;
    return edges;
  });
}

function pointsOf({ tile, shape }: TilePlacement): EdgePoint[] {
  return shape.piece.floor.points.map((point, i) => {
    const normal = shape.normals[tile.facing][i]!;
    const leans = shape.piece.leans === true && normal.y < 1 - 1e-9;
    return { at: toWorld(tile, point), normal, up: leans ? normal : UP, leans };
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

function tilesTouching(site: Site, { min, max }: Bounds): number[] {
  const found = new Set<number>();
  for (let x = Math.ceil(min.x - 0.5); x <= max.x + 0.5; x++)
    for (let z = Math.ceil(min.z - 0.5); z <= max.z + 0.5; z++)
      for (const index of site.column(x, z)) found.add(index);
  const isAtHeight = ({ bounds }: PlacedTile): boolean =>
    bounds.min.y - REACH_BELOW <= max.y && bounds.max.y + REACH_ABOVE >= min.y;
  return [...found].filter((index) => isAtHeight(site.tiles[index]!)).sort((a, b) => a - b);
}

/**
 * Lays the tiles' floors, joins the edges that meet, and gives the others a skirt and a rail. With a `box` it lays
 * only the tiles that touch it, so the result is the hole's own inside the box, and has rails of its own outside.
 */
export function groundWithin(hole: Pick<CompiledHole, 'tiles' | 'rules'>, box?: Bounds): Ground {
  const site = siteOf(hole.tiles);
  const laid = (box ? tilesTouching(site, box) : [...site.tiles.keys()]).map((index) => {
    const placement = { tile: site.tiles[index]!, shape: site.shape(index) };
    return { ...placement, points: pointsOf(placement), isOverhead: site.under(index).length > 0 };
  });
  const edges = laid.flatMap((placement) => edgesOf(placement, placement.points));
  joinEdges(edges);
  const outer = edges.filter(({ twin }) => !twin);
  const onOuterEdge = new Set(outer.flatMap(({ points }) => points));
  const floors = SURFACES.map(() => new HoleMeshBuilder());
  const [liners, ceilings, undersides] = [
    new HoleMeshBuilder(),
    new HoleMeshBuilder(),
    new HoleMeshBuilder(),
  ];
  for (const { tile, shape, points, isOverhead } of laid) {
    const { floor, liner } = shape.piece.floor;
    const positions = points.map(({ at }) => at);
    const normals = points.map(({ normal }) => normal);
    floors[SURFACES.indexOf(tile.surface)]!.smooth(positions, normals, floor);
    if (liner.length > 0) liners.smooth(positions, pointNormals(positions, liner), liner);
    // A falling ball can catch the lower edge of any skirt, and would slip inside a slab with no bottom there.
    const exposed = (triangle: Triangle): boolean =>
      shape.piece.overhangs || isOverhead || triangle.filter((i) => onOuterEdge.has(points[i]!)).length > 1;
    addUnderside(ceilings, points, floor.filter(exposed));
    addUnderside(
      undersides,
      points,
      floor.filter((triangle) => !exposed(triangle)),
    );
  }
  const heightAt = heightsByHole.get(hole) ?? railHeights(site, hole.rules.railsStopUnderFloors);
  heightsByHole.set(hole, heightAt);
  return {
    floors: Object.fromEntries(
      SURFACES.map((surface, i) => [surface, floors[i]!.mesh()]),
    ) as Ground['floors'],
    liners: liners.mesh(),
    skirts: skirtsOf(outer),
    ceilings: ceilings.mesh(),
    undersides: undersides.mesh(),
    rails: railRuns(edges).map((run) => railOf(run, heightAt)),
    tunnels: [],
    outlines: edgeLoops(edges),
  };
}
