// Smooth lines through points, as cubic Bézier curves, and the facets that stand for them.
import { lerp } from '#sim/core/scalar.ts';
import type { Outline, PlanPoint } from '#sim/golf/course/course.ts';

/** A facet turns by at most about this many radians, and lies within this distance of its curve. */
const MAX_TURN = 0.07;
const MAX_SAG = 0.0003;
/** Points this close are one. */
const SAME_POINT = 0.001;
/** A curve is never cut finer than this, however tight. */
const SHORTEST_FACET = 0.004;

/** A straight stretch of a line. */
export interface Facet {
  readonly from: PlanPoint;
  readonly to: PlanPoint;
  /** The index of the given point before it, and how far it starts and ends on the way to the next. */
  readonly edge: number;
  readonly shares: readonly [start: number, end: number];
  /** The curve's unit tangents at its ends. Unset where the line is straight. */
  readonly tangents?: readonly [start: PlanPoint, end: PlanPoint];
}

export interface LineStyle {
  readonly closed?: boolean;
  readonly smooth?: boolean;
  readonly corners?: readonly number[];
  /** Cuts longer facets, straight ones too. */
  readonly longest?: number;
}

export function planDistance(a: PlanPoint, b: PlanPoint): number {
  return Math.sqrt((b[0] - a[0]) * (b[0] - a[0]) + (b[1] - a[1]) * (b[1] - a[1]));
}

export function unit(x: number, z: number): PlanPoint {
  const size = Math.sqrt(x * x + z * z) || 1;
  return [x / size, z / size];
}

export function towards(from: PlanPoint, to: PlanPoint): PlanPoint {
  return unit(to[0] - from[0], to[1] - from[1]);
}

export function planDot(a: PlanPoint, b: PlanPoint): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function stepFrom([x, z]: PlanPoint, way: PlanPoint, metres: number): PlanPoint {
  return [x + way[0] * metres, z + way[1] * metres];
}

export function between(a: PlanPoint, b: PlanPoint, share: number): PlanPoint {
  return [lerp(a[0], b[0], share), lerp(a[1], b[1], share)];
}

/** To the left of someone who goes that way. */
export function leftOf([x, z]: PlanPoint): PlanPoint {
  return [z, 0 - x];
}

/** The step from a corner to where its two sides meet when each is moved 1 to its left. */
export function mitre(before: PlanPoint, after: PlanPoint): PlanPoint {
  const scale = 1 / Math.max(0.25, 1 + planDot(before, after));
  return leftOf([(before[0] + after[0]) * scale, (before[1] + after[1]) * scale]);
}

/** The tangent at the other end of a circular arc over a chord. */
function mirrored(tangent: PlanPoint, chord: PlanPoint): PlanPoint {
  return stepFrom([-tangent[0], -tangent[1]], chord, 2 * planDot(tangent, chord));
}

/** Each handle has the length that makes a circular arc, so that points spaced round a circle give that circle. */
function bezierFacets(edge: number, ends: PlanPoint[], tangents: PlanPoint[], longest: number): Facet[] {
  const [a, d] = ends as [PlanPoint, PlanPoint];
  const [chord, span] = [towards(a, d), planDistance(a, d)];
  const handle = (tangent: PlanPoint): number => (2 * span) / (3 * Math.max(1, 1 + planDot(tangent, chord)));
  const b = stepFrom(a, tangents[0]!, handle(tangents[0]!));
  const c = stepFrom(d, tangents[1]!, -handle(tangents[1]!));
  const at = (t: number): { t: number; point: PlanPoint; tangent: PlanPoint } => {
    const middle = between(b, c, t);
    const [near, far] = [between(between(a, b, t), middle, t), between(middle, between(c, d, t), t)];
    return { t, point: t === 1 ? d : between(near, far, t), tangent: towards(near, far) };
  };
  const isStraight = tangents.every((tangent) => planDot(tangent, chord) > 1 - 1e-12);
  const facets: Facet[] = [];
  const divide = (start: ReturnType<typeof at>, end: ReturnType<typeof at>): void => {
    const [way, size] = [towards(start.point, end.point), planDistance(start.point, end.point)];
    const turn = 2 * Math.max(planDistance(start.tangent, way), planDistance(end.tangent, way));
    const isCoarse = size > longest || turn > MAX_TURN || (size * turn) / 8 > MAX_SAG;
    if (isCoarse && size > 2 * SHORTEST_FACET) {
      const middle = at((start.t + end.t) / 2);
      divide(start, middle);
      divide(middle, end);
    } else {
      const facet = { from: start.point, to: end.point, edge, shares: [start.t, end.t] as const };
      facets.push(isStraight ? facet : { ...facet, tangents: [start.tangent, end.tangent] });
    }
  };
  divide(at(0), at(1));
  return facets;
}

/**
 * The facets of a line through points, of which repeated ones are skipped. On a smooth line, three points in a row
 * make a straight stretch, and so do two corners.
 */
export function facetsOf(points: readonly PlanPoint[], style: LineStyle): Facet[] {
  const { closed = false, smooth = false, longest = Infinity } = style;
  const corners = new Set(style.corners);
  const spans: { edge: number; ends: PlanPoint[]; chord: PlanPoint; isSharp: boolean }[] = [];
  let [from, isSharp] = [points[0]!, false];
  for (let edge = 0; edge < points.length - (closed ? 0 : 1); edge++) {
    const to = points[(edge + 1) % points.length]!;
    isSharp ||= !smooth || corners.has(edge);
    if (planDistance(from, to) < SAME_POINT) continue;
    spans.push({ edge, ends: [from, to], chord: towards(from, to), isSharp });
    [from, isSharp] = [to, false];
  }
  if (closed && spans.length > 0) spans.at(-1)!.ends[1] = points[0]!;
  const spanAt = (index: number): (typeof spans)[number] | undefined =>
    spans[closed ? (index + 2 * spans.length) % spans.length : index];
  const isInLine = (index: number): boolean => {
    const [before, after] = [spanAt(index - 1), spanAt(index)];
    return !!before && !!after && planDot(before.chord, after.chord) > 1 - 1e-10;
  };
  const tangentAt = (index: number): PlanPoint | undefined => {
    const [before, after] = [spanAt(index - 1), spanAt(index)];
    if (!before || !after || after.isSharp || planDot(before.chord, after.chord) < -0.999) return undefined;
    if (isInLine(index - 1) !== isInLine(index + 1)) return (isInLine(index - 1) ? before : after).chord;
    return unit(before.chord[0] + after.chord[0], before.chord[1] + after.chord[1]);
  };
  return spans.flatMap(({ edge, ends, chord }, index) => {
    const [start, end] = [tangentAt(index), tangentAt(index + 1)];
    const tangents = [start ?? mirrored(end ?? chord, chord), end ?? mirrored(start ?? chord, chord)];
    return bezierFacets(edge, ends, tangents, longest);
  });
}

export function outlineFacets({ outline, smooth, corners }: Outline): Facet[] {
  return facetsOf(outline, { closed: true, smooth, corners });
}
