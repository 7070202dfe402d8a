// What each of the editor's actions does.
import type { Editor } from '#editor/editor.ts';
import { pieceBrush, sightOf, TOOLS, toolBrush } from '#editor/tools/brush.ts';
import {
  autoWire,
  changeLevel,
  hasRadius,
  mirrorSelection,
  putDown,
  removeParts,
  removeSelection,
  resizeBrush,
  startPaste,
  turnBrushOrSelection,
} from '#editor/tools/selection.ts';
import type { CompassSide } from '#sim/golf/course/compass.ts';
import { thingAlong } from '#sim/golf/edit/shapes/pick.ts';
import { everyShape } from '#sim/golf/edit/shapes/refs.ts';
import { socketOf } from '#sim/golf/edit/wires.ts';
import { type EditorAction, PIECE_ACTIONS } from './bindings.ts';

import { stepCursor } from './cursor.ts';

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
  const pieces = [cursor && thingAlong(doc.hole, sightOf(cursor), tools.reach.peek()), doc.shape].map(
    (shape) => (shape?.list === 'pieces' ? shape.value : undefined),
  );
  const tile = [pieces[0], cursor && doc.grid.at(cursor.cell), pieces[1], doc.selection[0]].find(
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
  const sculpts = hasRadius(tools);
  const tool = TOOLS.find((name) => name === action);
  const commands: Partial<Record<EditorAction, () => unknown>> = {
    putDown: () => putDown(tools),
    remove: () => removeSelection(tools),
    eraseHere: () => {
      if (doc.knot === undefined) doc.select([]);
      removeSelection(tools);
    },
    turn: () => turnBrushOrSelection(tools),
    mirror: () => mirrorSelection(tools),
    lower: () => (sculpts ? resizeBrush : changeLevel)(tools, -1),
    raise: () => (sculpts ? resizeBrush : changeLevel)(tools, 1),
    snap: () => {
      tools.snaps.value = !tools.snaps.peek();
    },
    previous: () => cycleBrush(editor, -1),
    next: () => cycleBrush(editor, 1),
    palette: () => editor.showDialog('palette'),
    wire: () => wire(editor),
    undo: () => editor.undo(),
    redo: () => doc.redo(),
    copy: () => editor.copy(),
    cut: () => {
      editor.copy();
      removeParts(tools);
    },
    paste: () => startPaste(tools),
    selectAll: () => {
      tools.setBrush({ type: 'select' });
      doc.select(doc.hole.tiles, everyShape(doc.hole));
    },
    play: () => editor.play(),
    playHere: () =>
      editor.play(tools.cursor.peek() ?? (doc.selection[0] && { cell: doc.selection[0].at, side: 'north' })),
    prove: () => editor.prove(),
    overhead: () => {
      camera.overhead.value = !camera.overhead.peek();
    },
    fit: () => camera.fit(doc.hole),
  };
  const command = tool ? () => tools.setTool(tool) : commands[action];
  const kind = tools.quickBar.peek()[PIECE_ACTIONS.indexOf(action)];
  if (kind) tools.setBrush(pieceBrush(kind));
  else if (steps[action]) stepCursor(editor, steps[action]);
  // During a gesture, Escape cancels it, a piece may be turned, and every other command is ignored.
  else if (!gestures.gesture.peek() || (action === 'turn' && !gestures.gesture.peek()!.move)) command?.();
  else if (action === 'putDown') gestures.abandon();
}
