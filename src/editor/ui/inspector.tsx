import {
  ArrowDown,
  ArrowUp,
  Cable,
  Copy,
  Flag,
  FlipHorizontal2,
  Play,
  Plus,
  RotateCw,
  SlidersHorizontal,
  Trash2,
  Triangle,
  Unplug,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CourseDocument } from '#editor/document.ts';
import { shapeName } from '#editor/messages.ts';
import {
  copySelection,
  knotRises,
  mirrorSelection,
  raiseSelection,
  removeSelection,
  startPaste,
  turnSelection,
} from '#editor/tools/selection.ts';
import { vectorOfSpot } from '#editor/view/shape-markers.ts';
import { tileName } from '#golf/text/tiles.ts';
import { kitProp } from '#golf/view/scenery/hole-props.ts';
import { i18n } from '#i18n/i18n.ts';
import { centreOf } from '#sim/golf/course/placement.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { slopeOf } from '#sim/golf/edit/place.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { knotSpot, pivotOfShape } from '#sim/golf/edit/shapes/pick.ts';
import { moveEndsTo } from '#sim/golf/edit/shapes/pieces.ts';
import { insertKnot, isKnotSharp, setKnotSharp } from '#sim/golf/edit/shapes/points.ts';
import type { EditedShape } from '#sim/golf/edit/shapes/refs.ts';
import { placeablesOf } from '#sim/golf/edit/tiles.ts';
import { disconnect, partnersOf, socketOf } from '#sim/golf/edit/wires.ts';
import { OptionControls, optionsOf } from './options.tsx';
import { type PanelProps, PiecePicture, ToolButton } from './parts.tsx';
import { ShapeOptions } from './shape-options.tsx';

/** The share of the screen by which the view pans, so that the options do not cover their piece. */
const CLEARANCE = 0.2;

function titleOf({ selection: [tile], shape, knot, shapes, selectedCount: count }: CourseDocument): string {
  if (shape)
    return knot === undefined ? shapeName(shape) : i18n._('Point {number, number}', { number: knot + 1 });
  if (shapes.length > 0) return i18n._('{count, plural, one {# thing} other {# things}}', { count });
  return count === 1
    ? tileName(tile!.tile as TileName)
    : i18n._('{count, plural, one {# tile} other {# tiles}}', { count });
}

function pictureFor({ list, value }: EditedShape): string | undefined {
  if (list === 'scenery') return kitProp(value.prop) && value.prop;
  return list === 'pieces' ? value.tile : list === 'coins' ? (value.gives ?? 'score') : undefined;
}

function Actions({ editor: { doc, tools } }: PanelProps): VNode {
  const { hole, shape, knot } = doc;
  const isPoint = shape !== undefined && knot !== undefined;
  const isInGreen = shape?.green !== undefined;
  const rises = isPoint ? knotRises(tools) : !shape || /^(greens|lanes|terraces)$/.test(shape.list);
  const duplicate = (): void => {
    copySelection(tools);
    startPaste(tools);
  };
  return (
    <footer>
      {isPoint && 'outline' in shape.value && (
        <ToolButton
          icon={Triangle}
          label={i18n._({
            id: 'point.corner',
            message: 'Sharp',
            comment: 'The outline has a corner at this point.',
          })}
          pressed={isKnotSharp(shape, knot)}
          onClick={() => tools.apply(setKnotSharp(hole, shape, knot, !isKnotSharp(shape, knot)))}
        />
      )}
      {isPoint && (
        <ToolButton
          icon={Plus}
          label={i18n._('Add point')}
          onClick={() =>
            tools.apply(
              insertKnot(
                hole,
                shape,
                Math.min(knot, knotLineOf(shape).knots.length - (knotLineOf(shape).closed ? 1 : 2)),
              ),
            )
          }
        />
      )}
      {!isPoint && (
        <ToolButton
          icon={RotateCw}
          label={i18n._({ id: 'editor.turn', message: 'Turn' })}
          onClick={() => turnSelection(tools)}
        />
      )}
      {!isPoint && (
        <ToolButton icon={FlipHorizontal2} label={i18n._('Mirror')} onClick={() => mirrorSelection(tools)} />
      )}
      {rises && (
        <ToolButton icon={ArrowUp} label={i18n._('Raise')} onClick={() => raiseSelection(tools, 1)} />
      )}
      {rises && (
        <ToolButton icon={ArrowDown} label={i18n._('Lower')} onClick={() => raiseSelection(tools, -1)} />
      )}
      {!isPoint && !isInGreen && (
        <ToolButton icon={Copy} label={i18n._({ id: 'Copy', comment: 'A verb.' })} onClick={duplicate} />
      )}
      <ToolButton once icon={Trash2} label={i18n._('Delete')} onClick={() => removeSelection(tools)} />
    </footer>
  );
}

/** The selection: what can be done to it and, for one thing, its options. On a phone they fold away. */
export function SelectionInspector({ editor }: PanelProps): VNode | null {
  const { doc, tools, gestures } = editor;
  const [unfolded, setUnfolded] = useState(false);
  const { hole, selectedCount, shape, knot } = doc;
  if (selectedCount === 0 || tools.brush.value.type === 'wire' || gestures.gesture.value) return null;
  const tile = selectedCount === 1 ? doc.selection[0] : undefined;
  const whole = knot === undefined ? shape : undefined;
  const item = whole?.list === 'pieces' ? whole.value : tile;
  const picture = tile?.tile ?? (whole && pictureFor(whole));
  const isShapes = doc.selection.length === 0;
  const hasOptions = isShapes || (tile && (optionsOf(tile).length > 0 || slopeOf(doc.grid, tile)));
  const toggleOptions = (): void => {
    const { size } = editor.services.stage;
    setUnfolded(!unfolded);
    if (unfolded) return;
    // The options cover the bottom of an upright screen, and the right of a wide one.
    const spot = isShapes && knotSpot(hole, doc.shapes[0]!, knot ?? 0);
    editor.camera.goTo(
      spot ? vectorOfSpot({ ...spot, at: whole ? pivotOfShape(whole) : spot.at }) : centreOf(tile!.at),
    );
    editor.camera.slide(size.x > size.y ? -CLEARANCE * size.x : 0, size.x > size.y ? 0 : -CLEARANCE * size.y);
  };
  return (
    <aside class="card ed-inspector" aria-label={i18n._('Selection')} data-unfolded={unfolded}>
      <header>
        {picture && <PiecePicture editor={editor} kind={picture} />}
        <h2>{titleOf(doc)}</h2>
        {hasOptions && (
          <ToolButton
            class="ed-unfold"
            icon={SlidersHorizontal}
            label={i18n._('Options')}
            pressed={unfolded}
            onClick={toggleOptions}
          />
        )}
        {item && socketOf(item) && (
          <ToolButton icon={Cable} label={i18n._('Wire')} onClick={() => tools.startWiring(item)} />
        )}
        {item && partnersOf(placeablesOf(hole), item).length > 0 && (
          <ToolButton
            icon={Unplug}
            label={i18n._({ id: 'Unwire', comment: 'Disconnect a switch.' })}
            onClick={() => tools.apply(disconnect(hole, item))}
          />
        )}
        {tile?.tile === 'floor' && (
          <ToolButton
            icon={Play}
            label={i18n._({ id: 'From here', comment: 'Play from here.' })}
            onClick={() => editor.play({ cell: tile.at, side: 'north' })}
          />
        )}
        {(whole?.list === 'greens' || whole?.list === 'lanes') && (
          <ToolButton
            icon={Flag}
            label={i18n._({ id: 'Tee and cup', comment: 'Move both onto this green.' })}
            onClick={() => tools.apply(moveEndsTo(hole, whole))}
          />
        )}
        <ToolButton
          icon={X}
          label={i18n._('Done')}
          onClick={() => doc.select([], knot === undefined ? [] : doc.shapes)}
        />
      </header>
      {hasOptions && (
        <div class="ed-options">
          {item && <OptionControls editor={editor} tile={item} />}
          {isShapes && <ShapeOptions editor={editor} />}
        </div>
      )}
      <Actions editor={editor} />
    </aside>
  );
}
