// Decides, wherever two sheets overlap, whether the later one gives way or passes over or under the earlier.
import { overlapsOf } from './polygons.ts';
import { type Contour, divided, offsetFrom, type Region, regionOf, type Segment } from './region.ts';
import type { Sheet } from './sheet.ts';

/** Floors this close in height are meant to join. */
export const JOIN_HEIGHT = 0.05;
/** Elsewhere on the same seam they may be this far apart, as where a banked lane meets a level green. */
export const MAX_WARP = 0.2;
/** How far to the side of an edge its neighbour is looked for. */
export const PROBE = 0.0005;
export const SAMPLE_STEP = 0.1;

/** The later sheet's height over the earlier, on the edge of their overlap. */
interface Rise {
  readonly edge: Segment;
  readonly actual: number;
  /** Were the earlier one without its hills and terraces. */
  readonly unsculpted: number;
  /** Whether the later one runs on beyond this edge. */
  readonly isEntry: boolean;
}

/** One connected part of where two sheets overlap. */
export interface Overlap {
  readonly rings: readonly Contour[];
  readonly region: Region;
  readonly rises: readonly Rise[];
  givesWay: boolean;
  /** With the parts that it runs on into, in the other stretches of its lane. */
  whole: Overlap[];
}

export function riseOver(sheet: Sheet, other: Sheet, edge: Segment): number {
  const middle = offsetFrom(edge, 0);
  return sheet.heightAt(...middle) - other.heightAt(...middle);
}

function isLevelWith(other: Sheet, rises: readonly Rise[]): boolean {
  const lowest = rises.reduce((least, { actual }) => Math.min(least, actual), Infinity);
  const highest = rises.reduce((most, { actual }) => Math.max(most, actual), -Infinity);
  if (lowest > JOIN_HEIGHT || highest < -JOIN_HEIGHT) return false;
  if (other.isTile) return true;
  // One that starts on the other and climbs clear of it is a ramp that stands there.
  const leavesLevel = rises.some(({ actual, isEntry }) => isEntry && actual < JOIN_HEIGHT);
  return Math.max(highest, -lowest) < (leavesLevel ? MAX_WARP : JOIN_HEIGHT);
}

/** A floor that comes in at the other's height ends there, whatever hills and hollows lie farther in. */
function entersLevel(rises: readonly Rise[]): boolean {
  const entries = rises.filter(({ isEntry }) => isEntry);
  const gapOf = ({ actual, unsculpted }: Rise): number => Math.min(Math.abs(actual), Math.abs(unsculpted));
  return (
    entries.some((rise) => gapOf(rise) < JOIN_HEIGHT) &&
    entries.every(({ actual }) => Math.abs(actual) < MAX_WARP) &&
    rises.every(({ actual, unsculpted }) => Math.min(actual, unsculpted) < MAX_WARP)
  );
}

function overlapOf(sheet: Sheet, other: Sheet, rings: readonly Contour[]): Overlap {
  const region = regionOf(rings);
  const rises = divided(region.edges, SAMPLE_STEP).map((edge): Rise => {
    const [actual, middle] = [riseOver(sheet, other, edge), offsetFrom(edge, 0)];
    const sculpting = other.source.relief.sculptingAt?.(...middle) ?? 0;
    const isEntry = sheet.whole.contains(...offsetFrom(edge, -PROBE));
    return { edge, actual, unsculpted: actual + sculpting, isEntry };
  });
  const givesWay = other === sheet.source.previous || isLevelWith(other, rises);
  const overlap: Overlap = { rings, region, rises, givesWay, whole: [] };
  overlap.whole.push(overlap);
  return overlap;
}

function link(part: Overlap, before: Overlap): void {
  const runsOn = part.rises.some(({ edge }) => before.region.contains(...offsetFrom(edge, -PROBE)));
  if (!runsOn || part.whole === before.whole) return;
  const { whole } = before;
  for (const each of part.whole) {
    whole.push(each);
    each.whole = whole;
  }
}

/** For each of a shape's stretches, its overlaps with each earlier sheet near it. */
export function judgedOverlaps(
  stretches: readonly Sheet[],
  neighbours: ReadonlyMap<Sheet, readonly Sheet[]>,
): Map<Sheet, Overlap[]>[] {
  const found = stretches.map((sheet) => {
    const partsOver = (other: Sheet): Overlap[] =>
      overlapsOf(sheet.source.rings, other.source.rings).map((rings) => overlapOf(sheet, other, rings));
    return new Map(neighbours.get(sheet)!.map((other) => [other, partsOver(other)]));
  });
  for (const [index, overlaps] of found.entries())
    for (const [other, parts] of overlaps)
      for (const before of found[index - 1]?.get(other) ?? []) for (const part of parts) link(part, before);
  const parts = found.flatMap((overlaps) => [...overlaps.values()].flat());
  for (const whole of new Set(parts.map((part) => part.whole)))
    if (entersLevel(whole.flatMap(({ rises }) => rises))) for (const part of whole) part.givesWay = true;
  return found;
}
