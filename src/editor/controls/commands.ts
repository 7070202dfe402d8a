// What each of the editor's actions does.
import type { Editor } from '#editor/editor.ts';
import { pieceBrush, TOOLS, toolBrush } from '#editor/tools/brush.ts';
import {
  autoWire,
  changeLevel,
  mirrorSelection,
  putDown,
  removeTiles,
  startPaste,
  turnBrushOrSelection,
} from '#editor/tools/selection.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import type { Cell } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { inBounds, neighbourCell } from '#sim/golf/edit/footprint.ts';
import { socketOf } from '#sim/golf/edit/wires.ts';
import { type EditorAction, PIECE_ACTIONS } from './bindings.ts';

/** The first step only brings the cursor out, on the selection or the tee. */
export function stepCursor({ tools, doc, camera, gestures }: Editor, onScreen?: CompassSide): void {
  const [now, pinned] = [tools.cursor.peek(), tools.pinned.peek()];
  const side = onScreen ? turnSide(camera.up, onScreen) : (now?.side ?? camera.up);
  const home = (doc.selection[0] ?? doc.grid.tee)?.at ?? [0, 0, 0];
  const [x, level, z] = now && onScreen ? neighbourCell(now.cell, side) : (now?.cell ?? home);
  const column: Cell = [x, now || pinned ? tools.level.peek() : level, z];
  const tile = pinned ? undefined : doc.grid.nearest(column);
  const cell: Cell = [x, tile?.at[1] ?? column[1], z];
  if (!inBounds(cell)) return;
  gestures.point({ cell, pinned, side });
  camera.keepInView(centreOf(cell));
}

/** Steps through the quick bar and then the tools, for a gamepad's shoulder buttons. */
function cycleBrush({ tools }: Editor, by: number): void {
  const [now, bar] = [tools.brush.peek(), tools.quickBar.peek()];
  const cycled = TOOLS.filter((tool) => tool !== 'pan');
  const names: string[] = [...bar, ...cycled];
  const index = Math.max(0, names.indexOf(now.type === 'piece' ? now.piece.tile : now.type));
  tools.setBrush([...bar.map(pieceBrush), ...cycled.map(toolBrush)].at((index + by) % names.length)!);
}

function wire({ tools, doc }: Editor): void {
  const cursor = tools.cursor.peek();
  const tile = [cursor && doc.grid.at(cursor.cell), doc.selection[0]].find(
    (found) => found && socketOf(found),
  );
  if (tools.brush.peek().type === 'wire') autoWire(tools);
  else if (tile) tools.startWiring(tile);
}

/** What a key, a gamepad's button or a button on the screen does. */
export function perform(editor: Editor, action: EditorAction): void {
  const { tools, doc, camera, gestures } = editor;
  const steps: Partial<Record<EditorAction, CompassSide>> = {
    up: 'north',
    right: 'east',
    down: 'south',
    left: 'west',
  };
  const tool = TOOLS.find((name) => name === action);
  const commands: Partial<Record<EditorAction, () => unknown>> = {
    putDown: () => putDown(tools),
    remove: () => removeTiles(tools),
    eraseHere: () => {
      doc.select([]);
      removeTiles(tools);
    },
    turn: () => turnBrushOrSelection(tools),
    mirror: () => mirrorSelection(tools),
    lower: () => changeLevel(tools, -1),
    raise: () => changeLevel(tools, 1),
    previous: () => cycleBrush(editor, -1),
    next: () => cycleBrush(editor, 1),
    palette: () => editor.showDialog('palette'),
    wire: () => wire(editor),
    undo: () => doc.undo(),
    redo: () => doc.redo(),
    copy: () => editor.copy(),
    cut: () => {
      editor.copy();
      removeTiles(tools);
    },
    paste: () => startPaste(tools),
    selectAll: () => {
      tools.setBrush({ type: 'select' });
      doc.select(doc.hole.tiles);
    },
    play: () => editor.play(),
    playHere: () => editor.play(tools.cursor.peek()?.cell ?? doc.selection[0]?.at),
    prove: () => editor.prove(),
    overhead: () => {
      camera.overhead.value = !camera.overhead.peek();
    },
    fit: () => camera.fit(doc.hole.tiles),
  };
  const command = tool ? () => tools.setBrush(toolBrush(tool)) : commands[action];
  const kind = tools.quickBar.peek()[PIECE_ACTIONS.indexOf(action)];
  if (kind) tools.setBrush(pieceBrush(kind));
  else if (steps[action]) stepCursor(editor, steps[action]);
  // During a gesture, Escape cancels it, a piece may be turned, and every other command is ignored.
  else if (!gestures.gesture.peek() || (action === 'turn' && !gestures.gesture.peek()!.move)) command?.();
  else if (action === 'putDown') gestures.abandon();
}
