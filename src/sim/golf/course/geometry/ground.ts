import { addScaled, scale, type Vec3, vec3 } from '../../../core/vec3.ts';
import { LEVEL_HEIGHT, RAIL_HEIGHT, SLAB_THICKNESS, TALL_RAIL_HEIGHT } from '../../dimensions.ts';
import { turnSide, turnTo } from '../compass.ts';
import type { CompiledHole, PlacedTile } from '../compiled.ts';
import { SURFACES } from '../course.ts';
import { cellsOf, type Placement, toWorld } from '../placement.ts';
import { type Edge, type EdgePoint, joinEdges, railRuns } from './edges.ts';
import { MeshBuilder } from './mesh.ts';
import { railOf } from './rails.ts';
import { pointNormals } from './shape.ts';
import type { Triangle } from './sheet.ts';

const UP = vec3(0, 1, 0);
/** How many cells away a thrown ball may still be above an ordinary rail. */
const THROW = 2;
/** A loop's rails are low, so as not to hide the ball. */
const LEANING_RAIL_HEIGHT = 0.06;

type Ground = Pick<CompiledHole, 'floors' | 'liners' | 'skirts' | 'ceilings' | 'undersides' | 'rails'>;

function below({ at, up }: EdgePoint): Vec3 {
  return addScaled(vec3(), at, up, -SLAB_THICKNESS);
}

function edgesOf({ tile, shape, open }: Placement, points: readonly EdgePoint[]): Edge[] {
  return shape.outlines.flatMap((borders) => {
    const edges: Edge[] = borders.map(({ points: indices, side, bare }) => ({
      points: indices.map((index) => points[index]!),
      mayJoin: side !== undefined,
      bare: bare || (side !== undefined && open.includes(turnSide(tile.facing, side))),
    }));
    for (const [index, edge] of edges.entries()) edges.at(index - 1)!.next = edge;
    return edges;
  });
}

/** The tiles that have another below them. */
function overheadTiles(placements: readonly Placement[]): Set<PlacedTile> {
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

/** Rails are tall at the cells' corners in line with a tile that throws the ball, and at about its height. */
function railHeights(placements: readonly Placement[]): (point: EdgePoint) => number {
  const throwers = new Map<string, PlacedTile[]>();
  for (const { tile, shape } of placements) {
    if (!shape.piece.throws) continue;
    const { min, max } = tile.bounds;
    const [x, z] = tile.facing === 'north' || tile.facing === 'south' ? [1, THROW] : [THROW, 1];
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

/** Lays every tile's floor, joins the edges that meet, and gives the others a skirt and a rail. */
export function buildGround(placements: readonly Placement[]): Ground {
  const floors = SURFACES.map(() => new MeshBuilder());
  const [liners, skirts, ceilings, undersides] = [0, 1, 2, 3].map(() => new MeshBuilder());
  const overhead = overheadTiles(placements);
  const edges: Edge[] = [];
  for (const placement of placements) {
    const { tile, shape } = placement;
    const { floor: sheet, leans, overhangs } = shape.piece;
    const positions = sheet.points.map((point) => toWorld(tile, point));
    const normals = shape.normals.map((normal) => turnTo(tile.facing, normal));
    const points = positions.map((at, i) => {
      const normal = normals[i]!;
      return { at, normal, up: leans && normal.y < 1 - 1e-9 ? normal : UP };
    });
    floors[SURFACES.indexOf(tile.surface)]!.smooth(positions, normals, sheet.floor);
    if (sheet.liner.length > 0) liners!.smooth(positions, pointNormals(positions, sheet.liner), sheet.liner);
    (overhangs || overhead.has(tile) ? ceilings : undersides)!.smooth(
      points.map(below),
      normals.map((normal) => scale(vec3(), normal, -1)),
      sheet.floor.map(([a, b, c]): Triangle => [a, c, b]),
    );
    edges.push(...edgesOf(placement, points));
  }
  joinEdges(edges);
  for (const { points, twin } of edges) {
    for (let i = 1; !twin && i < points.length; i++) {
      const [a, b] = [points[i - 1]!, points[i]!];
      skirts!.face(a.at, below(a), below(b), b.at);
    }
  }
  const heightAt = railHeights(placements);
  return {
    floors: Object.fromEntries(
      SURFACES.map((surface, i) => [surface, floors[i]!.mesh()]),
    ) as Ground['floors'],
    liners: liners!.mesh(),
    skirts: skirts!.mesh(),
    ceilings: ceilings!.mesh(),
    undersides: undersides!.mesh(),
    rails: railRuns(edges).map((run) => railOf(run, heightAt)),
  };
}
