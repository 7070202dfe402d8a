import { Vector3 } from 'three/webgpu';
import type { GolfModelBuilder } from '#golf/view/model/model-builder.ts';
import type { RailPoint } from '#sim/golf/course/compiled.ts';
import { RAIL_HEIGHT } from '#sim/golf/dimensions.ts';
import { type CoursePalette, METAL, STEEL } from './palette.ts';

const POST_SPACING = 0.5;
const BAR_SPACING = 0.1;
const GLASS = 0xd8f6ff;

/** The share of the way up the pane, and its opacity there: a pane is seen mostly by its edge. */
const PANE = [
  [0, 0.05],
  [0.9, 0.2],
  [0.93, 0.7],
  [1, 0.7],
] as const;

function isTall({ height }: RailPoint): boolean {
  return height > RAIL_HEIGHT;
}

function onPane({ inner, outer, height }: RailPoint, share: number): Vector3 {
  const foot = RAIL_HEIGHT - 0.006;
  return new Vector3().lerpVectors(inner, outer, 0.2).add({ x: 0, y: foot + share * (height - foot), z: 0 });
}

function tallRuns(points: readonly RailPoint[]): RailPoint[][] {
  const runs: RailPoint[][] = [];
  points.forEach((point, i) => {
    const before = points[i - 1];
    if (!before || !(isTall(before) || isTall(point))) return;
    if (runs.at(-1)?.at(-1) !== before) runs.push([before]);
    runs.at(-1)!.push(point);
  });
  return runs;
}

/** The foot and the top of each of a row of posts, which reach `reach` of the way up the pane. */
function postsAlong(run: readonly RailPoint[], spacing: number, reach: number): Vector3[][] {
  const posts: Vector3[][] = [];
  let untilPost = spacing / 2;
  for (let i = 1; i < run.length; i++) {
    const [from, to] = [run[i - 1]!, run[i]!];
    const length = onPane(from, 0).distanceTo(onPane(to, 0));
    for (; untilPost < length; untilPost += spacing)
      posts.push([0, reach].map((share) => onPane(from, share).lerp(onPane(to, share), untilPost / length)));
    untilPost -= length;
  }
  return posts;
}

function drawGlass(model: GolfModelBuilder, run: readonly RailPoint[], { rail }: CoursePalette): void {
  const [colour, strength] = rail.glow > 0 ? [rail.trim, 0.6] : [GLASS, 1];
  const rows = run.map((point) =>
    PANE.map(([share, opacity]) => ({
      at: onPane(point, share),
      colour,
      channels: { coverage: 1, opacity: opacity * strength },
    })),
  );
  model.decal.loft(rows);
  model.decal.loft(rows.toReversed());
  for (const [foot, top] of postsAlong(run, POST_SPACING, 0.6))
    model.paint.cylinder(0.008, top!.y - foot!.y, { at: foot!.toArray(), colour: STEEL, channels: METAL }, 6);
}

function drawBars(model: GolfModelBuilder, run: readonly RailPoint[], colour: number): void {
  const tops = run.map((point) => onPane(point, 1).toArray());
  for (let i = 1; i < tops.length; i++) model.paint.rod(tops[i - 1]!, tops[i]!, 0.007, { colour }, 4);
  for (const [foot, top] of postsAlong(run, BAR_SPACING, 1))
    model.paint.rod(foot!.toArray(), top!.toArray(), 0.004, { colour }, 3);
}

/** Where a rail is taller than usual, its upper part is glass or thin bars, which stop the ball and hide nothing. */
export function drawRailGuards(
  model: GolfModelBuilder,
  points: readonly RailPoint[],
  palette: CoursePalette,
): void {
  const { bars } = palette.rail;
  for (const run of tallRuns(points)) {
    if (bars === undefined) drawGlass(model, run, palette);
    else drawBars(model, run, bars);
  }
}
