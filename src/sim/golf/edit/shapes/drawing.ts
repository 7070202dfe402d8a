// Turns the lines of a drawing, such as an SVG file's, into greens with islands, walls and lanes.

import type { Green, Hole, Outline, PlanPoint } from '#sim/golf/course/course.ts';
import { stepFrom } from '#sim/golf/course/shapes/curve.ts';
import { areaOf, boxOf, type Region, regionOf } from '#sim/golf/course/shapes/region.ts';
import { footprintOf } from '#sim/golf/edit/footprint.ts';
import type { EditRefusal, HoleEdit } from '#sim/golf/edit/tiles.ts';
import { checkedEdit } from './check.ts';
import { fitLine, type Samples, trackLength } from './fit.ts';
import { withTeeAndCup } from './pieces.ts';
import { boxCorners, boxHolds, boxMiddle, boxSpan, shapeBox, snapPoint } from './plan.ts';
import { compact, type EditedShape, everyShape, newShape, withShapes } from './refs.ts';
import { laneOrWall, outlineOfLine } from './sketch.ts';

/** A drawing whose longer side is within these metres keeps its size. Any other is scaled to `USUAL_SPAN`. */
const REAL_SPANS = [1.5, 40] as const;
const USUAL_SPAN = 6;
const TOLERANCE = 0.01;
/** Lines shorter than this, in metres, are specks. */
const SHORTEST_LINE = 0.15;
/** The gap between the drawing and what the hole has already. */
const GAP = 1;

export interface DrawnLine extends Samples {
  /** Lines with the same `path` are parts of one compound path. */
  readonly path: number;
  /** The colour that fills it, if any does. */
  readonly fill?: string;
  readonly evenOdd?: boolean;
}

interface Ring {
  readonly line: DrawnLine;
  /** Its sign is the ring's winding. */
  readonly area: number;
  readonly region: Region;
}

function ringOf(line: DrawnLine): Ring {
  return { line, region: regionOf([line.points]), area: areaOf(line.points) };
}

/** An editor may save a shape twice, once for its fill and once for its stroke. */
function isTwin(a: Ring, b: Ring): boolean {
  const [box, other] = [a, b].map(({ line }) => boxOf(line.points));
  const margin = boxSpan(box!) / 50;
  const isAsLarge = Math.abs(b.area) > 0.9 * Math.abs(a.area);
  return isAsLarge && boxCorners(other!).every((corner) => boxHolds(box!, corner, margin));
}

function liesWithin(inner: Ring, outer: Ring): boolean {
  const { points } = inner.line;
  const stride = Math.ceil(points.length / 24);
  return points.every((point, index) => index % stride !== 0 || outer.region.contains(...point));
}

/** Whether a ring inside another only adds to its paint, and so cannot be seen. */
function isHidden({ line, area }: Ring, outer: Ring): boolean {
  if (line.fill === undefined || line.fill !== outer.line.fill) return false;
  return line.path !== outer.line.path || (!line.evenOdd && area * outer.area > 0);
}

/** A ring inside a green is an island, and one inside an island is a green again. */
function greensOf(lines: readonly DrawnLine[]): Green[] {
  const kept: (Ring & { green?: Ring })[] = [];
  for (const ring of lines.map(ringOf).sort((a, b) => Math.abs(b.area) - Math.abs(a.area))) {
    if (Math.abs(ring.area) < SHORTEST_LINE * TOLERANCE || kept.some((other) => isTwin(other, ring)))
      continue;
    const outer = kept.findLast((other) => liesWithin(ring, other));
    if (!outer || outer.green) kept.push(ring);
    else if (!isHidden(ring, outer)) kept.push({ ...ring, green: outer });
  }
  const outlineOf = ({ line }: Ring): Outline => outlineOfLine(fitLine(line, TOLERANCE));
  return kept
    .filter(({ green }) => !green)
    .map((ring) =>
      compact({ ...outlineOf(ring), islands: kept.filter(({ green }) => green === ring).map(outlineOf) }),
    );
}

/** In metres, about the origin of an empty hole, or to the east of what a hole has. */
function fitted(hole: Hole, lines: readonly DrawnLine[]): DrawnLine[] {
  const box = boxOf(lines.flatMap(({ points }) => points));
  const [span, [west, north, east, south]] = [boxSpan(box), box];
  const scale = span >= REAL_SPANS[0] && span <= REAL_SPANS[1] ? 1 : USUAL_SPAN / span;
  const taken = [
    ...everyShape(hole).map(shapeBox).flatMap(boxCorners),
    ...hole.tiles
      .map(footprintOf)
      .flatMap(({ min, max }) => boxCorners([min[0], min[2], max[0] + 0.5, max[2]])),
  ];
  const beside = taken.length > 0 && boxOf(taken);
  const middle: PlanPoint = beside
    ? [beside[2] + GAP + (scale * (east - west)) / 2, boxMiddle(beside)[1]]
    : [0, 0];
  // The corner lands on a whole centimetre, so that rounding keeps lengths that are whole centimetres.
  const corner = snapPoint(stepFrom(middle, [west - east, north - south], scale / 2));
  return lines
    .map((line) => ({
      ...line,
      points: line.points.map(([x, z]) => stepFrom(corner, [x - west, z - north], scale)),
    }))
    .filter(({ points }) => trackLength(points) >= SHORTEST_LINE);
}

/** The lines are in metres. Open ones are walls on the drawing's greens, or lanes if it has none. */
export function addDrawing(before: Hole, drawn: readonly DrawnLine[]): HoleEdit | EditRefusal {
  const lines = fitted(before, drawn);
  const greens = greensOf(lines.filter(({ closed }) => closed));
  let hole = before;
  const shapes: EditedShape[] = [];
  const add = (shape: EditedShape): void => {
    hole = withShapes(hole, [shape]);
    shapes.push(shape);
  };
  for (const green of greens) add(newShape(hole, 'greens', green));
  for (const open of lines.filter(({ closed }) => !closed)) {
    const line = fitLine(open, TOLERANCE);
    add(laneOrWall(hole, greens.length > 0 ? 'walls' : 'lanes', { line, heights: [0, 0] }));
  }
  if (shapes.length === 0) return { refused: { code: 'no-loop' } };
  const result = checkedEdit(before, { hole, made: [], shapes });
  return 'hole' in result ? { ...result, hole: withTeeAndCup(result.hole) } : result;
}
