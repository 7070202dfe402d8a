// What a press, a drag and a release do with each brush, on the grid.

import type { Cell, PlanPoint, Tile } from '#sim/golf/course/course.ts';
import { planDistance } from '#sim/golf/course/shapes/curve.ts';
import { boxOf } from '#sim/golf/course/shapes/region.ts';
import { type HoleParts, moveParts, paste, pivotOf } from '#sim/golf/edit/arrange.ts';
import { wireTo } from '#sim/golf/edit/auto-wire.ts';
import { boxAround, neighbourCell, offsetBetween, sameColumn } from '#sim/golf/edit/footprint.ts';
import { LaneDrag, stepsBetween, withSide } from '#sim/golf/edit/lane.ts';
import { place } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import {
  boxCorners,
  boxHolds,
  boxMiddle,
  boxOfShapes,
  shapeBox,
  snapPoint,
} from '#sim/golf/edit/shapes/plan.ts';
import {
  type EditedShape,
  everyShape,
  type HoleContents,
  isGridOnly,
  sameShape,
} from '#sim/golf/edit/shapes/refs.ts';
import { placeablesOf, withFields } from '#sim/golf/edit/tiles.ts';
import { isUnwired } from '#sim/golf/edit/wires.ts';
import { type Brush, type GridCursor, sightOf } from './brush.ts';
import { removeParts } from './selection.ts';
import type { ToolState } from './tool-state.ts';

/** One press, drag and release. It is the undo group of its own changes, so it is one step and can be cancelled. */
export interface Gesture {
  /** If set, the pointer is followed on the plane of this level, whatever lies under it. */
  readonly level?: number;
  /** If set, the keys move the cursor by this many metres. */
  readonly step?: number;
  move?(cursor: GridCursor): void;
  /** Each frame while it lasts. */
  hold?(seconds: number): void;
  end?(cursor: GridCursor): void;
}

function layPiece(tools: ToolState, { piece, turns }: Brush & { type: 'piece' }, cursor: GridCursor): void {
  const { doc } = tools;
  const under = doc.grid.at(cursor.cell);
  // Laying a piece on one of the same kind would only reset its options.
  if (under?.tile === piece.tile && turns === 0) {
    doc.select([under]);
    return;
  }
  const { result } = place(doc.grid, piece, cursor, turns);
  if (!tools.apply(result)) return;
  const tile = result.made[0]!;
  if (!cursor.pinned) tools.level.value = tile.at[1];
  if (isUnwired(placeablesOf(result.hole), tile)) tools.startWiring(tile);
}

function dragLane(tools: ToolState, brush: Brush & { type: 'piece' }, start: GridCursor): Gesture {
  const { doc } = tools;
  const { grid } = doc;
  const lane = new LaneDrag(grid, start, brush.piece.surface);
  let dragged = false;
  const show = (): void => {
    if (lane.hole !== doc.hole) tools.playSound('move');
    if (lane.hole === grid.hole) doc.cancel(gesture);
    else doc.setHole(lane.hole, [], gesture);
    if (!start.pinned) tools.level.value = lane.end[1];
  };
  const gesture: Gesture = {
    get level() {
      return lane.end[1];
    },
    move: ({ cell }) => {
      dragged ||= !sameColumn(cell, start.cell);
      lane.drawTo(cell);
      show();
    },
    end: () => {
      const under = grid.at(start.cell);
      if (dragged || lane.hole !== grid.hole) return;
      // A plain click that laid nothing selects the tile that is there, or else shows what is in the way.
      if (under) doc.select([under]);
      else layPiece(tools, brush, start);
    },
  };
  show();
  return gesture;
}

/** Changes every tile that the pointer passes over, however fast it goes. */
function sweep(tools: ToolState, start: GridCursor, change: (tile: Tile) => readonly Tile[]): Gesture {
  const touched = new Set<string>();
  const touch = (cell: Cell, exact: boolean): void => {
    const { grid } = tools.doc;
    const tile = exact ? grid.at(cell) : grid.nearest(cell);
    if (!tile || touched.has(`${cell[0]} ${cell[2]}`)) return;
    touched.add(`${cell[0]} ${cell[2]}`);
    const made = change(tile);
    if (JSON.stringify(made) === JSON.stringify([tile])) return;
    if (tools.apply(replace(grid, [tile], made), gesture)) tools.playSound('move');
    tools.doc.select([]);
  };
  let last = start.cell;
  const gesture: Gesture = {
    move: ({ cell, pinned }) => {
      for (const side of stepsBetween(last, cell).slice(0, -1)) {
        last = neighbourCell(last, side);
        touch(last, pinned === true);
      }
      last = cell;
      touch(cell, true);
    },
  };
  touch(start.cell, true);
  return gesture;
}

/** A click on a piece leaves the lane under it, while a drag erases everything. */
function dragEraser(tools: ToolState, start: GridCursor): Gesture {
  const under = tools.doc.grid.at(start.cell);
  const erasing = sweep(tools, start, () => []);
  const afterFirst = tools.doc.hole;
  erasing.end = () => {
    if (!under || tools.doc.hole !== afterFirst) return;
    tools.doc.cancel(erasing);
    removeParts(tools, { tiles: [under], shapes: [] });
  };
  return erasing;
}

export function dragSelection(tools: ToolState, parts: HoleParts, start: GridCursor): Gesture {
  const { doc } = tools;
  const { grid } = doc;
  let last = start.cell;
  doc.select(parts.tiles, parts.shapes);
  const gesture: Gesture = {
    level: start.cell[1],
    move: ({ cell }) => {
      if (sameColumn(cell, last)) return;
      last = cell;
      const [east, , south] = offsetBetween(start.cell, cell);
      if (sameColumn(cell, start.cell)) doc.cancel(gesture);
      else if (tools.apply(moveParts(grid, parts, [east, 0, south]), gesture)) tools.playSound('move');
    },
  };
  return gesture;
}

function toggled<Item>(
  items: readonly Item[],
  item: Item | undefined,
  isIt: (other: Item) => boolean,
): readonly Item[] {
  return item === undefined
    ? items
    : items.some(isIt)
      ? items.filter((other) => !isIt(other))
      : [...items, item];
}

/** A press selects `pressed`, or else the tile there. A drag selects the tiles that a box touches and the shapes within it. */
export function dragBox(
  tools: ToolState,
  start: GridCursor,
  adding: boolean,
  pressed?: EditedShape,
): Gesture {
  const { doc } = tools;
  const [tiles, shapes] = adding ? [doc.selection, doc.shapes] : [[], []];
  const under = pressed ? undefined : doc.grid.at(start.cell);
  doc.select(
    toggled(tiles, under, (tile) => tile === under),
    toggled(shapes, pressed, (shape) => sameShape(shape, pressed!)),
  );
  const column = ([x, level, z]: Cell): { min: Cell; max: Cell } => ({
    min: [x, start.pinned ? level : -Infinity, z],
    max: [x, start.pinned ? level : Infinity, z],
  });
  const from = sightOf(start);
  let isBox = false;
  return {
    level: start.cell[1],
    move: (cursor) => {
      const { at } = sightOf(cursor);
      isBox ||= isGridOnly(doc.hole)
        ? !sameColumn(cursor.cell, start.cell)
        : planDistance(at, from.at) > tools.reach.peek();
      if (!isBox) return;
      const box = boxOf([from.at, at]);
      const isWithin = (shape: EditedShape): boolean =>
        boxCorners(shapeBox(shape)).every((corner) => boxHolds(box, corner));
      doc.select(
        [...new Set([...tiles, ...doc.grid.within(boxAround([column(start.cell), column(cursor.cell)]))])],
        [
          ...shapes,
          ...everyShape(doc.hole).filter(
            (shape) => isWithin(shape) && !shapes.some((kept) => sameShape(kept, shape)),
          ),
        ],
      );
      const corners: PlanPoint[] = [from.at, [at[0], from.at[1]], at, [from.at[0], at[1]], from.at];
      if (!isGridOnly(doc.hole)) tools.stroke.value = corners.map((corner) => ({ at: corner, y: from.y }));
    },
  };
}

/** Where a stamp goes for a cursor: its middle tile under it, at its level, or without tiles its middle. */
export function stampOffset(contents: HoleContents, cursor: GridCursor): Cell {
  if (contents.tiles.length > 0) return offsetBetween(pivotOf(contents.tiles), cursor.cell);
  const [{ at }, middle] = [sightOf(cursor), boxMiddle(boxOfShapes(everyShape(contents)))];
  const [east, south] = snapPoint([at[0] - middle[0], at[1] - middle[1]], 0.05);
  return [east, 0, south];
}

/** `adding` is Shift: the selection grows. */
export function beginGesture(tools: ToolState, start: GridCursor, adding: boolean): Gesture {
  const { doc } = tools;
  const brush = tools.brush.peek();
  const under = doc.grid.at(start.cell);
  switch (brush.type) {
    case 'piece':
      if (brush.piece.tile === 'floor') return dragLane(tools, brush, start);
      return { end: (cursor) => layPiece(tools, tools.brush.peek() as typeof brush, cursor) };
    case 'erase':
      return dragEraser(tools, start);
    case 'paint':
      return sweep(tools, start, (tile) => [withFields(tile, { surface: brush.surface })]);
    case 'side': {
      const open = !under?.open?.includes(start.side);
      return sweep(tools, start, (tile) => [withSide(tile, start.side, open)]);
    }
    case 'select': {
      const held = under && doc.selection.includes(under);
      if (!under || adding || (!held && under.tile === 'floor')) return dragBox(tools, start, adding);
      return dragSelection(
        tools,
        held ? { tiles: doc.selection, shapes: doc.shapes } : { tiles: [under], shapes: [] },
        start,
      );
    }
    case 'pick':
      return { end: () => under && tools.setBrush({ type: 'piece', piece: under, turns: 0 }) };
    case 'stamp':
      return {
        end: (cursor) => {
          const { contents } = tools.brush.peek() as typeof brush;
          if (tools.apply(paste(doc.grid, contents.tiles, stampOffset(contents, cursor), contents)))
            tools.setBrush({ type: 'select' });
        },
      };
    case 'wire':
      return {
        end: (cursor) => tools.apply(wireTo(doc.grid, brush.from, cursor)) && tools.setBrush(brush.after),
      };
    default:
      return {};
  }
}
