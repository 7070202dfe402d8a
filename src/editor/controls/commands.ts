import type { Editor } from '#editor/editor.ts';
import { pieceBrush, TOOLS, toolBrush } from '#editor/tools/brush.ts';
import {
  changeLevel,
  copySelection,
  mirrorSelection,
  putDown,
  removeTiles,
  takeStamp,
  turnHeld,
  wireByItself,
} from '#editor/tools/selection.ts';
import type { Side } from '#sim/golf/course/compass.ts';
import { turnSide } from '#sim/golf/course/compass.ts';
import type { Cell } from '#sim/golf/course/course.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import { beside, inReach } from '#sim/golf/edit/footprint.ts';
import { socketOf } from '#sim/golf/edit/wires.ts';
import { type EditorAction, PIECE_ACTIONS } from './bindings.ts';

/** The first step only brings the cursor out, on the selection or the tee. */
export function stepCursor({ hand, desk, camera, stroke }: Editor, onScreen?: Side): void {
  const [now, pinned] = [hand.cursor.peek(), hand.pinned.peek()];
  const side = onScreen ? turnSide(camera.up, onScreen) : (now?.side ?? camera.up);
  const home = (desk.selection[0] ?? desk.grid.tee)?.at ?? [0, 0, 0];
  const [x, level, z] = now && onScreen ? beside(now.cell, side) : (now?.cell ?? home);
  const column: Cell = [x, now || pinned ? hand.level.peek() : level, z];
  const tile = pinned ? undefined : desk.grid.nearest(column);
  const cell: Cell = [x, tile?.at[1] ?? column[1], z];
  if (!inReach(cell)) return;
  stroke.point({ cell, pinned, side });
  camera.keepInView(centreOf(cell));
}

/** Along the quick bar and then the tools, for a gamepad's shoulders. */
function cycleBrush({ hand }: Editor, by: number): void {
  const [now, bar] = [hand.brush.peek(), hand.quickBar.peek()];
  const tools = TOOLS.filter((tool) => tool !== 'pan');
  const names: string[] = [...bar, ...tools];
  const index = Math.max(0, names.indexOf(now.type === 'piece' ? now.piece.tile : now.type));
  hand.take([...bar.map(pieceBrush), ...tools.map(toolBrush)].at((index + by) % names.length)!);
}

function wire({ hand, desk }: Editor): void {
  const cursor = hand.cursor.peek();
  const tile = [cursor && desk.grid.at(cursor.cell), desk.selection[0]].find(
    (found) => found && socketOf(found),
  );
  if (hand.brush.peek().type === 'wire') wireByItself(hand);
  else if (tile) hand.startWiring(tile);
}

/** What a key, a gamepad's button or a button on the screen does. */
export function perform(editor: Editor, action: EditorAction): void {
  const { hand, desk, camera, stroke } = editor;
  const steps: Partial<Record<EditorAction, Side>> = {
    up: 'north',
    right: 'east',
    down: 'south',
    left: 'west',
  };
  const tool = TOOLS.find((name) => name === action);
  const commands: Partial<Record<EditorAction, () => unknown>> = {
    putDown: () => putDown(hand),
    remove: () => removeTiles(hand),
    eraseHere: () => {
      desk.select([]);
      removeTiles(hand);
    },
    turn: () => turnHeld(hand),
    mirror: () => mirrorSelection(hand),
    lower: () => changeLevel(hand, -1),
    raise: () => changeLevel(hand, 1),
    previous: () => cycleBrush(editor, -1),
    next: () => cycleBrush(editor, 1),
    palette: () => editor.show('palette'),
    wire: () => wire(editor),
    undo: () => desk.undo(),
    redo: () => desk.redo(),
    copy: () => copySelection(hand),
    cut: () => {
      copySelection(hand);
      removeTiles(hand);
    },
    paste: () => takeStamp(hand),
    selectAll: () => {
      hand.take({ type: 'select' });
      desk.select(desk.hole.tiles);
    },
    play: () => editor.play(),
    playHere: () => editor.play(hand.cursor.peek()?.cell ?? desk.selection[0]?.at),
    prove: () => editor.prove(),
    overhead: () => {
      camera.overhead.value = !camera.overhead.peek();
    },
    fit: () => camera.fit(desk.hole.tiles),
  };
  const command = tool ? () => hand.take(toolBrush(tool)) : commands[action];
  const kind = hand.quickBar.peek()[PIECE_ACTIONS.indexOf(action)];
  if (kind) hand.take(pieceBrush(kind));
  else if (steps[action]) stepCursor(editor, steps[action]);
  // In the middle of a drag, Escape calls it off, and all but a turn of the piece in hand waits.
  else if (!stroke.gesture.peek() || (action === 'turn' && !stroke.gesture.peek()!.move)) command?.();
  else if (action === 'putDown') stroke.abandon();
}
