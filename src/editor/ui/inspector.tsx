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
import {
  copySelection,
  mirrorSelection,
  raiseSelection,
  removeTiles,
  startPaste,
  turnSelection,
} from '#editor/tools/selection.ts';
import { tileName } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { slopeOf } from '#sim/golf/edit/place.ts';
import { disconnect, partnersOf, socketOf } from '#sim/golf/edit/wires.ts';
import { OptionControls, optionsOf } from './options.tsx';
import { type PanelProps, PiecePicture, ToolButton } from './parts.tsx';

/** The share of the screen by which the view pans, so that the options do not cover their piece. */
const CLEARANCE = 0.2;

/** The selection: what can be done to it and, for one piece, its options. On a phone they fold away. */
export function TileInspector({ editor }: PanelProps): VNode | null {
  const { doc, tools, gestures } = editor;
  const [unfolded, setUnfolded] = useState(false);
  const { selection } = doc;
  if (selection.length === 0 || tools.brush.value.type === 'wire' || gestures.gesture.value) return null;
  const tile = selection.length === 1 ? selection[0] : undefined;
  const hasOptions = tile && (optionsOf(tile).length > 0 || slopeOf(doc.grid, tile));
  const toggleOptions = (): void => {
    const { size } = editor.services.stage;
    setUnfolded(!unfolded);
    if (unfolded) return;
    // The options cover the bottom of an upright screen, and the right of a wide one.
    editor.camera.goTo(centreOf(tile!.at));
    editor.camera.slide(size.x > size.y ? -CLEARANCE * size.x : 0, size.x > size.y ? 0 : -CLEARANCE * size.y);
  };
  const duplicate = (): void => {
    copySelection(tools);
    startPaste(tools);
  };
  return (
    <aside class="card ed-inspector" aria-label={i18n._('Selection')} data-unfolded={unfolded}>
      <header>
        {tile && <PiecePicture editor={editor} kind={tile.tile as TileName} />}
        <h2>
          {tile
            ? tileName(tile.tile as TileName)
            : i18n._('{count, plural, one {# tile} other {# tiles}}', { count: selection.length })}
        </h2>
        {hasOptions && (
          <ToolButton
            class="ed-unfold"
            icon={SlidersHorizontal}
            label={i18n._('Options')}
            pressed={unfolded}
            onClick={toggleOptions}
          />
        )}
        {tile && socketOf(tile) && (
          <ToolButton icon={Cable} label={i18n._('Wire')} onClick={() => tools.startWiring(tile)} />
        )}
        {tile && partnersOf(doc.hole.tiles, tile).length > 0 && (
          <ToolButton
            icon={Unplug}
            label={i18n._('Unwire')}
            onClick={() => tools.apply(disconnect(doc.hole, tile))}
          />
        )}
        {tile?.tile === 'floor' && (
          <ToolButton icon={Play} label={i18n._('From here')} onClick={() => editor.play(tile.at)} />
        )}
        <ToolButton icon={X} label={i18n._('Done')} onClick={() => doc.select([])} />
      </header>
      {hasOptions && <OptionControls editor={editor} tile={tile} />}
      <footer>
        <ToolButton
          icon={RotateCw}
          label={i18n._({ id: 'editor.turn', message: 'Turn' })}
          onClick={() => turnSelection(tools)}
        />
        <ToolButton icon={FlipHorizontal2} label={i18n._('Mirror')} onClick={() => mirrorSelection(tools)} />
        <ToolButton icon={ArrowUp} label={i18n._('Raise')} onClick={() => raiseSelection(tools, 1)} />
        <ToolButton icon={ArrowDown} label={i18n._('Lower')} onClick={() => raiseSelection(tools, -1)} />
        <ToolButton icon={Copy} label={i18n._('Copy')} onClick={duplicate} />
        <ToolButton once icon={Trash2} label={i18n._('Delete')} onClick={() => removeTiles(tools)} />
      </footer>
    </aside>
  );
}
