// Tiles, and pieces that lay a floor, as sheets for shapes to join. They keep their own triangles and heights.
import { lerp } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlacedTile } from '#sim/golf/course/compiled.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import type { HeightSample } from '#sim/golf/course/floor-query.ts';
import { tileExtentOf, toWorld } from '#sim/golf/course/placement.ts';
import { shapeFor } from '#sim/golf/course/site.ts';
import { planDistance } from './curve.ts';
import type { Relief } from './green-relief.ts';
import { type Segment, SegmentFinder } from './region.ts';
import { Sheet } from './sheet.ts';

/** No point of the largest tile is farther than this from its edge. */
const REACH = 1.6;

export function seenFromAbove({ x, z }: Readonly<Vec3>): PlanPoint {
  return [x, z];
}

/** The height of the nearest point on a tile's edge, which is all that a neighbour needs of it. */
class EdgeRelief implements Relief {
  readonly level: number | undefined;
  readonly #loops: readonly (readonly Vec3[])[];
  #finder: SegmentFinder<Segment & { readonly heights: readonly [number, number] }> | undefined;

  constructor(loops: readonly (readonly Vec3[])[]) {
    this.#loops = loops;
    const { y } = loops[0]![0]!;
    this.level = loops.flat().every((point) => point.y === y) ? y : undefined;
  }

  sample(out: HeightSample, x: number, z: number): HeightSample {
    out.y = this.#loops[0]![0]!.y;
    out.dx = 0;
    out.dz = 0;
    if (this.level !== undefined) return out;
    this.#finder ??= new SegmentFinder(
      this.#loops.flatMap((loop) =>
        loop.map((to, i) => {
          const from = loop.at(i - 1)!;
          return { from: seenFromAbove(from), to: seenFromAbove(to), heights: [from.y, to.y] as const };
        }),
      ),
      REACH,
    );
    const edge = this.#finder.nearest(x, z);
    if (!edge) return out;
    const { from, to, heights } = edge;
    const { share } = this.#finder;
    const span = planDistance(from, to);
    const rise = share > 0 && share < 1 ? (heights[1] - heights[0]) / (span * span) : 0;
    out.y = lerp(heights[0], heights[1], share);
    out.dx = rise * (to[0] - from[0]);
    out.dz = rise * (to[1] - from[1]);
    return out;
  }
}

export function tileSheet(placed: PlacedTile, tile: number): Sheet {
  const { piece, outlines } = shapeFor(placed);
  const loops = outlines.map((borders) =>
    borders.flatMap(({ points }) => points.slice(1).map((i) => toWorld(placed, piece.floor.points[i]!))),
  );
  const { left, right, ahead, behind } = tileExtentOf(placed);
  const footprint = [
    vec3(-left - 0.5, 0, behind + 0.5),
    vec3(right + 0.5, 0, behind + 0.5),
    vec3(right + 0.5, 0, -ahead - 0.5),
    vec3(-left - 0.5, 0, -ahead - 0.5),
  ].map((corner) => toWorld(placed, corner));
  // A kind that crosses a gap, or passes over itself, clears all its cells.
  const rings = piece.bare || piece.overhangs ? [footprint] : loops;
  return new Sheet({
    list: placed.piece ? 'pieces' : 'tiles',
    index: placed.piece?.index ?? tile,
    rings: rings.map((ring) => ring.map(seenFromAbove)),
    relief: new EdgeRelief(loops),
    surface: placed.surface,
    tile,
  });
}

/** Whether a patch or a cup can be laid into a tile's floor, which is then triangulated anew. */
export function isPlainTile(placed: PlacedTile): boolean {
  const { floor, bare } = shapeFor(placed).piece;
  return !bare && floor.points.every(({ y }) => y === 0);
}
