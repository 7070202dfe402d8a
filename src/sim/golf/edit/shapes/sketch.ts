// Makes a shape of a line that the player has drawn, with one stroke or point by point.
import { lerp } from '#sim/core/scalar.ts';
import {
  type FloorSurface,
  type Hole,
  type Outline,
  type PlanPoint,
  SHAPE_DEFAULTS,
} from '#sim/golf/course/course.ts';
import { type EditRefusal, type HoleEdit, tileKindOf } from '#sim/golf/edit/tiles.ts';
import { editShapes } from './check.ts';
import { trackLength } from './fit.ts';
import { type FloorSpot, floorInSight, type PointerRay, sightAt, spotAlong } from './floors.ts';
import { greenHeight } from './green-height.ts';
import type { KnotLine } from './knots.ts';
import { roundHeight } from './motion.ts';
import { floorChoice, layPieceAt, type PieceTemplate, withTeeAndCup } from './pieces.ts';
import { isInside, linePoints } from './plan.ts';
import { compact, type EditedShape, listedShapes, newShape } from './refs.ts';
import { laneFromStroke, lineFromStroke, outlineFromBrush, outlineFromStroke } from './strokes.ts';

export const SKETCH_KINDS = ['greens', 'lanes', 'walls', 'islands', 'terraces'] as const;
export type SketchKind = (typeof SKETCH_KINDS)[number];

const TERRACE_HEIGHT = 0.08;
const SHORTEST_LINE = 0.1;

/** What is to be drawn. For `pieces` that is the path of a kind that takes one. */
export type SketchSubject =
  | { readonly list: SketchKind | 'patches'; readonly surface?: FloorSurface }
  | { readonly list: 'pieces'; readonly piece: PieceTemplate };

/** A clean line, with the heights of the floors on which it starts and ends. */
export interface Sketch {
  readonly line: KnotLine;
  readonly heights: readonly [start: number, end: number];
}

export function isOutlined({ list }: Pick<SketchSubject, 'list'>): boolean {
  return list !== 'lanes' && list !== 'walls' && list !== 'pieces';
}

export function takesPath(piece: Pick<PieceTemplate, 'tile'>): boolean {
  return tileKindOf(piece).path !== undefined;
}

/** A green is drawn level, a lane from one floor's height to another's, and the rest on the floors. */
export function strokeSpots(hole: Hole, { list }: SketchSubject, sights: readonly PointerRay[]): FloorSpot[] {
  // A level that the player has fixed is kept, so that a floor can be drawn over another.
  const fixed = list === 'greens' || list === 'lanes' ? sights[0]!.near : undefined;
  const start = fixed ?? spotAlong(hole, sights[0]!).y;
  const level = (sight: PointerRay, y: number): FloorSpot => ({ at: sightAt(sight, y), y });
  if (list === 'greens') return sights.map((sight) => level(sight, start));
  if (list !== 'lanes') return sights.map((sight) => floorInSight(hole, sight) ?? level(sight, start));
  const end = fixed ?? floorInSight(hole, sights.at(-1)!)?.y ?? start;
  return sights.map((sight, index) => level(sight, lerp(start, end, index / (sights.length - 1 || 1))));
}

export function sketchOfStroke(
  subject: SketchSubject,
  stroke: readonly FloorSpot[],
  tolerance: number,
): Sketch | undefined {
  const points = stroke.map(({ at }) => at);
  const line = isOutlined(subject)
    ? outlineFromStroke(points, tolerance)
    : subject.list === 'lanes'
      ? laneFromStroke(points, tolerance, SHAPE_DEFAULTS.laneWidth)
      : lineFromStroke(points, tolerance);
  return line && { line, heights: [stroke[0]!.y, stroke.at(-1)!.y] };
}

/** Lanes and paths curve through the points, and the rest run straight between them. */
export function sketchOfPoints(
  subject: SketchSubject,
  points: readonly FloorSpot[],
  closed = isOutlined(subject),
): Sketch {
  const smooth = subject.list === 'lanes' || subject.list === 'pieces';
  return {
    line: { knots: points.map(({ at }) => ({ at })), closed, smooth },
    heights: [points[0]!.y, points.at(-1)!.y],
  };
}

export function outlineOfLine({ knots, smooth }: KnotLine): Outline {
  const corners = [...knots.keys()].filter((index) => knots[index]!.sharp);
  return compact({ outline: knots.map(({ at }) => at), smooth: smooth || undefined, corners });
}

/** The green that holds most of a line. */
function greenAround(hole: Hole, line: KnotLine, y: number): EditedShape<'greens'> | undefined {
  const points = linePoints(line);
  const scored = listedShapes(hole, 'greens').map((green) => {
    const inside = points.filter((point) => isInside(green, point));
    return {
      green,
      count: inside.length,
      gap: inside[0] ? Math.round(4 * Math.abs(greenHeight(green.value, inside[0]) - y)) : 0,
    };
  });
  return scored.filter(({ count }) => count > 0).sort((a, b) => a.gap - b.gap || b.count - a.count)[0]?.green;
}

export function laneOrWall(hole: Hole, list: 'lanes' | 'walls', { line, heights }: Sketch): EditedShape {
  const points = line.knots.map(({ at }) => at);
  if (list === 'walls') {
    const y = floorChoice(hole, { at: points[0]!, y: heights[0] });
    return newShape(hole, list, {
      points: line.closed ? [...points, points[0]!] : points,
      smooth: line.smooth || undefined,
      y,
    });
  }
  const heightOf = (index: number): number =>
    roundHeight(lerp(...heights, trackLength(points.slice(0, index + 1)) / trackLength(points)));
  return newShape(hole, list, {
    points: points.map(([x, z], index) => [x, heightOf(index), z]),
    smooth: line.smooth ? undefined : false,
  });
}

function addPath(hole: Hole, piece: PieceTemplate, { line, heights }: Sketch): HoleEdit | EditRefusal {
  const [start, ...rest] = line.knots.map(({ at }) => at) as [PlanPoint, ...PlanPoint[]];
  let [y] = heights;
  const path = rest.map((at) => {
    y = floorInSight(hole, { at, y, near: y })?.y ?? y;
    return [at[0], roundHeight(y), at[1]] as const;
  });
  const { run, sharp } = tileKindOf(piece).options;
  const style = {
    ...(run && line.closed && { run: 'circuit' }),
    ...(sharp && !line.smooth && path.length > 1 && { sharp: true }),
  };
  return layPieceAt(hole, { ...piece, ...style, heading: undefined, path }, { at: start, y: heights[0] });
}

export function addSketch(
  hole: Hole,
  subject: SketchSubject,
  sketch: Sketch | undefined,
): HoleEdit | EditRefusal {
  if (!sketch || (sketch.line.closed && sketch.line.knots.length < 3))
    return { refused: { code: 'no-loop' } };
  const {
    line,
    heights: [y],
  } = sketch;
  if (trackLength(linePoints(line)) < SHORTEST_LINE) return { refused: { code: 'too-short' } };
  if (subject.list === 'pieces') return addPath(hole, subject.piece, sketch);
  const { list, surface = 'sand' } = subject;
  const outline = outlineOfLine(line);
  const around = greenAround(hole, line, y);
  if (list === 'islands' || list === 'terraces') {
    if (!around) return { refused: { code: 'needs-green' } };
    return editShapes(hole, [
      newShape(
        hole,
        list,
        list === 'islands' ? outline : { ...outline, height: TERRACE_HEIGHT },
        around.index,
      ),
    ]);
  }
  if (list === 'patches' || list === 'walls') {
    const on = linePoints(line)
      .map((at) => floorInSight(hole, { at, y, near: y }))
      .find((floor) => floor);
    if (!on) return { refused: { code: 'needs-floor' } };
    const added =
      list === 'walls'
        ? laneOrWall(hole, list, sketch)
        : newShape(hole, list, { ...outline, surface, y: floorChoice(hole, on) });
    return editShapes(hole, [added]);
  }
  // A green that is drawn onto another takes its plane, so that the two become one floor.
  const joins = around && Math.abs(greenHeight(around.value, line.knots[0]!.at) - y) < 0.2;
  const plane = joins ? { y: around.value.y, slope: around.value.slope } : { y: roundHeight(y) || undefined };
  const result = editShapes(hole, [
    list === 'lanes' ? laneOrWall(hole, list, sketch) : newShape(hole, list, { ...outline, ...plane }),
  ]);
  return 'hole' in result ? { ...result, hole: withTeeAndCup(result.hole) } : result;
}

/** A patch wherever a round brush has passed, and within any loop that it made. */
export function paintPatch(
  hole: Hole,
  surface: FloorSurface,
  stroke: readonly FloorSpot[],
  radius: number,
): HoleEdit | EditRefusal {
  const line = outlineFromBrush(
    stroke.map(({ at }) => at),
    radius,
  );
  return addSketch(
    hole,
    { list: 'patches', surface },
    line && { line, heights: [stroke[0]!.y, stroke[0]!.y] },
  );
}
