// Builds the meshes of floors and of the slab under them, and lays tiles into them.
import { addScaled, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import type { Ground, PlacedTile } from '#sim/golf/course/compiled.ts';
import { type FloorSurface, SURFACES } from '#sim/golf/course/course.ts';
import { toWorld } from '#sim/golf/course/placement.ts';
import type { Site } from '#sim/golf/course/site.ts';
import { SLAB_THICKNESS } from '#sim/golf/dimensions.ts';
import { type EdgePoint, type FloorEdge, joinEdges, STRAIGHT_UP } from './edges.ts';
import type { Triangle } from './floor-builder.ts';
import { BACKWARD, HoleMeshBuilder } from './mesh.ts';
import { pointNormals, type Shape } from './shape.ts';

interface TilePlacement {
  readonly tile: PlacedTile;
  readonly shape: Shape;
}

const [below, down] = [vec3(), vec3()];

export function underSlab({ at, up }: Pick<EdgePoint, 'at' | 'up'>, out = vec3()): Vec3 {
  return addScaled(out, at, up, -SLAB_THICKNESS);
}

function edgesOf({ tile, shape }: TilePlacement, points: readonly EdgePoint[]): FloorEdge[] {
  return shape.outlines.flatMap((borders) => {
    const edges: FloorEdge[] = borders.map(({ points: indices, side, bare }) => ({
      points: indices.map((index) => points[index]!),
      mayJoin: side !== undefined && !tile.piece,
      bare: bare || (side !== undefined && tile.open.includes(turnSide(tile.facing, side))),
    }));
    for (const [index, edge] of edges.entries()) edges.at(index - 1)!.next = edge;
    return edges;
  });
}

function pointsOf({ tile, shape }: TilePlacement, normals: readonly Vec3[]): EdgePoint[] {
  return shape.piece.floor.points.map((point, i) => {
    const normal = normals[i]!;
    const leans = shape.piece.leans === true && normal.y < 1 - 1e-9;
    return { at: toWorld(tile, point), normal, up: leans ? normal : STRAIGHT_UP, leans };
  });
}

function addUnderside(
  builder: HoleMeshBuilder,
  points: readonly EdgePoint[],
  triangles: readonly Triangle[],
): void {
  if (triangles.length === 0) return;
  const addVertex = (point: EdgePoint): number =>
    builder.vertex(underSlab(point, below), scale(down, point.normal, -1));
  builder.indexed(points, triangles, addVertex, BACKWARD);
}

/** The meshes of a hole's ground, while they are built. */
export class GroundBuilder {
  readonly floors = SURFACES.map(() => new HoleMeshBuilder());
  readonly liners = new HoleMeshBuilder();
  readonly skirts = new HoleMeshBuilder();
  readonly ceilings = new HoleMeshBuilder();
  readonly undersides = new HoleMeshBuilder();

  /** A floor and the bottom of its slab, of which a ball can touch the triangles that are `exposed`. */
  addFloor(
    surface: FloorSurface,
    points: readonly EdgePoint[],
    triangles: readonly Triangle[],
    exposed: (triangle: Triangle) => boolean,
  ): void {
    const floor = this.floors[SURFACES.indexOf(surface)]!;
    floor.indexed(points, triangles, ({ at, normal }) => floor.vertex(at, normal));
    const sorted: [Triangle[], Triangle[]] = [[], []];
    for (const triangle of triangles) sorted[exposed(triangle) ? 0 : 1].push(triangle);
    addUnderside(this.ceilings, points, sorted[0]);
    addUnderside(this.undersides, points, sorted[1]);
  }

  /** The slab's side, along a line that has the floor on its left. */
  addSkirt(points: readonly Pick<EdgePoint, 'at' | 'up'>[]): void {
    for (const [i, b] of points.slice(1).entries())
      this.skirts.face(points[i]!.at, underSlab(points[i]!), underSlab(b), b.at);
  }

  meshes(): Omit<Ground, 'rails' | 'tunnels' | 'outlines'> {
    return {
      floors: Object.fromEntries(
        SURFACES.map((surface, i) => [surface, this.floors[i]!.mesh()]),
      ) as Ground['floors'],
      liners: this.liners.mesh(),
      skirts: this.skirts.mesh(),
      ceilings: this.ceilings.mesh(),
      undersides: this.undersides.mesh(),
    };
  }
}

export interface TileToLay {
  readonly index: number;
  /** Whether there is a floor beneath it. */
  readonly isOverhead: boolean;
  /** Set if only its edges are wanted. */
  readonly isMeshed?: boolean;
}

/** Lays the tiles' floors, and gives each tile's edges, joined where they meet. */
export function layTiles(builder: GroundBuilder, site: Site, tiles: readonly TileToLay[]): FloorEdge[][] {
  const laid = tiles.map((each) => {
    const placement = { tile: site.tiles[each.index]!, shape: site.shape(each.index) };
    const points = pointsOf(placement, site.normals(each.index));
    return { ...each, ...placement, points, edges: edgesOf(placement, points) };
  });
  joinEdges(laid.flatMap((each) => each.edges));
  for (const { tile, shape, points, edges, isOverhead, isMeshed } of laid) {
    if (isMeshed) continue;
    const onOuterEdge = new Set(edges.flatMap((edge) => (edge.twin ? [] : edge.points)));
    const { floor, liner } = shape.piece.floor;
    // A falling ball can catch the lower edge of any skirt, and would slip inside a slab with no bottom there.
    const exposed = (triangle: Triangle): boolean =>
      shape.piece.overhangs || isOverhead || triangle.filter((i) => onOuterEdge.has(points[i]!)).length > 1;
    builder.addFloor(tile.surface, points, floor, exposed);
    if (liner.length === 0) continue;
    const positions = points.map(({ at }) => at);
    builder.liners.smooth(positions, pointNormals(positions, liner), liner);
  }
  return laid.map((each) => each.edges);
}
