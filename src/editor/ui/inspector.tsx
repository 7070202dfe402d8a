import {
  ArrowDown,
  ArrowUp,
  Cable,
  Copy,
  FlipHorizontal2,
  Play,
  RotateCw,
  SlidersHorizontal,
  Trash2,
  Unplug,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { labelOf } from '#editor/tools/brush.ts';
import {
  copySelection,
  mirrorSelection,
  raiseSelection,
  removeTiles,
  takeStamp,
  turnSelection,
} from '#editor/tools/selection.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { slopeOf } from '#sim/golf/edit/place.ts';
import { disconnect, matesOf, socketOf } from '#sim/golf/edit/wires.ts';
import { Options, optionsOf } from './options.tsx';
import { Knob, type PanelProps, PiecePicture } from './parts.tsx';

/** The share of the screen by which a piece moves out from under its options. */
const CLEARANCE = 0.2;

/** The selection: what can be done to it and, for one piece, its options. On a phone they fold away. */
export function Inspector({ editor }: PanelProps): VNode | null {
  const { desk, hand, stroke } = editor;
  const [unfolded, setUnfolded] = useState(false);
  const { selection } = desk;
  if (selection.length === 0 || hand.brush.value.type === 'wire' || stroke.gesture.value) return null;
  const tile = selection.length === 1 ? selection[0] : undefined;
  const hasOptions = tile && (optionsOf(tile).length > 0 || slopeOf(desk.grid, tile));
  const toggleOptions = (): void => {
    const { size } = editor.services.stage;
    setUnfolded(!unfolded);
    if (unfolded) return;
    // The options cover the bottom of an upright screen, and the right of a wide one.
    editor.camera.goTo(centreOf(tile!.at));
    editor.camera.slide(size.x > size.y ? -CLEARANCE * size.x : 0, size.x > size.y ? 0 : -CLEARANCE * size.y);
  };
  const duplicate = (): void => {
    copySelection(hand);
    takeStamp(hand);
  };
  return (
    <aside class="card ed-inspector" aria-label="Selection" data-unfolded={unfolded}>
      <header>
        {tile && <PiecePicture editor={editor} kind={tile.tile as TileName} />}
        <h2>{tile ? labelOf(tile.tile) : `${selection.length} tiles`}</h2>
        {hasOptions && (
          <Knob icon={SlidersHorizontal} label="Options" pressed={unfolded} onClick={toggleOptions} />
        )}
        {tile && socketOf(tile) && <Knob icon={Cable} label="Wire" onClick={() => hand.startWiring(tile)} />}
        {tile && matesOf(desk.hole.tiles, tile).length > 0 && (
          <Knob icon={Unplug} label="Unwire" onClick={() => hand.apply(disconnect(desk.hole, tile))} />
        )}
        {tile?.tile === 'floor' && (
          <Knob icon={Play} label="From here" onClick={() => editor.play(tile.at)} />
        )}
        <Knob icon={X} label="Done" onClick={() => desk.select([])} />
      </header>
      {hasOptions && <Options editor={editor} tile={tile} />}
      <footer>
        <Knob icon={RotateCw} label="Turn" onClick={() => turnSelection(hand)} />
        <Knob icon={FlipHorizontal2} label="Mirror" onClick={() => mirrorSelection(hand)} />
        <Knob icon={ArrowUp} label="Raise" onClick={() => raiseSelection(hand, 1)} />
        <Knob icon={ArrowDown} label="Lower" onClick={() => raiseSelection(hand, -1)} />
        <Knob icon={Copy} label="Copy" onClick={duplicate} />
        <Knob icon={Trash2} label="Delete" onClick={() => removeTiles(hand)} />
      </footer>
    </aside>
  );
}
