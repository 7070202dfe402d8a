// Lanes as sheets. A lane is cut into stretches that turn too little to pass over themselves.
import type { Lane, LaneEdge, PlanPoint } from '#sim/golf/course/course.ts';
import { between, leftOf, planDot, stepFrom, towards, unit } from './curve.ts';
import { LaneRelief, type LaneRow, laneRows, rowBeyond } from './lane-rows.ts';
import { JOIN_HEIGHT, MAX_WARP } from './overlaps.ts';
import { unionOf } from './polygons.ts';
import { boxesMeet, boxOf } from './region.ts';
import { type DrawnEdge, Sheet } from './sheet.ts';

/** The cosine of the most that one stretch turns. */
const MAX_TURN = 0.5;
/** An end whose middle stops this far short of a floor still joins it. */
const END_REACH = 0.1;
const REACH_STEP = 0.01;
const ACROSS = [0.001, 0.25, 0.5, 0.75, 0.999];

function sideEdge(a: LaneRow, b: LaneRow, side: 'left' | 'right', lane: Lane): DrawnEdge {
  const edge = { from: a[side], to: b[side], isOpen: lane.open?.includes(side) ?? false, isSide: true };
  if (lane.smooth === false) return edge;
  const step: PlanPoint = [b[side][0] - a[side][0], b[side][1] - a[side][1]];
  const tangentAt = ({ ahead, width }: LaneRow): PlanPoint => {
    const stretch = planDot(step, ahead) / (b.distance - a.distance);
    const flare = (side === 'left' ? width.slope : -width.slope) / 2;
    return unit(...stepFrom([ahead[0] * stretch, ahead[1] * stretch], leftOf(ahead), flare));
  };
  const tangents = [tangentAt(a), tangentAt(b)] as const;
  const straightness = Math.min(...tangents.map((tangent) => planDot(tangent, towards(edge.from, edge.to))));
  // The inside of a bend that is tighter than the lane is wide folds over, and has no tangent to speak of.
  return straightness > 1 - 1e-12 || straightness < 0.99 ? edge : { ...edge, tangents };
}

function stretchesOf(lane: Lane, index: number, rows: readonly LaneRow[]): Sheet[] {
  const endEdge = ({ left, right }: LaneRow, end: LaneEdge): DrawnEdge[] => [
    { from: left, to: right, isOpen: lane.open?.includes(end) ?? false },
  ];
  const sheets: Sheet[] = [];
  for (let first = 0, last = 1; last < rows.length; first = last++) {
    while (last + 1 < rows.length && planDot(rows[first]!.ahead, rows[last + 1]!.ahead) > MAX_TURN) last++;
    const own = rows.slice(first, last + 1);
    const sides = (['left', 'right'] as const).flatMap((side) =>
      own.slice(1).map((row, i) => sideEdge(own[i]!, row, side, lane)),
    );
    sheets.push(
      new Sheet({
        list: 'lanes',
        index,
        rings: unionOf([[...own.map(({ right }) => right), ...own.map(({ left }) => left).reverse()]]),
        relief: new LaneRelief(rows, lane.smooth !== false, first, last),
        surface: lane.surface ?? 'green',
        edges: [
          ...sides,
          ...(first === 0 ? endEdge(own[0]!, 'start') : []),
          ...(last === rows.length - 1 ? endEdge(own.at(-1)!, 'end') : []),
        ],
        previous: sheets.at(-1),
        length: rows.at(-1)!.distance - rows[0]!.distance,
      }),
    );
  }
  return sheets;
}

/** How far an end must run on for all its width to meet a floor at its height, such as a round green. */
function reachOf(row: LaneRow, way: 1 | -1, floors: readonly Sheet[]): number {
  const farthest = Math.max(END_REACH, Math.min(row.width.value, 1));
  const box = boxOf([row.left, row.right], farthest);
  const near = floors.filter(({ whole }) => boxesMeet(whole.box, box));
  const entry = (share: number, limit: number, height: number): number | undefined => {
    for (let metres = REACH_STEP / 100; metres <= limit + REACH_STEP; metres += REACH_STEP) {
      const point = stepFrom(between(row.left, row.right, share), row.ahead, way * metres);
      const isMet = (sheet: Sheet): boolean =>
        sheet.whole.contains(...point) && Math.abs(sheet.heightAt(...point) - row.y.value) < height;
      if (near.some(isMet)) return metres;
    }
    return undefined;
  };
  if (entry(0.5, END_REACH, JOIN_HEIGHT) === undefined) return 0;
  const reach = Math.max(...ACROSS.map((share) => entry(share, farthest, MAX_WARP) ?? 0));
  return reach < REACH_STEP ? 0 : reach + REACH_STEP;
}

/** `floors` are the other sheets that a lane's end may join. */
export function laneSheets(lanes: readonly Lane[], floors: readonly Sheet[]): Sheet[] {
  const ladders = lanes.map(laneRows);
  const drawn = lanes.map((lane, index) => stretchesOf(lane, index, ladders[index]!));
  const all = [...floors, ...drawn.flat()];
  return lanes.flatMap((lane, index) => {
    const rows = ladders[index]!;
    if (rows.length === 0) return [];
    const beyond = (row: LaneRow, way: 1 | -1): LaneRow[] => {
      const reach = reachOf(row, way, all);
      return reach > 0 ? [rowBeyond(row, way * reach)] : [];
    };
    const longer = [...beyond(rows[0]!, -1), ...rows, ...beyond(rows.at(-1)!, 1)];
    return longer.length > rows.length ? stretchesOf(lane, index, longer) : drawn[index]!;
  });
}
