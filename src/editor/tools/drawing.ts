// Drawing a line, in one stroke or point by point.
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import { trackLength } from '#sim/golf/edit/shapes/fit.ts';
import type { FloorSpot, PointerRay } from '#sim/golf/edit/shapes/floors.ts';
import { templateOf } from '#sim/golf/edit/shapes/pieces.ts';
import { snapPoint } from '#sim/golf/edit/shapes/plan.ts';
import {
  addSketch,
  isOutlined,
  type Sketch,
  type SketchSubject,
  sketchOfPoints,
  sketchOfStroke,
  strokeSpots,
  takesPath,
} from '#sim/golf/edit/shapes/sketch.ts';
import { placeablesOf } from '#sim/golf/edit/tiles.ts';
import { isUnwired } from '#sim/golf/edit/wires.ts';
import { type Brush, type GridCursor, sightOf } from './brush.ts';
import type { Gesture } from './gestures.ts';
import type { ToolState } from './tool-state.ts';

/** How far a clean line may be from the stroke, as a share of the pointer's radius. */
const TOLERANCE = 0.4;

/** What a brush draws, if it draws a line. */
export function subjectOf(brush: Brush): SketchSubject | undefined {
  if (brush.type === 'draw') return { list: brush.list };
  return brush.type === 'piece' && takesPath(brush.piece)
    ? { list: 'pieces', piece: templateOf(brush.piece) }
    : undefined;
}

/** A piece that has just been laid asks for its partner, if it needs one. */
export function askForPartner(tools: ToolState): void {
  const { shape, hole } = tools.doc;
  if (shape?.list === 'pieces' && isUnwired(placeablesOf(hole), shape.value)) tools.startWiring(shape.value);
}

/** The new shape is left selected, with its handles ready to be dragged. */
function finish(tools: ToolState, subject: SketchSubject, sketch: Sketch | undefined): void {
  if (!tools.apply(addSketch(tools.doc.hole, subject, sketch))) return;
  tools.setBrush({ type: 'select' });
  askForPartner(tools);
}

/** Makes a shape of the points pressed so far. */
export function finishPoints(tools: ToolState, closed?: boolean): void {
  const [subject, points] = [subjectOf(tools.brush.peek()), tools.points.peek()];
  if (subject && points.length > 0) finish(tools, subject, sketchOfPoints(subject, points, closed));
}

/** Where a press would add a point. */
export function nextPoint(tools: ToolState, subject: SketchSubject, cursor: GridCursor): FloorSpot {
  const [sight, [first]] = [sightOf(cursor), tools.points.value];
  const { at, y } = strokeSpots(
    tools.doc.hole,
    subject,
    first ? [{ ...first, near: sight.near }, sight] : [sight],
  ).at(-1)!;
  return { at: snapPoint(at, tools.step), y };
}

/** A press on the last point ends the line, and one on the first closes it. */
function addPoint(tools: ToolState, subject: SketchSubject, spot: FloorSpot): void {
  const points = tools.points.peek();
  const isOn = (point?: FloorSpot): boolean =>
    point !== undefined && planDistance(point.at, spot.at) < 0.5 * tools.reach.peek();
  const closes = points.length > 2 && planDistance(points[0]!.at, spot.at) < 0.7 * tools.reach.peek();
  if (closes) finishPoints(tools, subject.list !== 'lanes');
  else if (isOn(points.at(-1))) {
    if (points.length > (isOutlined(subject) ? 2 : 1)) finishPoints(tools);
  } else {
    tools.points.value = [...points, spot];
    tools.playSound('move');
  }
}

export function dragLine(tools: ToolState, subject: SketchSubject, start: GridCursor): Gesture {
  const [{ hole }, reach] = [tools.doc, tools.reach.peek()];
  const sights: PointerRay[] = [sightOf(start)];
  const isStroke = (): boolean => trackLength(sights.map(({ at }) => at)) > 2 * reach;
  return {
    move: (cursor) => {
      const sight = sightOf(cursor);
      // Once there are points, a drag only aims the next.
      if (tools.points.peek().length > 0 || planDistance(sight.at, sights.at(-1)!.at) < reach / 6) return;
      sights.push(sight);
      const track = tools.stroke.peek();
      const [first, last] = strokeSpots(hole, subject, [sights[0]!, sight]) as [FloorSpot, FloorSpot];
      tools.stroke.value = [...(track.length > 0 ? track : [first]), last];
    },
    end: (cursor) => {
      if (!isStroke()) return addPoint(tools, subject, nextPoint(tools, subject, cursor));
      finish(tools, subject, sketchOfStroke(subject, strokeSpots(hole, subject, sights), TOLERANCE * reach));
    },
  };
}
