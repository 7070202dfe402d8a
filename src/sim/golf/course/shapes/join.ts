// Joins sheets that meet at one height. The later of two gives way where they overlap, and eases into the
// earlier one's height along their seam. Sheets that overlap at different heights pass over each other.
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import {
  JOIN_HEIGHT,
  judgedOverlaps,
  MAX_WARP,
  type Overlap,
  PROBE,
  riseOver,
  SAMPLE_STEP,
} from './overlaps.ts';
import { differenceOf } from './polygons.ts';
import { boxesMeet, boxOf, divided, offsetFrom, type Segment } from './region.ts';
import type { Sheet } from './sheet.ts';

/** How many stretches of a lane, each way, a blend may reach. */
const SHARING = 3;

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
function trim(sheet: Sheet, overlaps: ReadonlyMap<Sheet, readonly Overlap[]>): Map<Sheet, Segment[]> {
  const taken = [...overlaps].map(([other, parts]) => {
    const level = parts.filter(({ givesWay }) => givesWay);
    // The other's own outline has not been rounded, so it leaves no slivers.
    return level.length > 0 && level.length === parts.length
      ? other.source.rings
      : level.flatMap(({ rings }) => rings);
  });
  const { rings, previous } = sheet.source;
  if (taken.some(({ length }) => length > 0)) sheet.trimTo(differenceOf(rings, taken.flat()));
  return new Map(
    [...overlaps.keys()].map((other, i) => [
      other,
      other === previous ? [] : seamOf(sheet, other, taken[i]!.length > 0),
    ]),
  );
}

/** A lane's stretches share their seams, so that a blend runs on from one into the next. */
function joinStretches(stretches: readonly Sheet[], neighbours: ReadonlyMap<Sheet, readonly Sheet[]>): void {
  const seams = judgedOverlaps(stretches, neighbours).map((overlaps, i) => trim(stretches[i]!, overlaps));
  const steps = new Map<Sheet, number>();
  for (const [index, own] of seams.entries())
    for (const [other, seam] of own)
      for (const edge of seam)
        steps.set(other, Math.max(steps.get(other) ?? 0, Math.abs(riseOver(stretches[index]!, other, edge))));
  for (const [index, sheet] of stretches.entries()) {
    const shared = new Map<Sheet, Segment[]>();
    for (const own of seams.slice(Math.max(0, index - SHARING), index + SHARING + 1))
      for (const [other, seam] of own) shared.set(other, [...(shared.get(other) ?? []), ...seam]);
    for (const [other, seam] of shared)
      if (other !== sheet && seam.length > 0) sheet.blendInto(other, seam, steps.get(other)!);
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
