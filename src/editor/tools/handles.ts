// Dragging shapes and their handles. Each step starts from the hole as it was at the press.
import { roundTo } from '#sim/core/scalar.ts';
import { headingOf, turnBetween } from '#sim/core/trig.ts';
import type { PlanPoint } from '#sim/golf/course/course.ts';
import { planDistance, towards } from '#sim/golf/course/shapes/curve.ts';
import { carry } from '#sim/golf/edit/arrange.ts';
import { editShapes } from '#sim/golf/edit/shapes/check.ts';
import { floorInSight, sightAt } from '#sim/golf/edit/shapes/floors.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { moveShape } from '#sim/golf/edit/shapes/motion.ts';
import { type Handle, knotSpot, pivotOfShape } from '#sim/golf/edit/shapes/pick.ts';
import { floorChoice } from '#sim/golf/edit/shapes/pieces.ts';
import { snapPoint } from '#sim/golf/edit/shapes/plan.ts';
import { insertKnot, moveKnot } from '#sim/golf/edit/shapes/points.ts';
import { type EditedShape, reshaped } from '#sim/golf/edit/shapes/refs.ts';
import type { EditRefusal, HoleEdit } from '#sim/golf/edit/tiles.ts';
import { type GridCursor, sightOf } from './brush.ts';
import type { Gesture } from './gestures.ts';
import type { ToolState } from './tool-state.ts';

/** A finger wobbles as it taps. Within this share of its radius, it has not moved. */
const WOBBLE = 0.25;

interface Drag {
  /** The point that follows the pointer, and the height at which it does. */
  readonly at: PlanPoint;
  readonly y: number;
  /** Rounds the point's new place to a value, which `edit` is given whenever it changes. */
  snap(to: PlanPoint): readonly number[];
  edit(snapped: readonly number[], cursor: GridCursor): HoleEdit | EditRefusal;
}

function follow(tools: ToolState, start: GridCursor, { at, y, snap, edit }: Drag, group = {}): Gesture {
  const grip = sightAt(sightOf(start), y);
  let [last, hasMoved] = [String(snap(at)), false];
  return Object.assign(group, {
    step: tools.step,
    move: (cursor: GridCursor) => {
      const { lean } = sightOf(cursor);
      const now = sightAt(sightOf(cursor), y);
      hasMoved ||= !lean || planDistance(now, grip) > WOBBLE * tools.reach.peek();
      const snapped = snap([at[0] + now[0] - grip[0], at[1] + now[1] - grip[1]]);
      if (!hasMoved || String(snapped) === last) return;
      last = String(snapped);
      tools.apply(edit(snapped, cursor), group);
    },
  });
}

function dragKnot(
  tools: ToolState,
  shape: EditedShape,
  index: number,
  start: GridCursor,
  group?: object,
): Gesture {
  const { hole } = tools.doc;
  const drag: Drag = {
    ...knotSpot(hole, shape, index),
    snap: (to) => snapPoint(to, tools.step),
    edit: (to) => moveKnot(hole, shape, index, to as PlanPoint),
  };
  return follow(tools, start, drag, group);
}

function dragTurn(tools: ToolState, shape: EditedShape, handle: Handle, start: GridCursor): Gesture {
  const [{ grid }, pivot] = [tools.doc, pivotOfShape(shape)];
  const heading = 'position' in shape.value ? (shape.value.heading ?? 0) : 0;
  return follow(tools, start, {
    ...handle,
    snap: (to) => [roundTo(headingOf(...towards(pivot, to)), 1 / tools.turnStep)],
    edit: ([to]) => carry(grid, { tiles: [], shapes: [shape] }, { pivot, turn: turnBetween(heading, to!) }),
  });
}

export function dragHandle(tools: ToolState, shape: EditedShape, handle: Handle, start: GridCursor): Gesture {
  const { doc } = tools;
  if (handle.type === 'turn') return dragTurn(tools, shape, handle, start);
  if (handle.type === 'knot') {
    doc.select([], [shape], handle.index);
    return dragKnot(tools, shape, handle.index, start);
  }
  // Adding a point and dragging it are one step to undo.
  const group = {};
  return tools.apply(insertKnot(doc.hole, shape, handle.index), group)
    ? dragKnot(tools, doc.shape!, doc.knot!, start, group)
    : {};
}

/** A lone piece steps onto whichever floor the pointer is over. */
export function dragShapes(tools: ToolState, shapes: readonly EditedShape[], start: GridCursor): Gesture {
  const { doc } = tools;
  const [{ grid, hole }, first] = [doc, shapes[0]!];
  const { at, y } = knotSpot(hole, first, 0);
  const isPoint = shapes.length === 1 && knotLineOf(first).knots.length === 1;
  doc.select([], shapes);
  return follow(tools, start, {
    // A point snaps to the grid, and anything larger keeps its own offset from it.
    at: isPoint ? at : [0, 0],
    y,
    snap: (to) => snapPoint(to, tools.step),
    edit: ([x, z], cursor) => {
      const offset = isPoint ? ([x! - at[0], 0, z! - at[1]] as const) : ([x!, 0, z!] as const);
      const moved = moveShape(first, { offset });
      const floor =
        isPoint && floorInSight(hole, { at: [x!, z!], y, near: floorInSight(hole, sightOf(cursor))?.y ?? y });
      if (!floor || moved.list !== 'pieces') return carry(grid, { tiles: [], shapes }, { offset });
      return editShapes(hole, [reshaped(moved, { y: floorChoice(hole, floor) })]);
    },
  });
}
