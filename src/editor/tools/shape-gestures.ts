// What a press, a drag and a release do with each brush, off the grid.
import type { FloorSurface, Hole } from '#sim/golf/course/course.ts';
import { between, planDistance } from '#sim/golf/course/shapes/curve.ts';
import { wireToSpot } from '#sim/golf/edit/auto-wire.ts';
import { entryAt } from '#sim/golf/edit/place.ts';
import { editShapes } from '#sim/golf/edit/shapes/check.ts';
import { edgeAlong, isEdgeOpen, type ShapeEdge, withEdgeOpen } from '#sim/golf/edit/shapes/edges.ts';
import { type FloorSpot, floorInSight, spotAlong } from '#sim/golf/edit/shapes/floors.ts';
import { areaAlong, handleAlong, shapeAlong, thingAlong } from '#sim/golf/edit/shapes/pick.ts';
import {
  layPieceAt,
  type PieceTemplate,
  placeCoin,
  placeProp,
  templateOf,
  tileLike,
} from '#sim/golf/edit/shapes/pieces.ts';
import { snapPoint } from '#sim/golf/edit/shapes/plan.ts';
import { type EditedShape, isGridOnly, reshaped, sameShape } from '#sim/golf/edit/shapes/refs.ts';
import { type SculptMode, sculpt } from '#sim/golf/edit/shapes/sculpt.ts';
import { paintPatch } from '#sim/golf/edit/shapes/sketch.ts';
import { type EditRefusal, type HoleEdit, isOnGrid, isPieceOnly } from '#sim/golf/edit/tiles.ts';
import { connect } from '#sim/golf/edit/wires.ts';
import { type Brush, type GridCursor, sightOf } from './brush.ts';
import { askForPartner, dragLine, subjectOf } from './drawing.ts';
import { dragBox, dragSelection, type Gesture } from './gestures.ts';
import { dragHandle, dragShapes } from './handles.ts';
import { removeParts } from './selection.ts';
import type { ToolState } from './tool-state.ts';

/** A brush dabs this often, in seconds, and also each time that it has moved this share of its radius. */
const DAB_SECONDS = 0.25;
const DAB_SPACING = 0.35;
/** In one move of the pointer. */
const MOST_DABS = 40;

type PieceBrush = Brush & { type: 'piece' };

function isOnShape(hole: Hole, cursor: GridCursor): boolean {
  return !isGridOnly(hole) && floorInSight(hole, sightOf(cursor))?.shape !== undefined;
}

/** Where something would be put. */
export function snappedSpot(tools: ToolState, cursor: GridCursor): FloorSpot {
  const { at, y } = spotAlong(tools.doc.hole, sightOf(cursor));
  return { at: snapPoint(at, tools.step), y };
}

/** Whether a piece would leave the grid. Beside shapes it does, unless it joins a lane of tiles. */
export function laysFreely(tools: ToolState, { piece }: PieceBrush, cursor: GridCursor): boolean {
  const { hole, grid } = tools.doc;
  if (piece.tile === 'floor') return false;
  if (isPieceOnly(piece) || !tools.snaps.value || isOnShape(hole, cursor)) return true;
  return (
    Boolean(hole.greens?.length || hole.lanes?.length) && !grid.at(cursor.cell) && !entryAt(grid, cursor)
  );
}

export function templateOfBrush({ piece, turns }: PieceBrush): PieceTemplate {
  return { ...templateOf(piece), heading: 90 * turns };
}

/** The rail of a shape that the Rails tool is at. A tile under the cursor comes first. */
export function railAt({ doc: { hole, grid } }: ToolState, cursor: GridCursor): ShapeEdge | undefined {
  return grid.at(cursor.cell) && !isOnShape(hole, cursor) ? undefined : edgeAlong(hole, sightOf(cursor));
}

/** What wiring to the cursor would do, unless it is on the grid. */
export function wireOffGrid(
  tools: ToolState,
  { from }: Brush & { type: 'wire' },
  cursor: GridCursor,
): HoleEdit | EditRefusal | undefined {
  const { hole, grid } = tools.doc;
  const thing = thingAlong(hole, sightOf(cursor), tools.reach.value);
  if (thing?.list === 'pieces') return connect(hole, from, thing.value);
  const isFree =
    isOnShape(hole, cursor) || (!isOnGrid(from) && (grid.at(cursor.cell)?.tile ?? 'floor') === 'floor');
  return isFree ? wireToSpot(hole, from, snappedSpot(tools, cursor)) : undefined;
}

function layFreely(tools: ToolState, brush: PieceBrush, cursor: GridCursor): void {
  const { doc } = tools;
  const [spot, under] = [snappedSpot(tools, cursor), thingAlong(doc.hole, sightOf(cursor), 0)];
  // A second piece in the very place of its like would only be hidden by it.
  const isLaid =
    under?.list === 'pieces' &&
    under.value.tile === brush.piece.tile &&
    planDistance(under.value.position, spot.at) < 0.08;
  if (isLaid) doc.select([], [under]);
  else if (tools.apply(layPieceAt(doc.hole, templateOfBrush(brush), spot))) askForPartner(tools);
}

function dragSculpting(tools: ToolState, mode: SculptMode, start: GridCursor): Gesture {
  const [{ doc }, radius] = [tools, tools.radius.peek()];
  let spot: FloorSpot = spotAlong(doc.hole, sightOf(start));
  // Time and travel both count toward the next dab.
  let [due, hasTouched] = [0, false];
  const dab = ({ at, y }: FloorSpot): void => {
    const floor = floorInSight(doc.hole, { at, y, near: y })?.shape;
    hasTouched ||= floor !== undefined;
    if (floor) tools.apply(sculpt(doc.hole, floor, { mode, at, radius }), gesture);
  };
  const advance = (to: FloorSpot, dabs: number): void => {
    const [from, before] = [spot.at, due];
    [spot, due] = [to, (due + dabs) % 1];
    for (let count = 1; count <= Math.min(before + dabs, MOST_DABS); count++)
      dab({ at: between(from, to.at, (count - before) / dabs), y: to.y });
  };
  const gesture: Gesture = {
    move: (cursor) => {
      const to = spotAlong(doc.hole, sightOf(cursor));
      advance(to, planDistance(spot.at, to.at) / (DAB_SPACING * radius));
    },
    hold: (seconds) => advance(spot, Math.min(1, seconds / DAB_SECONDS)),
    end: () => hasTouched || tools.apply({ refused: { code: 'needs-green' } }),
  };
  dab(spot);
  return gesture;
}

/** A tap on a patch paints all of it again, and green removes it. */
function dragPaint(tools: ToolState, surface: FloorSurface, start: GridCursor): Gesture {
  const { hole } = tools.doc;
  const radius = tools.radius.peek() / 2;
  const pressed = areaAlong(hole, sightOf(start), 0);
  tools.stroke.value = [spotAlong(hole, sightOf(start))];
  return {
    move: (cursor) => {
      const [track, spot] = [tools.stroke.peek(), spotAlong(hole, sightOf(cursor))];
      if (planDistance(spot.at, track.at(-1)!.at) > radius / 3) tools.stroke.value = [...track, spot];
    },
    end: () => {
      const track = tools.stroke.peek();
      if (track.length > 1 || pressed?.list !== 'patches')
        tools.apply(paintPatch(hole, surface, track, radius));
      else if (surface === 'green') removeParts(tools, { tiles: [], shapes: [pressed] });
      else tools.apply(editShapes(hole, [reshaped(pressed, { surface })]));
      tools.doc.select([]);
    },
  };
}

/** A tap erases anything, and a drag only the small things that it passes over. */
function dragShapeEraser(tools: ToolState, pressed: EditedShape, start: GridCursor): Gesture {
  const [{ doc }, reach] = [tools, tools.reach.peek()];
  const { hole } = doc;
  let isDrag = false;
  const eraseAt = (cursor: GridCursor): void => {
    const thing = thingAlong(doc.hole, sightOf(cursor), reach);
    if (thing) removeParts(tools, { tiles: [], shapes: [thing] }, gesture);
  };
  const gesture: Gesture = {
    move: (cursor) => {
      isDrag ||= planDistance(sightOf(cursor).at, sightOf(start).at) > reach;
      if (isDrag) eraseAt(cursor);
    },
    end: () => isDrag || doc.hole !== hole || removeParts(tools, { tiles: [], shapes: [pressed] }),
  };
  eraseAt(start);
  return gesture;
}

function dragRails(tools: ToolState, first: ShapeEdge): Gesture {
  const open = !isEdgeOpen(first);
  const set = (edge: ShapeEdge | undefined): void => {
    if (!edge || isEdgeOpen(edge) === open) return;
    if (tools.apply(editShapes(tools.doc.hole, [withEdgeOpen(edge, open)]), gesture)) tools.playSound('move');
    tools.doc.select([]);
  };
  const gesture: Gesture = { move: (cursor) => set(railAt(tools, cursor)) };
  set(first);
  return gesture;
}

/** A floor moves only once it is selected, so that a drag across it can draw a box. */
function dragSelect(tools: ToolState, start: GridCursor, adding: boolean): Gesture | undefined {
  const [{ doc }, sight, reach] = [tools, sightOf(start), tools.reach.peek()];
  const thing = thingAlong(doc.hole, sight, reach);
  const handle = doc.shape && !adding && handleAlong(doc.hole, doc.shape, sight, reach);
  if (handle) return dragHandle(tools, doc.shape!, handle, start);
  const pressed = thing ?? areaAlong(doc.hole, sight, reach);
  if (!pressed) return undefined;
  const isHeld = doc.shapes.some((shape) => sameShape(shape, pressed));
  if (adding || (!isHeld && (pressed.list === 'greens' || pressed.list === 'lanes')))
    return dragBox(tools, start, adding, pressed);
  if (isHeld && doc.selection.length > 0)
    return dragSelection(tools, { tiles: doc.selection, shapes: doc.shapes }, start);
  return dragShapes(tools, isHeld ? doc.shapes : [pressed], start);
}

function brushLike({ list, value }: EditedShape): Brush {
  if (list === 'pieces') return { type: 'piece', piece: tileLike(templateOf(value)), turns: 0 };
  if (list === 'scenery') return { type: 'prop', prop: value.prop, heading: value.heading ?? 0 };
  if (list === 'coins') return { type: 'coin', gives: value.gives };
  return list === 'patches' ? { type: 'paint', surface: value.surface } : { type: 'draw', list };
}

/** Nothing, if the press belongs to the grid. */
export function beginShapeGesture(tools: ToolState, start: GridCursor, adding: boolean): Gesture | undefined {
  const [{ doc }, brush] = [tools, tools.brush.peek()];
  const subject = subjectOf(brush);
  if (subject) return dragLine(tools, subject, start);
  const pressed = (): EditedShape | undefined => shapeAlong(doc.hole, sightOf(start), tools.reach.peek());
  switch (brush.type) {
    case 'piece':
      return laysFreely(tools, brush, start)
        ? { end: (cursor) => layFreely(tools, tools.brush.peek() as PieceBrush, cursor) }
        : undefined;
    case 'coin':
      return { end: (cursor) => tools.apply(placeCoin(doc.hole, brush.gives, snappedSpot(tools, cursor))) };
    case 'prop':
      return {
        end: (cursor) => {
          const { prop, heading } = tools.brush.peek() as typeof brush;
          tools.apply(placeProp(doc.hole, { prop, heading }, snappedSpot(tools, cursor).at));
        },
      };
    case 'sculpt':
      return dragSculpting(tools, brush.mode, start);
    case 'paint':
      return isOnShape(doc.hole, start) || (doc.hole.greens && !doc.grid.at(start.cell))
        ? dragPaint(tools, brush.surface, start)
        : undefined;
    case 'select':
      return isGridOnly(doc.hole) ? undefined : dragSelect(tools, start, adding);
    case 'erase': {
      const shape = pressed();
      return shape && dragShapeEraser(tools, shape, start);
    }
    case 'side': {
      const edge = railAt(tools, start);
      return edge && dragRails(tools, edge);
    }
    case 'pick': {
      const shape = pressed();
      return shape && { end: () => tools.setBrush(brushLike(shape)) };
    }
    case 'wire':
      return (
        wireOffGrid(tools, brush, start) && {
          end: (cursor) => {
            const result = wireOffGrid(tools, brush, cursor);
            if (result && tools.apply(result)) tools.setBrush(brush.after);
          },
        }
      );
    default:
      return undefined;
  }
}
