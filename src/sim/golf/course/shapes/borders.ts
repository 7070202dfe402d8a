// Cuts sheets into faces of one surface each, and welds the borders of faces and tiles, so that neighbours share
// every point of a seam.
import { lerp } from '#sim/core/scalar.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { FloorSurface } from '#sim/golf/course/course.ts';
import type { EdgePoint, FloorEdge } from '#sim/golf/course/geometry/edges.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { between, planDistance } from './curve.ts';
import { differenceOf, intersectionOf } from './polygons.ts';
import { type Contour, type Segment, segmentsOf, shareAlong } from './region.ts';
import type { Sheet } from './sheet.ts';
import { seenFromAbove } from './tile-sheets.ts';
import { isCoarse } from './triangulate.ts';

/** Points this close, seen from above, are one, unless their heights differ by more than `SEAM_HEIGHT`. */
const WELD = 0.0002;
export const SEAM_HEIGHT = 0.02;
const LONGEST_BORDER = 0.25;

/** A straight stretch of the edge of a face or a tile, which has the floor on its left. */
export interface Border {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly sheet: Sheet;
  /** Set on a tile's own edge, whose rail stands inside it. */
  readonly ofTile?: { readonly from: EdgePoint; readonly to: EdgePoint; readonly bare: boolean };
}

export interface Face {
  readonly sheet: Sheet;
  readonly surface: FloorSurface;
  readonly borders: readonly Border[];
}

export function segmentOf({ from, to }: Pick<Border, 'from' | 'to'>): Segment {
  return { from: seenFromAbove(from), to: seenFromAbove(to) };
}

/** Each surface of a sheet, and where it lies. */
function surfacesOf(sheet: Sheet): [FloorSurface, readonly Contour[]][] {
  let left = differenceOf(
    sheet.rings,
    sheet.drains.map(({ ring }) => ring),
  );
  const parts: [FloorSurface, readonly Contour[]][] = [];
  for (const { rings, surface } of sheet.paints.toReversed()) {
    parts.push([surface, intersectionOf(left, rings)]);
    left = differenceOf(left, rings);
  }
  return [[sheet.source.surface, left], ...parts];
}

class Welder {
  readonly points: Vec3[] = [];
  readonly #grid = new PlanGrid<Vec3>(0.03);

  weld(point: Vec3): Vec3 {
    const { x, y, z } = point;
    const same = this.#grid
      .at(x, z)
      .find(
        (other) => Math.abs(other.y - y) < SEAM_HEIGHT && planDistance([x, z], seenFromAbove(other)) < WELD,
      );
    if (same) return same;
    this.points.push(point);
    this.#grid.add(point, x - WELD, z - WELD, x + WELD, z + WELD);
    return point;
  }
}

/** For each border, the points that lie on it, in order. */
function junctionsOn(borders: readonly Border[], points: readonly Vec3[]): Map<Border, Vec3[]> {
  const grid = new PlanGrid<Border>(0.06);
  for (const border of borders)
    grid.addLine(border, border.from.x, border.from.z, border.to.x, border.to.z, WELD);
  const found = new Map<Border, [share: number, point: Vec3][]>();
  for (const point of points) {
    const { x, y, z } = point;
    for (const border of grid.at(x, z)) {
      const { from, to, sheet, ofTile } = border;
      if (point === from || point === to || ofTile?.from.leans) continue;
      const segment = segmentOf(border);
      const share = shareAlong(segment, x, z);
      if (share % 1 === 0 || planDistance(between(segment.from, segment.to, share), [x, z]) > WELD) continue;
      if (Math.abs((ofTile ? lerp(from.y, to.y, share) : sheet.heightAt(x, z)) - y) > SEAM_HEIGHT) continue;
      if (!found.has(border)) found.set(border, []);
      found.get(border)!.push([share, point]);
    }
  }
  return new Map(
    [...found].map(([border, on]) => [border, on.sort((a, b) => a[0] - b[0]).map(([, point]) => point)]),
  );
}

function cutAt(border: Border, points: readonly Vec3[] = []): Border[] {
  const all = [border.from, ...points, border.to];
  return all.slice(1).map((to, i) => ({ ...border, from: all[i]!, to }));
}

/** Values for pairs of points. */
class PairMap<Value> {
  readonly #rows = new Map<Vec3, Map<Vec3, Value>>();

  get(a: Vec3, b: Vec3): Value | undefined {
    return this.#rows.get(a)?.get(b);
  }

  set(a: Vec3, b: Vec3, value: Value): void {
    this.#rows.set(a, (this.#rows.get(a) ?? new Map<Vec3, Value>()).set(b, value));
  }
}

/** Two borders that run there and back are a seam between faces, or in one face a sliver that welding has closed. */
export function unpaired(borders: readonly Border[]): Border[] {
  const runs = new PairMap<boolean>();
  for (const { from, to } of borders) runs.set(from, to, true);
  return borders.filter(({ from, to }) => !runs.get(to, from));
}

/** The points that a border needs between its ends to follow its sheet. */
function pointsBetween(sheet: Sheet, from: Vec3, to: Vec3, finest: number): Vec3[] {
  const [x, z, size] = [
    (from.x + to.x) / 2,
    (from.z + to.z) / 2,
    planDistance([from.x, from.z], [to.x, to.z]),
  ];
  if (size <= LONGEST_BORDER && (size < 1.5 * finest || !isCoarse(sheet, x, z, size / 1.5))) return [];
  const middle = vec3(x, sheet.heightAt(x, z), z);
  return [...pointsBetween(sheet, from, middle, finest), middle, ...pointsBetween(sheet, middle, to, finest)];
}

/** `tileEdges` has the edges of each tile's sheet. */
export function weldedBorders(
  sheets: readonly Sheet[],
  tileEdges: ReadonlyMap<Sheet, readonly FloorEdge[]>,
  finest: number,
): { faces: Face[]; ofTiles: Border[] } {
  const welder = new Welder();
  const fixed = (point: EdgePoint): Vec3 => (point.leans ? point.at : welder.weld(point.at));
  const ofTiles = [...tileEdges].flatMap(([sheet, edges]) =>
    edges.flatMap(({ points, twin, bare }) =>
      (twin ? [] : points.slice(1)).map((to, i): Border => {
        const from = points[i]!;
        return { from: fixed(from), to: fixed(to), sheet, ofTile: { from, to, bare } };
      }),
    ),
  );
  const faces = sheets
    .filter(({ needsMesh }) => needsMesh)
    .flatMap((sheet) =>
      surfacesOf(sheet).map(([surface, rings]): Face => {
        const weld = ([x, z]: Segment['from']): Vec3 => welder.weld(vec3(x, sheet.heightAt(x, z), z));
        const borders = segmentsOf(rings).map(({ from, to }) => ({ from: weld(from), to: weld(to), sheet }));
        return { sheet, surface, borders: borders.filter(({ from, to }) => from !== to) };
      }),
    );
  const junctions = junctionsOn([...ofTiles, ...faces.flatMap(({ borders }) => borders)], welder.points);
  const joined = (border: Border): Border[] => cutAt(border, junctions.get(border));
  const divisions = new PairMap<Vec3[]>();
  const divide = (border: Border): Border[] => {
    const { from, to, sheet } = border;
    const points = divisions.get(to, from)?.toReversed() ?? pointsBetween(sheet, from, to, finest);
    divisions.set(from, to, points);
    return cutAt(border, points);
  };
  const tileBorders = ofTiles.flatMap(joined);
  // A tile keeps its triangles, so a seam with one gets no more points.
  for (const { from, to } of tileBorders) divisions.set(from, to, []);
  return {
    faces: faces
      .map((face) => ({ ...face, borders: unpaired(face.borders.flatMap(joined)).flatMap(divide) }))
      .filter(({ borders }) => borders.length > 2),
    ofTiles: tileBorders,
  };
}
