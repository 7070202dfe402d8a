import type { MessageDescriptor } from '@lingui/core';
import {
  ArrowDownToLine,
  ArrowUpFromLine,
  Ban,
  Blend,
  BrickWall,
  Check,
  CircleDashed,
  CircleDot,
  ClipboardPaste,
  FileUp,
  FlipHorizontal2,
  Lasso,
  Layers2,
  type LucideIcon,
  Spline,
  WandSparkles,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { perform } from '#editor/controls/commands.ts';
import { describeRefusal, shapeKindName } from '#editor/messages.ts';
import { finishPoints } from '#editor/tools/drawing.ts';
import { autoWire, hasRadius, resizeBrush } from '#editor/tools/selection.ts';
import { BRUSH_RADII, type ToolState } from '#editor/tools/tool-state.ts';
import { surfaceName, tileName } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { knotLineOf } from '#sim/golf/edit/shapes/knots.ts';
import { SCULPT_MODES, type SculptMode } from '#sim/golf/edit/shapes/sculpt.ts';
import { SKETCH_KINDS, type SketchKind, takesPath } from '#sim/golf/edit/shapes/sketch.ts';
import { defaultPartner, type PartnerKind } from '#sim/golf/edit/wires.ts';
import { Hint } from '#ui/hint.tsx';
import { TurnButton } from './bars.tsx';
import { type KeyedPanelProps, type PanelProps, ToolButton } from './parts.tsx';

type Device = 'keyboard' | 'touch' | 'gamepad';

/** What a press does, as each device words it. */
const PRESS_ADVICE = {
  place: {
    keyboard: /*i18n*/ {
      id: 'Click to place the {piece}',
      comment: 'Here and below, {piece} and {other} are names of pieces, of any gender and never inflected.',
    },
    touch: /*i18n*/ { id: 'Tap to place the {piece}' },
    gamepad: /*i18n*/ { id: 'Press {button} to place the {piece}' },
  },
  move: {
    keyboard: /*i18n*/ { id: 'Click to move the {piece}' },
    touch: /*i18n*/ { id: 'Tap to move the {piece}' },
    gamepad: /*i18n*/ { id: 'Press {button} to move the {piece}' },
  },
  erase: {
    keyboard: /*i18n*/ { id: 'Click or drag to erase' },
    touch: /*i18n*/ { id: 'Tap or drag to erase' },
    gamepad: /*i18n*/ { id: 'Press {button} or drag to erase' },
  },
  side: {
    keyboard: /*i18n*/ { id: 'Click by an edge to open or close it' },
    touch: /*i18n*/ { id: 'Tap by an edge to open or close it' },
    gamepad: /*i18n*/ { id: 'Press {button} by an edge to open or close it' },
  },
  pick: {
    keyboard: /*i18n*/ { id: 'Click a piece to take one like it' },
    touch: /*i18n*/ { id: 'Tap a piece to take one like it' },
    gamepad: /*i18n*/ { id: 'Press {button} on a piece to take one like it' },
  },
  put: {
    keyboard: /*i18n*/ { id: 'Click to place it' },
    touch: /*i18n*/ { id: 'Tap to place it' },
    gamepad: /*i18n*/ { id: 'Press {button} to place it' },
  },
  stamp: {
    keyboard: /*i18n*/ { id: 'Click to paste' },
    touch: /*i18n*/ { id: 'Tap to paste' },
    gamepad: /*i18n*/ { id: 'Press {button} to paste' },
  },
} satisfies Record<string, Record<Device, MessageDescriptor>>;

const WIRING_ADVICE: Readonly<Record<PartnerKind, MessageDescriptor>> = {
  plate: /*i18n*/ { id: 'Where is its switch?' },
  gate: /*i18n*/ { id: 'Where is its gate or mover?' },
  key: /*i18n*/ { id: 'Where is its key?' },
  lock: /*i18n*/ { id: 'Where is its lock?' },
  portal: /*i18n*/ { id: 'Where is its twin?' },
  outlet: /*i18n*/ { id: 'Where is its outlet?' },
  pipe: /*i18n*/ { id: 'Where is its pipe?' },
};

const DRAWING_ADVICE: Readonly<Record<SketchKind, MessageDescriptor>> = {
  greens: /*i18n*/ { id: 'Draw round a green, or mark its corners' },
  lanes: /*i18n*/ { id: 'Draw along the middle of a lane' },
  walls: /*i18n*/ { id: 'Draw a wall on a floor' },
  islands: /*i18n*/ { id: 'Draw round an island in a green' },
  terraces: /*i18n*/ { id: 'Draw round a terrace on a green' },
};

const SKETCH_ICONS: Readonly<Record<SketchKind, LucideIcon>> = {
  greens: Lasso,
  lanes: Spline,
  walls: BrickWall,
  islands: CircleDot,
  terraces: Layers2,
};

const SCULPT_BUTTONS: Readonly<Record<SculptMode, readonly [LucideIcon, MessageDescriptor]>> = {
  raise: [ArrowUpFromLine, /*i18n*/ { id: 'Raise', comment: 'A verb.' }],
  lower: [ArrowDownToLine, /*i18n*/ { id: 'Lower', comment: 'A verb.' }],
  smooth: [Blend, /*i18n*/ { id: 'sculpt.smooth', message: 'Smooth', comment: 'A verb: even out hills.' }],
};

function adviceFor(tools: ToolState, device: Device, button: string): string | undefined {
  const brush = tools.brush.value;
  if (tools.points.value.length > 0) return i18n._('Mark the next point');
  switch (brush.type) {
    case 'piece': {
      const kind = brush.piece.tile as TileName;
      if (takesPath(brush.piece)) return i18n._('Draw the path of the {piece}', { piece: tileName(kind) });
      if (kind === 'floor') return i18n._('Drag to lay a lane. Drag the cup to extend it');
      const advice = PRESS_ADVICE[kind === 'tee' || kind === 'cup' ? 'move' : 'place'][device];
      return i18n._(advice.id, { button, piece: tileName(kind) });
    }
    case 'wire':
      return i18n._(WIRING_ADVICE[defaultPartner(brush.from)!]);
    case 'select':
      return tools.doc.shape && knotLineOf(tools.doc.shape).knots.length > 1
        ? i18n._('Drag a point to move it, or a + to add one')
        : i18n._('Drag a box to select, or a piece to move it');
    case 'draw':
      return i18n._(DRAWING_ADVICE[brush.list]);
    case 'sculpt':
      return i18n._('Brush over a green, or hold still');
    case 'coin':
    case 'prop':
      return i18n._(PRESS_ADVICE.put[device].id, { button });
    case 'pan':
      return i18n._('Drag to move the view');
    case 'paint':
      return undefined;
    default:
      return i18n._(PRESS_ADVICE[brush.type][device].id, { button });
  }
}

function Surfaces({ editor: { tools } }: PanelProps): VNode {
  const brush = tools.brush.value;
  return (
    <>
      {SURFACES.map((surface) => (
        <button
          key={surface}
          type="button"
          class="ed-tool"
          aria-pressed={brush.type === 'paint' && brush.surface === surface}
          onClick={() => tools.setBrush({ type: 'paint', surface })}
        >
          <i class="ed-surface" data-surface={surface} />
          <small>{surfaceName(surface)}</small>
        </button>
      ))}
    </>
  );
}

/** What the drawing and sculpting tools can make. */
function Modes({ editor }: PanelProps): VNode | null {
  const { tools } = editor;
  const brush = tools.brush.value;
  if (brush.type === 'sculpt') {
    return (
      <>
        {SCULPT_MODES.map((mode) => (
          <ToolButton
            key={mode}
            icon={SCULPT_BUTTONS[mode][0]}
            label={i18n._(SCULPT_BUTTONS[mode][1])}
            pressed={mode === brush.mode}
            onClick={() => tools.setBrush({ type: 'sculpt', mode })}
          />
        ))}
      </>
    );
  }
  if (brush.type !== 'draw' || tools.points.value.length > 0) return null;
  return (
    <>
      {SKETCH_KINDS.map((list) => (
        <ToolButton
          key={list}
          icon={SKETCH_ICONS[list]}
          label={shapeKindName(list)}
          pressed={list === brush.list}
          onClick={() => tools.setBrush({ type: 'draw', list })}
        />
      ))}
      <ToolButton
        icon={FileUp}
        label={i18n._({ id: 'SVG', comment: 'Import a drawing.' })}
        onClick={() => editor.showDialog('svg')}
      />
    </>
  );
}

/** One line on what a press will do, or why it will not, with the buttons that suit the brush. */
export function ToolHint(props: KeyedPanelProps): VNode {
  const { editor, actions } = props;
  const { tools, services } = editor;
  const brush = tools.brush.value;
  const { type } = brush;
  const refused = tools.refusal.value ?? editor.preview.value.refused;
  const words = refused
    ? describeRefusal(refused)
    : adviceFor(tools, services.input.device.value, actions.label('press'));
  const isMarking = tools.points.value.length > 0;
  const turns =
    type === 'stamp' ||
    type === 'prop' ||
    (type === 'piece' && !['floor', 'cup'].includes(brush.piece.tile) && !takesPath(brush.piece));
  return (
    <Hint class={type === 'wire' ? 'ed-hint ed-wiring' : `ed-hint ed-${type}-hint`} tone={refused && 'bad'}>
      {refused && <Ban size={18} />}
      {words && <p role="status">{words}</p>}
      {type === 'paint' && <Surfaces editor={editor} />}
      <Modes editor={editor} />
      {hasRadius(tools) && (
        <ToolButton
          icon={CircleDashed}
          label={i18n._('Size {share, number, percent}', { share: tools.radius.value / BRUSH_RADII[1] })}
          onClick={() => resizeBrush(tools, 1)}
        />
      )}
      {isMarking && <ToolButton icon={Check} label={i18n._('Done')} onClick={() => finishPoints(tools)} />}
      {turns && <TurnButton {...props} />}
      {type === 'stamp' && (
        <ToolButton
          icon={FlipHorizontal2}
          label={i18n._('Mirror')}
          onClick={() => perform(editor, 'mirror')}
        />
      )}
      {type === 'select' && tools.clipboard.value && (
        <ToolButton icon={ClipboardPaste} label={i18n._('Paste')} onClick={() => perform(editor, 'paste')} />
      )}
      {type === 'wire' && (
        <ToolButton
          icon={WandSparkles}
          label={i18n._('Auto')}
          shortcut={actions.label('wire')}
          onClick={() => autoWire(tools)}
        />
      )}
      {(type === 'wire' || type === 'stamp' || isMarking) && (
        <ToolButton icon={X} label={i18n._('Cancel')} onClick={() => perform(editor, 'putDown')} />
      )}
    </Hint>
  );
}
