// Finds gaps that a ball cannot pass.
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { PlanGrid } from '#sim/golf/course/geometry/plan-grid.ts';
import { BALL_RADIUS } from '#sim/golf/dimensions.ts';
import { between, planDistance } from './curve.ts';
import { crossing, leftArea, type Segment, shareAlong } from './region.ts';

const BALL_WIDTH = 2 * BALL_RADIUS;
/** Lines this close touch, and what lies within `CORNER_REACH` of where they touch is a corner and not a gap. */
const TOUCHING = 0.003;
const CORNER_REACH = 0.3;

/** What a ball rebounds from, with the floor on its left. */
export interface Barrier {
  readonly points: readonly PlanPoint[];
  readonly closed: boolean;
  /** Of its foot at each point. Level, if left out. */
  readonly heights?: readonly number[];
}

export interface Gap {
  readonly at: PlanPoint;
  readonly width: number;
  /** Where one barrier nears itself: the points of it that lie on one side of the gap. */
  readonly part?: () => PlanPoint[];
}

interface Side extends Segment {
  readonly barrier: Barrier;
  readonly index: number;
  readonly y: number;
  /** Twice the area that the barrier has swept about the origin before this side, and its length so far. */
  readonly swept: number;
  readonly length: number;
}

function sidesOf(barrier: Barrier): Side[] {
  const { points, closed, heights } = barrier;
  let [swept, length] = [0, 0];
  return points.slice(0, closed ? undefined : -1).map((from, index) => {
    const to = points[(index + 1) % points.length]!;
    const side = { from, to, barrier, index, y: heights?.[index] ?? 0, swept, length };
    swept += leftArea(side, [0, 0]);
    length += planDistance(from, to);
    return side;
  });
}

/** Whether a barrier that nears itself has more than a narrowing corner on each side. */
function isNeck(own: Side, other: Side, near: PlanPoint, width: number, last: Side): boolean {
  const sweptTo = (side: Side, point: PlanPoint): number =>
    side.swept + leftArea({ from: side.from, to: point }, [0, 0]);
  const chord = leftArea({ from: near, to: own.from }, [0, 0]);
  const area = (sweptTo(other, near) - own.swept + chord) / 2;
  const length = other.length + planDistance(other.from, near) - own.length;
  const isRoomy = (part: number, around: number): boolean =>
    Math.abs(part) > (width * Math.abs(around)) / 2 + BALL_WIDTH * BALL_WIDTH;
  if (!isRoomy(area, length)) return false;
  if (!own.barrier.closed) return true;
  const rest = sweptTo(last, last.to) / 2 - Math.sign(length) * area;
  return isRoomy(rest, last.length + planDistance(last.from, last.to) - Math.abs(length));
}

/** The narrowest first, and one for each place. */
export function narrowGaps(barriers: readonly Barrier[]): Gap[] {
  const sides = new Map(barriers.map((barrier) => [barrier, sidesOf(barrier)]));
  const grid = new PlanGrid<Side>(0.06);
  for (const side of [...sides.values()].flat()) grid.addLine(side, ...side.from, ...side.to, BALL_WIDTH);
  const isLevel = (a: Side, b: Side): boolean => Math.abs(a.y - b.y) < 0.1;
  const touches = new PlanGrid<PlanPoint>(CORNER_REACH);
  const touch = (at: PlanPoint): void => touches.addLine(at, ...at, ...at, CORNER_REACH);
  const found: Gap[] = [];
  for (const own of [...sides.values()].flat()) {
    for (const other of new Set([...grid.at(...own.from), ...grid.at(...own.to)])) {
      if (!isLevel(own, other)) continue;
      const near = between(other.from, other.to, shareAlong(other, ...own.from));
      const gap = { at: between(own.from, near, 0.5), width: planDistance(own.from, near) };
      const isApart = own.barrier !== other.barrier;
      const met = isApart && (gap.width < TOUCHING ? near : crossing(own, other));
      if (met) touch(met);
      else if (gap.width < TOUCHING || gap.width >= BALL_WIDTH || leftArea(other, own.from) <= 0) continue;
      else if (isApart) found.push(gap);
      else if (isNeck(own, other, near, gap.width, sides.get(own.barrier)!.at(-1)!)) {
        const [first, last] =
          own.index <= other.index ? [own.index, other.index] : [other.index + 1, own.index];
        found.push({ ...gap, part: () => [...own.barrier.points.slice(first, last + 1), near] });
      }
    }
  }
  return found
    .sort((a, b) => a.width - b.width)
    .filter(({ at }) => {
      const isNew = touches.at(...at).every((other) => planDistance(at, other) > CORNER_REACH);
      if (isNew) touch(at);
      return isNew;
    });
}
