// The sculpting brush. A green's relief is a sum of round hills, so the brush adds to the hills that are there, and
// merges those that one hill can stand for. That keeps a sculpted hole's link short.
import { clamp, lerp, roundTo } from '#sim/core/scalar.ts';
import { type Hill, type Hole, LIMITS, type PlanPoint } from '#sim/golf/course/course.ts';
import { between, planDistance, stepFrom } from '#sim/golf/course/shapes/curve.ts';
import type { EditRefusal, HoleEdit } from '#sim/golf/edit/tiles.ts';
import { editShapes } from './check.ts';
import { greenHeight } from './green-height.ts';
import { knotLineOf, withKnots } from './knots.ts';
import { roundHeight } from './motion.ts';
import { lineFacets, nearestOnFacets, snapPoint } from './plan.ts';
import { withEdgeHalved } from './points.ts';
import { type EditedShape, reshaped } from './refs.ts';

export const SCULPT_MODES = ['raise', 'lower', 'smooth'] as const;
export type SculptMode = (typeof SCULPT_MODES)[number];

/** A dab's height, as a share of its radius. Its steepest slope is about twice this. */
const DAB_HEIGHT = 0.014;
/** The brush makes no hill higher than this share of its radius. */
const STEEPEST = 0.3;
/** Smoothing widens a hill under the brush's middle by this share, and keeps its volume. */
const SPREAD = 0.08;
const WIDEST_HILL = 4;
const LEAST_HEIGHT = 0.0025;
/** Two hills become one if no height then changes by more than this share of the higher. */
const MERGE_ERROR = 0.2;
/** How far a dab moves a lane's point, in metres. */
const LANE_STEP = 0.02;
const PROBES: readonly PlanPoint[] = [
  [0, 0],
  [0.45, 0],
  [-0.45, 0],
  [0, 0.45],
  [0, -0.45],
];

export interface Dab {
  readonly mode: SculptMode;
  readonly at: PlanPoint;
  readonly radius: number;
}

function heightsOf(hills: readonly Hill[], points: readonly PlanPoint[]): number[] {
  const green = { outline: [], hills };
  return points.map((point) => greenHeight(green, point));
}

function tidyHill({ at, radius, height }: Hill): Hill {
  const wide = Math.max(LIMITS.smallestHill, roundTo(radius, 20));
  return { at: snapPoint(at, 0.05), radius: wide, height: roundHeight(height) };
}

/** The one hill that is most like two, unless none is like enough. */
function mergedHill(a: Hill, b: Hill): Hill | undefined {
  const gap = planDistance(a.at, b.at);
  if (gap > 0.6 * Math.max(a.radius, b.radius)) return undefined;
  const [volumeA, volumeB] = [a, b].map(({ radius, height }) => Math.abs(height) * radius * radius) as [
    number,
    number,
  ];
  const share = volumeB / (volumeA + volumeB) || 0;
  // Hills of one sign keep their spread: a hill's variance along a line is a tenth of its radius squared.
  const spread = a.height * b.height > 0 ? 5 * share * (1 - share) * gap * gap : 0;
  const radius = Math.sqrt(lerp(a.radius * a.radius, b.radius * b.radius, share) + spread);
  const unit = tidyHill({ at: between(a.at, b.at, share), radius, height: 1 });
  const probes = [a, b].flatMap(({ at, radius }) => PROBES.map((way) => stepFrom(at, way, radius)));
  const [wanted, given] = [[a, b], [unit]].map((hills) => heightsOf(hills, probes)) as [number[], number[]];
  // The height is a least-squares fit.
  const height =
    given.reduce((sum, own, i) => sum + own * wanted[i]!, 0) / given.reduce((sum, own) => sum + own * own, 0);
  const allowed = MERGE_ERROR * Math.max(Math.abs(a.height), Math.abs(b.height)) + LEAST_HEIGHT;
  return given.every((own, i) => Math.abs(own * height - wanted[i]!) <= allowed)
    ? tidyHill({ ...unit, height })
    : undefined;
}

/** Merges a new hill into the nearest that can take it, and that into the next, and so on. */
function withHill(hills: readonly Hill[], hill: Hill): readonly Hill[] {
  const gap = ({ at }: Hill): number => planDistance(at, hill.at);
  for (const other of hills.toSorted((a, b) => gap(a) - gap(b))) {
    const merged = mergedHill(other, hill);
    if (merged)
      return withHill(
        hills.filter((each) => each !== other),
        merged,
      );
  }
  return Math.abs(hill.height) < LEAST_HEIGHT ? hills : [...hills, hill];
}

function raisedHills(hills: readonly Hill[], { mode, at, radius }: Dab): readonly Hill[] {
  const height = (mode === 'raise' ? 1 : -1) * DAB_HEIGHT * radius;
  const heights = heightsOf(
    hills,
    PROBES.map((way) => stepFrom(at, way, 2 * radius)),
  );
  const prominence = Math.max(...heights.map((y) => Math.sign(height) * (heights[0]! - y)));
  return prominence > STEEPEST * radius ? hills : withHill(hills, tidyHill({ at, radius, height }));
}

function smoothedHills(hills: readonly Hill[], { at, radius }: Dab): readonly Hill[] {
  const nearness = (hill: Hill): number => 1 - planDistance(hill.at, at) / (radius + hill.radius / 2);
  return hills
    .filter((hill) => nearness(hill) > 0)
    .reduce(
      (sofar, hill) => {
        const growth = 1 + SPREAD * (0.5 + nearness(hill));
        const height = Math.trunc((1000 * hill.height) / (growth * growth)) / 1000;
        return withHill(
          sofar,
          tidyHill({
            at: hill.at,
            radius: Math.max(hill.radius, Math.min(hill.radius * growth, WIDEST_HILL)),
            height,
          }),
        );
      },
      hills.filter((hill) => nearness(hill) <= 0) as readonly Hill[],
    );
}

/** A lane's ends stay, so that it stays joined. Of its other points, the nearest moves the most. */
function sculptedLane(lane: EditedShape, { mode, at, radius }: Dab): EditedShape {
  const { knots } = knotLineOf(lane);
  const nearest = Math.min(...knots.slice(1, -1).map((knot) => planDistance(knot.at, at)));
  const moved = knots.map((knot, index) => {
    const weight = 1 - (planDistance(knot.at, at) - nearest) / radius;
    if (index % (knots.length - 1) === 0 || weight <= 0) return knot;
    const toMean = (knots[index - 1]!.y! + knots[index + 1]!.y!) / 2 - knot.y!;
    const rise = { raise: LANE_STEP, lower: -LANE_STEP, smooth: toMean / 4 }[mode];
    return { ...knot, y: clamp(roundHeight(knot.y! + weight * rise), -LIMITS.height, LIMITS.height) };
  });
  return withKnots(lane, moved);
}

/** Gives a lane a point under the brush, if it has none near. */
function withKnotNear(hole: Hole, lane: EditedShape, dab: Dab): EditedShape {
  const { at, radius } = dab;
  const line = knotLineOf(lane);
  if (line.knots.slice(1, -1).some((knot) => planDistance(knot.at, at) < 1.5 * radius)) return lane;
  const { edge } = nearestOnFacets(lineFacets(line), at)!.facet;
  const isLong = planDistance(line.knots[edge]!.at, line.knots[edge + 1]!.at) > 2 * radius;
  return isLong ? withKnotNear(hole, withEdgeHalved(hole, lane, edge), dab) : lane;
}

/** One touch of the brush on a green or a lane. */
export function sculpt(hole: Hole, floor: EditedShape<'greens' | 'lanes'>, dab: Dab): HoleEdit | EditRefusal {
  const change = dab.mode === 'smooth' ? smoothedHills : raisedHills;
  const shape =
    floor.list === 'lanes'
      ? sculptedLane(dab.mode === 'smooth' ? floor : withKnotNear(hole, floor, dab), dab)
      : reshaped(floor, { hills: change(floor.value.hills ?? [], dab) });
  if (JSON.stringify(shape.value) === JSON.stringify(floor.value)) return { hole, made: [] };
  const result = editShapes(hole, [shape]);
  return 'hole' in result ? { hole: result.hole, made: [] } : result;
}
