// Fills a face with triangles that follow its sheet: a constrained Delaunay triangulation of its edge and of
// points from a quadtree, which is finer where the floor curves more.
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import type { Triangle } from '#sim/golf/course/geometry/floor-builder.ts';
import { leftArea, Region, SegmentFinder } from './region.ts';
import type { Sheet } from './sheet.ts';
import { seenFromAbove } from './tile-sheets.ts';

/** Even a level floor has points this far apart, because short triangles are quicker to search than long ones. */
const COARSEST = 0.5;
/** How far a triangle may lie from the surface. */
const MAX_SAG = 0.0008;
/** A point nearer the edge than this share of its square would only make slivers. */
const EDGE_CLEARANCE = 0.3;

function sags(a: number, b: number, between: number): boolean {
  return Math.abs((a + b) / 2 - between) > MAX_SAG;
}

/** Whether triangles across a square would stray from the sheet. */
export function isCoarse(sheet: Sheet, x: number, z: number, size: number): boolean {
  if (sheet.isLevel) return false;
  const half = size / 2;
  if (sheet.source.relief.hidesDetail?.([x - half, z - half, x + half, z + half])) return true;
  const middle = sheet.heightAt(x, z);
  const nw = sheet.heightAt(x - half, z - half);
  const se = sheet.heightAt(x + half, z + half);
  if (sags(nw, se, middle)) return true;
  const ne = sheet.heightAt(x + half, z - half);
  const sw = sheet.heightAt(x - half, z + half);
  return (
    sags(ne, sw, middle) ||
    sags(nw, ne, sheet.heightAt(x, z - half)) ||
    sags(sw, se, sheet.heightAt(x, z + half)) ||
    sags(nw, sw, sheet.heightAt(x - half, z)) ||
    sags(ne, se, sheet.heightAt(x + half, z))
  );
}

function innerPoints(sheet: Sheet, region: Region, finest: number): Vec3[] {
  const edge = new SegmentFinder(region.edges, COARSEST * Math.SQRT1_2);
  const points = new Map<number, Vec3>();
  const visit = (x: number, z: number, size: number): void => {
    const clearance = edge.nearest(x, z) ? edge.distance : Infinity;
    if (clearance > size * Math.SQRT1_2 && !region.contains(x, z)) return;
    const isSplit = size > finest && isCoarse(sheet, x, z, size);
    for (let east = -size / 2; east < size; east += size) {
      for (let south = -size / 2; south < size; south += size) {
        if (isSplit) visit(x + east / 2, z + south / 2, size / 2);
        else keep(x + east, z + south, size, clearance > 1.1 * size && clearance < Infinity);
      }
    }
  };
  const keep = (x: number, z: number, size: number, isClear: boolean): void => {
    // Every corner is a multiple of 1/64 m, so this key is exact.
    const key = x * 0x200000 + z;
    if (points.has(key)) return;
    if (!isClear && (!region.contains(x, z) || (edge.nearest(x, z) && edge.distance < EDGE_CLEARANCE * size)))
      return;
    points.set(key, vec3(x, sheet.heightAt(x, z), z));
  };
  const [west, north, east, south] = region.box;
  for (let x = Math.floor(west / COARSEST); x * COARSEST < east; x++)
    for (let z = Math.floor(north / COARSEST); z * COARSEST < south; z++)
      visit((x + 0.5) * COARSEST, (z + 0.5) * COARSEST, COARSEST);
  return [...points.values()];
}

/** The triangles are anticlockwise from above. The edges' points come first among the points. */
export function triangulateFace(
  sheet: Sheet,
  edges: readonly { readonly from: Vec3; readonly to: Vec3 }[],
  finest: number,
): { points: Vec3[]; triangles: Triangle[] } {
  const region = new Region(
    edges.map(({ from, to }) => ({ from: seenFromAbove(from), to: seenFromAbove(to) })),
  );
  const onEdge = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
  const indices = new Map(onEdge.map((point, index) => [point, index]));
  const points = [...onEdge, ...innerPoints(sheet, region, finest)];
  // A frame keeps the face's straight edges off the hull, where points in a row are hard to triangulate.
  const [west, north, east, south] = region.box;
  const frame = [west - 1, east + 1].flatMap((x) => [north - 1, south + 1].map((z): PlanPoint => [x, z]));
  const plan = [...points.map(seenFromAbove), ...frame];
  const delaunay = Delaunator.from(plan);
  const constrainer = new Constrainautor(delaunay);
  for (const { from, to } of edges) {
    try {
      constrainer.constrainOne(indices.get(from)!, indices.get(to)!);
    } catch {
      // Welding can cross two edges of a sliver far thinner than a millimetre. Either one then bounds the face.
    }
  }
  const triangles: Triangle[] = [];
  for (let at = 0; at < delaunay.triangles.length; at += 3) {
    const i = delaunay.triangles[at]!;
    const j = delaunay.triangles[at + 1]!;
    const k = delaunay.triangles[at + 2]!;
    const a = plan[i]!;
    const b = plan[j]!;
    const c = plan[k]!;
    const area = leftArea({ from: a, to: b }, c);
    if (Math.max(i, j, k) >= points.length || Math.abs(area) < 1e-12) continue;
    if (region.contains((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3))
      triangles.push(area > 0 ? [i, j, k] : [i, k, j]);
  }
  return { points, triangles };
}
