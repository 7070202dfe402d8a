// The markers of what is off the grid: outlines, handles, the line being drawn and the round brushes.
import { type GridCursor, sightOf } from '#editor/tools/brush.ts';
import { nextPoint, subjectOf } from '#editor/tools/drawing.ts';
import type { Preview } from '#editor/tools/preview.ts';
import { hasRadius } from '#editor/tools/selection.ts';
import { railAt, snappedSpot, wireOffGrid } from '#editor/tools/shape-gestures.ts';
import type { ToolState } from '#editor/tools/tool-state.ts';
import { type Vec3, vec3 } from '#sim/core/vec3.ts';
import { type Hole, SHAPE_DEFAULTS } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { isWarning } from '#sim/golf/edit/issues.ts';
import { drawableHole } from '#sim/golf/edit/load.ts';
import { traceEdge, traceShape } from '#sim/golf/edit/shapes/edges.ts';
import { type FloorSpot, spotAlong, standingHeight } from '#sim/golf/edit/shapes/floors.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import {
  type Handle,
  handleAlong,
  handlesOf,
  knotSpot,
  pivotOfShape,
  shapeAlong,
} from '#sim/golf/edit/shapes/pick.ts';
import { linePoints, shapeBox } from '#sim/golf/edit/shapes/plan.ts';
import { type EditedShape, isGridOnly, listedShapes } from '#sim/golf/edit/shapes/refs.ts';
import { sketchOfPoints } from '#sim/golf/edit/shapes/sketch.ts';
import { isOnGrid, type Placeable } from '#sim/golf/edit/tiles.ts';
import { canWire } from '#sim/golf/edit/wires.ts';
import { MARK, type Marks } from './marks.ts';

const PAINTS = { green: 0x58b04a, rough: 0x2c7030, sand: 0xf0d9a8, ice: 0xbfe9ff, water: 0x1f9fd0 } as const;
/** Sizes, as shares of the pointer's radius, so that they look the same at any zoom. */
const LINE = 0.16;
const KNOT = 0.48;

export function vectorOfSpot({ at: [x, z], y }: FloorSpot): Vec3 {
  return vec3(x, y, z);
}

export function footOf(hole: Hole, item: Placeable): Vec3 {
  return isOnGrid(item)
    ? centreOf(item.at)
    : vectorOfSpot({ at: item.position, y: standingHeight(hole, item.position, item.y) });
}

function drawShape(marks: Marks, hole: Hole, shape: EditedShape, reach: number, colour: number): void {
  marks.path(traceShape(hole, shape).map(vectorOfSpot), LINE * reach, colour);
  if (knotLineOf(shape).knots.length === 1)
    marks.ring(vectorOfSpot(knotSpot(hole, shape, 0)), Math.max(0.2, reach), LINE * reach, colour);
}

function drawDot(marks: Marks, at: Vec3, radius: number, colour: number): void {
  marks.disc(at, radius, MARK.ink);
  marks.disc(at, 0.74 * radius, colour);
}

function drawHandle(marks: Marks, handle: Handle, size: number, isChosen: boolean): void {
  const at = vectorOfSpot(handle);
  const { x, y, z } = at;
  if (handle.type === 'knot')
    drawDot(marks, at, isChosen ? 1.25 * size : size, isChosen ? MARK.gold : MARK.white);
  else if (handle.type === 'turn') {
    drawDot(marks, at, 1.15 * size, MARK.blue);
    marks.ring(at, 0.45 * size, 0.16 * size, MARK.white);
  } else {
    marks.disc(at, 0.85 * size, MARK.ink);
    marks.line(vec3(x - 0.4 * size, y, z), vec3(x + 0.4 * size, y, z), 0.22 * size, MARK.white);
    marks.line(vec3(x, y, z - 0.4 * size), vec3(x, y, z + 0.4 * size), 0.22 * size, MARK.white);
  }
}

function drawHandles(marks: Marks, tools: ToolState, shape: EditedShape): void {
  const [{ hole, knot }, reach, cursor] = [tools.doc, tools.reach.value, tools.cursor.value];
  const pointed = cursor && handleAlong(hole, shape, sightOf(cursor), reach);
  for (const handle of handlesOf(hole, shape, reach).toReversed()) {
    const isPointed = handle.type === pointed?.type && handle.index === pointed.index;
    if (handle.type === 'turn') {
      const [x, z] = pivotOfShape(shape);
      const foot = vec3(x, handle.y, 'position' in shape.value ? z : shapeBox(shape)[1]);
      marks.line(foot, vectorOfSpot(handle), 0.6 * LINE * reach, MARK.blue);
    }
    drawHandle(
      marks,
      handle,
      KNOT * reach * (isPointed ? 1.3 : 1),
      handle.type === 'knot' && handle.index === knot,
    );
  }
}

/** The points pressed so far, and the one that the cursor would add. */
export function pendingPoints(tools: ToolState): FloorSpot[] {
  const [subject, cursor, points] = [subjectOf(tools.brush.value), tools.cursor.value, tools.points.value];
  return subject && cursor && points.length > 0
    ? [...points, nextPoint(tools, subject, cursor)]
    : [...points];
}

function drawLineInHand(marks: Marks, tools: ToolState): void {
  const [brush, reach, track] = [tools.brush.value, tools.reach.value, tools.stroke.value.map(vectorOfSpot)];
  const [subject, points] = [subjectOf(brush), pendingPoints(tools)];
  if (brush.type === 'paint')
    for (const at of track) marks.disc(at, tools.radius.value / 2, PAINTS[brush.surface]);
  else {
    if (subject?.list === 'lanes')
      for (const at of track) marks.disc(at, SHAPE_DEFAULTS.laneWidth / 2, MARK.white, 0.05);
    marks.path(track, 2 * LINE * reach, MARK.ink);
    marks.path(track, 1.2 * LINE * reach, MARK.white);
  }
  if (!subject || points.length === 0) return;
  const { line } = sketchOfPoints(subject, points, false);
  marks.path(
    linePoints(line).map((at) => vectorOfSpot({ at, y: points[0]!.y })),
    LINE * reach,
    MARK.white,
  );
  for (const [index, point] of tools.points.value.entries())
    drawDot(marks, vectorOfSpot(point), KNOT * reach, index === 0 ? MARK.gold : MARK.white);
}

export function drawShapeMarkers(marks: Marks, tools: ToolState, preview: Preview): void {
  const [{ hole, shapes, shape, issues }, brush, reach] = [tools.doc, tools.brush.value, tools.reach.value];
  const drawn = drawableHole(hole);
  // A shape that cannot be built is still there to be mended.
  for (const list of drawn === hole ? [] : (['greens', 'lanes', 'patches', 'walls'] as const)) {
    for (const each of listedShapes(hole, list))
      if (!(drawn[list] as readonly unknown[]).includes(each.value))
        drawShape(marks, hole, each, reach, MARK.red);
  }
  for (const issue of issues) {
    const at = issue.at && vectorOfSpot({ at: issue.at, y: standingHeight(hole, issue.at) });
    if (at) marks.ring(at, 1.3 * reach, 1.3 * LINE * reach, isWarning(issue) ? MARK.gold : MARK.red);
  }
  for (const piece of brush.type === 'wire' ? listedShapes(hole, 'pieces') : [])
    if (brush.type === 'wire' && canWire(brush.from, piece.value))
      drawShape(marks, hole, piece, reach, MARK.blue);
  for (const each of shapes) drawShape(marks, hole, each, reach, MARK.gold);
  for (const each of preview.shapes ?? []) drawShape(marks, hole, each, reach, MARK.white);
  if (shape && brush.type === 'select') drawHandles(marks, tools, shape);
  drawLineInHand(marks, tools);
}

/** Returns false, having drawn nothing, if the cursor is on the grid. */
export function drawFreeCursor(
  marks: Marks,
  tools: ToolState,
  cursor: GridCursor,
  preview: Preview,
): boolean {
  const [{ hole, grid, dragging }, brush, reach, sight] = [
    tools.doc,
    tools.brush.value,
    tools.reach.value,
    sightOf(cursor),
  ];
  const isLoose = subjectOf(brush) || preview.free || brush.type === 'coin' || brush.type === 'sculpt';
  if (!isLoose && (isGridOnly(hole) || preview.ghost.length > 0)) return false;
  const spot = isLoose && brush.type !== 'sculpt' ? snappedSpot(tools, cursor) : spotAlong(hole, sight);
  const pointed = isLoose || dragging.value ? undefined : shapeAlong(hole, sight, reach);
  const rail = brush.type === 'side' && railAt(tools, cursor);
  if (!isLoose && !pointed && !rail && !dragging.value && grid.at(cursor.cell)) return false;
  const colour = preview.refused || brush.type === 'erase' ? MARK.red : MARK.white;
  if (rail) marks.path(traceEdge(hole, rail).map(vectorOfSpot), 0.14, MARK.gold);
  else if (hasRadius(tools)) {
    const radius = tools.radius.value / (brush.type === 'paint' ? 2 : 1);
    marks.disc(vectorOfSpot(spot), radius, MARK.white, 0.12);
    marks.ring(vectorOfSpot(spot), radius, 0.7 * LINE * reach, MARK.white);
  } else if (brush.type === 'wire' && wireOffGrid(tools, brush, cursor))
    marks.arc(footOf(hole, brush.from), vectorOfSpot(spot), colour);
  else if (
    pointed &&
    /^(erase|pick|select)$/.test(brush.type) &&
    !tools.doc.shapes.some(({ value }) => value === pointed.value)
  )
    drawShape(marks, hole, pointed, 0.6 * reach, colour);
  // A mouse has its own pointer, except where it snaps.
  if (isLoose || !sight.lean) drawDot(marks, vectorOfSpot(spot), 0.28 * reach, colour);
  return true;
}
