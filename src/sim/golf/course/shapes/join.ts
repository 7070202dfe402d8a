// Joins sheets that meet at one height. The later of two gives way where they overlap, and eases into the
// earlier one's height along their seam. Sheets that overlap at different heights pass over each other.
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { differenceOf, overlapsOf } from './polygons.ts';
import { boxesMeet, boxOf, type Contour, divided, offsetFrom, type Segment, segmentsOf } from './region.ts';
import type { Sheet } from './sheet.ts';

/** Floors this close in height are meant to join. */
export const JOIN_HEIGHT = 0.05;
/** Elsewhere on the same seam they may be this far apart, as where a banked lane meets a level green. */
export const MAX_WARP = 0.2;
/** How far to the side of an edge its neighbour is looked for. */
export const PROBE = 0.0005;
const SAMPLE_STEP = 0.1;
/** How many stretches of a lane, each way, a blend may reach. */
const SHARING = 2;

function riseOver(sheet: Sheet, other: Sheet, edge: Segment): number {
  const middle = offsetFrom(edge, 0);
  return sheet.heightAt(...middle) - other.heightAt(...middle);
}

function givesWay(sheet: Sheet, other: Sheet, overlap: readonly Contour[]): boolean {
  const samples = divided(segmentsOf(overlap), SAMPLE_STEP).map((edge) => ({
    rise: riseOver(sheet, other, edge),
    isSeam: sheet.whole.contains(...offsetFrom(edge, -PROBE)),
  }));
  const lowest = samples.reduce((least, { rise }) => Math.min(least, rise), Infinity);
  const highest = samples.reduce((most, { rise }) => Math.max(most, rise), -Infinity);
  if (lowest > JOIN_HEIGHT || highest < -JOIN_HEIGHT) return false;
  if (other.isTile) return true;
  const most = Math.max(highest, -lowest);
  // One that starts on the other and climbs clear of it is a ramp that stands there.
  const leavesLevel = samples.some(({ rise, isSeam }) => isSeam && rise < JOIN_HEIGHT);
  return most < (leavesLevel ? MAX_WARP : JOIN_HEIGHT);
}

/** The stretches of a sheet's edge along which it meets the other. */
function seamOf(sheet: Sheet, other: Sheet, gaveWay: boolean): Segment[] {
  const near = sheet.region.edges.filter(({ from, to }) => boxesMeet(boxOf([from, to]), other.whole.box));
  // A tile's sloping side is no seam, though its foot is.
  const mayWarp = gaveWay && (!other.isTile || other.isLevel);
  return divided(near, SAMPLE_STEP).filter((edge) => {
    if (!other.region.contains(...offsetFrom(edge, -PROBE))) return false;
    if (other.region.contains(...offsetFrom(edge, PROBE)) && sheet.edgeAt(...offsetFrom(edge, 0))?.isSide)
      return false;
    return Math.abs(riseOver(sheet, other, edge)) < (mayWarp ? MAX_WARP : JOIN_HEIGHT);
  });
}

/** For each sheet that is not a tile, the earlier ones whose bounds meet its own. */
export function neighboursOf(sheets: readonly Sheet[]): Map<Sheet, Sheet[]> {
  const grid = new PlanGrid<number>(4);
  const neighbours = new Map<Sheet, Sheet[]>();
  for (const [index, sheet] of sheets.entries()) {
    if (!sheet.isTile) {
      const near = [...grid.within(...sheet.whole.box)].sort((a, b) => a - b).map((other) => sheets[other]!);
      neighbours.set(
        sheet,
        near.filter((other) => sheet.meets(other.whole)),
      );
    }
    grid.add(index, ...sheet.whole.box);
  }
  return neighbours;
}

/** Trims a sheet where it gives way, and finds its seams. */
function trim(sheet: Sheet, earlier: readonly Sheet[]): Map<Sheet, Segment[]> {
  const { rings, previous } = sheet.source;
  const taken = earlier.map((other) => {
    const overlaps = overlapsOf(rings, other.source.rings);
    const level = overlaps.filter((part) => other === previous || givesWay(sheet, other, part));
    // The other's own outline has not been rounded, so it leaves no slivers.
    return level.length > 0 && level.length === overlaps.length ? other.source.rings : level.flat();
  });
  if (taken.some(({ length }) => length > 0)) sheet.trimTo(differenceOf(rings, taken.flat()));
  return new Map(
    earlier.map((other, i) => [other, other === previous ? [] : seamOf(sheet, other, taken[i]!.length > 0)]),
  );
}

/** A lane's stretches share their seams, so that a blend runs on from one into the next. */
function joinStretches(stretches: readonly Sheet[], neighbours: ReadonlyMap<Sheet, readonly Sheet[]>): void {
  const seams = stretches.map((sheet) => trim(sheet, neighbours.get(sheet)!));
  for (const [index, sheet] of stretches.entries()) {
    const shared = new Map<Sheet, Segment[]>();
    for (const own of seams.slice(Math.max(0, index - SHARING), index + SHARING + 1))
      for (const [other, seam] of own) shared.set(other, [...(shared.get(other) ?? []), ...seam]);
    for (const [other, seam] of shared) if (other !== sheet && seam.length > 0) sheet.blendInto(other, seam);
  }
}

export function joinSheets(neighbours: ReadonlyMap<Sheet, readonly Sheet[]>): void {
  const shapes: Sheet[][] = [];
  for (const sheet of neighbours.keys()) {
    if (sheet.source.previous) shapes.at(-1)!.push(sheet);
    else shapes.push([sheet]);
  }
  for (const stretches of shapes) joinStretches(stretches, neighbours);
}
