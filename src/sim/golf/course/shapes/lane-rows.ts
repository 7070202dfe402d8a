// A lane as a ladder of rows across it, and its height between them.
import { lerp } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { type Lane, type PlanPoint, SHAPE_DEFAULTS } from '#sim/golf/course/course.ts';
import type { HeightSample } from '#sim/golf/course/floor-query.ts';
import { facetsOf, leftOf, mitre, planDistance, planDot, stepFrom, towards, unit } from './curve.ts';
import type { Relief } from './green-relief.ts';
import { type Graded, hermite, profileOf } from './profile.ts';

/** Rows lie this close where the width changes along a curve. */
const FLARE_STEP = 0.08;
/** A stretch of lane answers for the lane this far beyond its own ends. */
const OVERLAP = 0.5;

export interface LaneRow {
  readonly centre: PlanPoint;
  /** On the rails' faces. */
  readonly left: PlanPoint;
  readonly right: PlanPoint;
  /** The unit step along the lane. At a sharp corner it halves the turn. */
  readonly ahead: PlanPoint;
  /** From the lane's first point, in metres. */
  readonly distance: number;
  /** The index of the lane's point at or before it. */
  readonly edge: number;
  readonly y: Graded;
  readonly width: Graded;
  /** The floor's rise in a metre to the left. */
  readonly tilt: Graded;
}

/** From start to end. A lane whose points all lie over one spot has none. */
export function laneRows(lane: Lane): LaneRow[] {
  const { points, smooth = true, width = SHAPE_DEFAULTS.laneWidth, bank = 0 } = lane;
  const flares = smooth && typeof width !== 'number' && new Set(width).size > 1;
  const plan = points.map(([x, , z]): PlanPoint => [x, z]);
  const facets = facetsOf(plan, { smooth, longest: flares ? FLARE_STEP : Infinity });
  if (facets.length === 0) return [];
  const distances = [0];
  for (const { from, to } of facets) distances.push(distances.at(-1)! + planDistance(from, to));
  const edges = [...facets.map(({ edge }) => edge), facets.at(-1)!.edge + 1];
  const knots = [...edges.keys()].filter((row) => edges[row] !== edges[row - 1]);
  const profile = (valueAt: (point: number) => number): ((distance: number) => Graded) =>
    profileOf(
      knots.map((row) => distances[row]!),
      knots.map((row) => valueAt(edges[row]!)),
      smooth,
    );
  const pick = (given: number | readonly number[], point: number, usual = 0): number =>
    typeof given === 'number' ? given : (given[point] ?? given.at(-1) ?? usual);
  const heightAt = profile((point) => points[point]![1]);
  const widthAt = profile((point) => pick(width, point, SHAPE_DEFAULTS.laneWidth));
  const tiltAt = profile((point) => sin(pick(bank, point) * DEGREE) / cos(pick(bank, point) * DEGREE));
  const tangentOf = (index: number, end: 0 | 1): PlanPoint | undefined => {
    const facet = facets[index];
    return facet && (facet.tangents?.[end] ?? towards(facet.from, facet.to));
  };
  return distances.map((distance, row) => {
    const centre = facets[row]?.from ?? facets.at(-1)!.to;
    const [before, after] = [tangentOf(row - 1, 1), tangentOf(row, 0)];
    const bisector = mitre(before ?? after!, after ?? before!);
    // A lane that doubles straight back has no bisector.
    const across = planDot(bisector, bisector) > 0.5 ? bisector : leftOf(after ?? before!);
    const half = widthAt(distance).value / 2;
    return {
      centre,
      left: stepFrom(centre, across, half),
      right: stepFrom(centre, across, -half),
      ahead: unit(0 - across[1], across[0]),
      distance,
      edge: edges[row]!,
      y: heightAt(distance),
      width: widthAt(distance),
      tilt: tiltAt(distance),
    };
  });
}

/** A row that lies straight on from one at an end. Negative metres go back from the start. */
export function rowBeyond(row: LaneRow, metres: number): LaneRow {
  const moved = (point: PlanPoint): PlanPoint => stepFrom(point, row.ahead, metres);
  return {
    ...row,
    centre: moved(row.centre),
    left: moved(row.left),
    right: moved(row.right),
    distance: row.distance + metres,
    y: { ...row.y, value: row.y.value + row.y.slope * metres },
  };
}

function past({ centre, ahead }: LaneRow, x: number, z: number): number {
  return (x - centre[0]) * ahead[0] + (z - centre[1]) * ahead[1];
}

function leftward({ centre, ahead }: LaneRow, x: number, z: number): number {
  return (x - centre[0]) * ahead[1] - (z - centre[1]) * ahead[0];
}

/** The height of the stretch from row `first` to row `last`, which must turn too little to pass over itself. */
export class LaneRelief implements Relief {
  readonly level: number | undefined;
  readonly #rows: readonly LaneRow[];
  readonly #smooth: boolean;
  readonly #first: number;
  readonly #last: number;
  readonly #y: Graded = { value: 0, slope: 0 };
  readonly #tilt: Graded = { value: 0, slope: 0 };

  constructor(rows: readonly LaneRow[], smooth: boolean, first: number, last: number) {
    this.#rows = rows;
    this.#smooth = smooth;
    this.#first = first;
    this.#last = last;
    const { value } = rows[first]!.y;
    const near = rows.slice(Math.max(0, first - 1), last + 2);
    this.level = near.every(({ y, tilt }) => y.value === value && tilt.value === 0) ? value : undefined;
  }

  sample(out: HeightSample, x: number, z: number): HeightSample {
    const index = this.#rowBefore(x, z);
    const a = this.#rows[index]!;
    const b = this.#rows[index + 1]!;
    const span = b.distance - a.distance;
    // The share of the way from one row to the next, and its gradient. Rows meet at the centre of a tight bend.
    const behind = past(a, x, z);
    const gap = Math.max(behind - past(b, x, z), 0.1 * span);
    const share = behind / gap;
    const within = Math.max(0, Math.min(share, 1));
    const shareX = lerp(a.ahead[0], b.ahead[0], within) / gap;
    const shareZ = lerp(a.ahead[1], b.ahead[1], within) / gap;
    // The distance left of the middle. The bulge takes it from the arc between the rows, and not from its chord.
    const bulge = this.#smooth ? (gap * (b.ahead[0] * a.ahead[1] - b.ahead[1] * a.ahead[0])) / 2 : 0;
    const near = leftward(a, x, z);
    const far = leftward(b, x, z);
    const left = lerp(near, far, within) - within * (1 - within) * bulge;
    const drift = share === within ? far - near - (1 - 2 * within) * bulge : 0;
    const y = this.#between(this.#y, a.y, b.y, span, share);
    const tilt = this.#between(this.#tilt, a.tilt, b.tilt, span, share);
    const rise = span * (y.slope + left * tilt.slope) + tilt.value * drift;
    out.y = y.value + left * tilt.value;
    out.dx = rise * shareX + tilt.value * lerp(a.ahead[1], b.ahead[1], within);
    out.dz = rise * shareZ - tilt.value * lerp(a.ahead[0], b.ahead[0], within);
    return out;
  }

  #between(out: Graded, from: Graded, to: Graded, span: number, share: number): Graded {
    if (this.#smooth) return hermite(out, from, to, span, share);
    out.value = lerp(from.value, to.value, share);
    out.slope = (to.value - from.value) / span;
    return out;
  }

  #rowBefore(x: number, z: number): number {
    const rows = this.#rows;
    let low = this.#first;
    let high = this.#last;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (past(rows[middle]!, x, z) >= 0) low = middle;
      else high = middle;
    }
    const start = rows[this.#first]!.distance - OVERLAP;
    const end = rows[this.#last]!.distance + OVERLAP;
    while (low > 0 && rows[low]!.distance > start && past(rows[low]!, x, z) < 0) low--;
    while (low + 2 < rows.length && rows[low + 1]!.distance < end && past(rows[low + 1]!, x, z) > 0) low++;
    return low;
  }
}
