import type { MessageDescriptor } from '@lingui/core';
import { Ban, ClipboardPaste, FlipHorizontal2, WandSparkles, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { perform } from '#editor/controls/commands.ts';
import { describeRefusal } from '#editor/messages.ts';
import type { Brush } from '#editor/tools/brush.ts';
import { autoWire } from '#editor/tools/selection.ts';
import { surfaceName, tileName } from '#golf/text/tiles.ts';
import { i18n } from '#i18n/i18n.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import type { TileName } from '#sim/golf/course/tiles/table.ts';
import { defaultPartner, type PartnerKind } from '#sim/golf/edit/wires.ts';
import { Hint } from '#ui/hint.tsx';
import { TurnButton } from './bars.tsx';
import { type KeyedPanelProps, type PanelProps, ToolButton } from './parts.tsx';

type Device = 'keyboard' | 'touch' | 'gamepad';

/** What a press does, as each device words it. */
const PRESS_ADVICE = {
  place: {
    keyboard: /*i18n*/ { id: 'Click to place the {piece}' },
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

function adviceFor(brush: Brush, device: Device, button: string): string | undefined {
  switch (brush.type) {
    case 'piece': {
      const kind = brush.piece.tile as TileName;
      if (kind === 'floor') return i18n._('Drag to lay a lane. Drag the cup to extend it');
      const advice = PRESS_ADVICE[kind === 'tee' || kind === 'cup' ? 'move' : 'place'][device];
      return i18n._(advice.id, { button, piece: tileName(kind) });
    }
    case 'wire':
      return i18n._(WIRING_ADVICE[defaultPartner(brush.from)!]);
    case 'select':
      return i18n._('Drag a box to select, or a piece to move it');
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

/** One line on what a press will do, or why it will not, with the buttons that suit the brush. */
export function ToolHint(props: KeyedPanelProps): VNode {
  const { editor, actions } = props;
  const { tools, services } = editor;
  const brush = tools.brush.value;
  const { type } = brush;
  const refused = tools.refusal.value ?? editor.preview.value.refused;
  const words = refused
    ? describeRefusal(refused)
    : adviceFor(brush, services.input.device.value, actions.label('press'));
  const turns = type === 'stamp' || (type === 'piece' && !['floor', 'cup'].includes(brush.piece.tile));
  return (
    <Hint class={type === 'wire' ? 'ed-hint ed-wiring' : 'ed-hint'} tone={refused && 'bad'}>
      {refused && <Ban size={18} />}
      {words && <p role="status">{words}</p>}
      {type === 'paint' && <Surfaces editor={editor} />}
      {turns && <TurnButton {...props} />}
      {type === 'stamp' && (
        <ToolButton
          icon={FlipHorizontal2}
          label={i18n._('Mirror')}
          onClick={() => perform(editor, 'mirror')}
        />
      )}
      {type === 'select' && tools.clipboard.value.length > 0 && (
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
      {(type === 'wire' || type === 'stamp') && (
        <ToolButton icon={X} label={i18n._('Cancel')} onClick={() => perform(editor, 'putDown')} />
      )}
    </Hint>
  );
}
