// What a press, a drag and a release do with each brush.
import type { Cell, Tile } from '#sim/golf/course/course.ts';
import { moveTiles, paste, pivotOf } from '#sim/golf/edit/arrange.ts';
import { wireTo } from '#sim/golf/edit/auto-wire.ts';
import { boxAround, neighbourCell, offsetBetween, sameColumn } from '#sim/golf/edit/footprint.ts';
import { LaneDrag, stepsBetween, withSide } from '#sim/golf/edit/lane.ts';
import { place } from '#sim/golf/edit/place.ts';
import { replace } from '#sim/golf/edit/replace.ts';
import { withFields } from '#sim/golf/edit/tiles.ts';
import { isUnwired } from '#sim/golf/edit/wires.ts';
import type { Brush, GridCursor } from './brush.ts';
import { removeTiles } from './selection.ts';
import type { ToolState } from './tool-state.ts';

/** One press, drag and release. It is the undo group of its own changes, so it is one step and can be cancelled. */
export interface Gesture {
  /** If set, the pointer is followed on the plane of this level, whatever lies under it. */
  readonly level?: number;
  move?(cursor: GridCursor): void;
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
  if (isUnwired(result.hole.tiles, tile)) tools.startWiring(tile);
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
    removeTiles(tools, [under]);
  };
  return erasing;
}

function dragSelection(tools: ToolState, tiles: readonly Tile[], start: GridCursor): Gesture {
  const { doc } = tools;
  const { grid } = doc;
  let last = start.cell;
  doc.select(tiles);
  const gesture: Gesture = {
    level: start.cell[1],
    move: ({ cell }) => {
      if (sameColumn(cell, last)) return;
      last = cell;
      const [east, , south] = offsetBetween(start.cell, cell);
      if (sameColumn(cell, start.cell)) doc.cancel(gesture);
      else if (tools.apply(moveTiles(grid, tiles, [east, 0, south]), gesture)) tools.playSound('move');
    },
  };
  return gesture;
}

function dragBox(tools: ToolState, start: GridCursor, kept: readonly Tile[]): Gesture {
  const { doc } = tools;
  const under = doc.grid.at(start.cell);
  doc.select(
    under && kept.includes(under)
      ? kept.filter((tile) => tile !== under)
      : [...kept, ...(under ? [under] : [])],
  );
  const column = ([x, level, z]: Cell): { min: Cell; max: Cell } => ({
    min: [x, start.pinned ? level : -Infinity, z],
    max: [x, start.pinned ? level : Infinity, z],
  });
  let last = start.cell;
  return {
    level: start.cell[1],
    move: ({ cell }) => {
      if (sameColumn(cell, last)) return;
      last = cell;
      doc.select([...new Set([...kept, ...doc.grid.within(boxAround([column(start.cell), column(cell)]))])]);
    },
  };
}

/** Where a stamp goes for a cursor: its middle tile under it, at its level. */
export function stampOffset(tiles: readonly Tile[], { cell }: GridCursor): Cell {
  return offsetBetween(pivotOf(tiles), cell);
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
      if (!under || adding || (!held && under.tile === 'floor'))
        return dragBox(tools, start, adding ? doc.selection : []);
      return dragSelection(tools, held ? doc.selection : [under], start);
    }
    case 'pick':
      return { end: () => under && tools.setBrush({ type: 'piece', piece: under, turns: 0 }) };
    case 'stamp':
      return {
        end: (cursor) => {
          const { tiles } = tools.brush.peek() as typeof brush;
          if (tools.apply(paste(doc.grid, tiles, stampOffset(tiles, cursor))))
            tools.setBrush({ type: 'select' });
        },
      };
    case 'wire':
      return {
        end: (cursor) => tools.apply(wireTo(doc.grid, brush.from, cursor)) && tools.setBrush(brush.after),
      };
    case 'pan':
      return {};
  }
}
