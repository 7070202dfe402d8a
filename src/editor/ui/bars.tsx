// The editor's three toolbars: tools, level and view, and the quick bar of pieces.

import type { MessageDescriptor } from '@lingui/core';
import {
  ChevronDown,
  ChevronUp,
  CircleQuestionMark,
  Eraser,
  Fence,
  Hand,
  LayoutGrid,
  type LucideIcon,
  Magnet,
  Map as MapIcon,
  Mountain,
  MousePointer2,
  Paintbrush,
  PenTool,
  Pipette,
  RotateCw,
  Scan,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { type EditorAction, PIECE_ACTIONS } from '#editor/controls/bindings.ts';
import { perform } from '#editor/controls/commands.ts';
import { pieceBrush, TOOLS, type Tool } from '#editor/tools/brush.ts';
import { tileName } from '#golf/text/tiles.ts';
import { formatNumber } from '#i18n/format.ts';
import { i18n } from '#i18n/i18n.ts';
import { isGridOnly } from '#sim/golf/edit/shapes/refs.ts';
import { type KeyedPanelProps, PiecePicture, ToolButton } from './parts.tsx';

const TOOL_BUTTONS: Readonly<Record<Tool, readonly [LucideIcon, MessageDescriptor]>> = {
  select: [MousePointer2, /*i18n*/ { id: 'editor.select', message: 'Select' }],
  erase: [Eraser, /*i18n*/ { id: 'Erase' }],
  draw: [
    PenTool,
    /*i18n*/ { id: 'editor.draw', message: 'Draw', comment: 'A verb: sketch a green or a lane.' },
  ],
  sculpt: [Mountain, /*i18n*/ { id: 'Sculpt', comment: 'A verb: raise and lower a green.' }],
  paint: [
    Paintbrush,
    /*i18n*/ { id: 'editor.paint', message: 'Paint', comment: 'A verb: cover with sand, ice or water.' },
  ],
  side: [Fence, /*i18n*/ { id: 'Rails', comment: 'The low walls along a lane.' }],
  pick: [Pipette, /*i18n*/ { id: 'editor.pick', message: 'Pick', comment: 'The eyedropper tool.' }],
  pan: [Hand, /*i18n*/ { id: 'Pan', comment: 'A verb: move the view.' }],
};

function actionButton(
  { editor, actions }: KeyedPanelProps,
  action: EditorAction,
  icon: LucideIcon,
  label: MessageDescriptor,
  pressed?: boolean,
): VNode {
  return (
    <ToolButton
      key={action}
      icon={icon}
      label={i18n._(label)}
      shortcut={actions.label(action)}
      pressed={pressed}
      onClick={() => perform(editor, action)}
    />
  );
}

export function ToolBar(props: KeyedPanelProps): VNode {
  const { type } = props.editor.tools.brush.value;
  return (
    <div class="card ed-tools" role="toolbar" aria-label={i18n._('Tools')}>
      {TOOLS.filter((tool) => tool !== 'draw').map((tool) =>
        actionButton(props, tool, ...TOOL_BUTTONS[tool], tool === type),
      )}
    </div>
  );
}

export function ViewBar(props: KeyedPanelProps): VNode {
  const { editor } = props;
  const { tools, camera } = editor;
  const pinned = tools.pinned.value;
  const level = i18n._({ id: 'editor.level', message: 'Level' });
  const togglePin = (): void => {
    tools.pinned.value = !pinned;
  };
  return (
    <div class="ed-views">
      <div class="card ed-levels" role="toolbar" aria-label={level}>
        {actionButton(
          props,
          'raise',
          ChevronUp,
          /*i18n*/ { id: 'editor.levelUp', message: 'Level up', comment: 'Lay pieces higher.' },
        )}
        <button
          type="button"
          class="ed-tool ed-level"
          aria-pressed={pinned}
          title={pinned ? i18n._('Let the level follow the lane') : i18n._('Keep to this level')}
          onClick={togglePin}
        >
          <b>{formatNumber(tools.level.value)}</b>
          <small>
            {pinned
              ? i18n._({ id: 'editor.fixed', message: 'Fixed', comment: 'The level is locked.' })
              : level}
          </small>
        </button>
        {actionButton(
          props,
          'lower',
          ChevronDown,
          /*i18n*/ { id: 'editor.levelDown', message: 'Level down' },
        )}
      </div>
      <div
        class="card"
        role="toolbar"
        aria-label={i18n._({ id: 'View', comment: 'A noun: the camera’s controls.' })}
      >
        {actionButton(
          props,
          'overhead',
          MapIcon,
          /*i18n*/ { id: 'editor.top', message: 'Top', comment: 'The view from above.' },
          camera.overhead.value,
        )}
        {actionButton(
          props,
          'fit',
          Scan,
          /*i18n*/ { id: 'editor.fit', message: 'Fit', comment: 'Zoom to show the whole hole.' },
        )}
        <ToolButton
          icon={CircleQuestionMark}
          label={i18n._('Help')}
          onClick={() => editor.showDialog('help')}
        />
      </div>
    </div>
  );
}

/** It is shown only where it makes a difference. */
export function SnapButton(props: KeyedPanelProps): VNode | null {
  const { tools, doc } = props.editor;
  const brush = tools.brush.value;
  const lays = brush.type === 'piece' ? brush.piece.tile !== 'floor' : /^(draw|coin|prop)$/.test(brush.type);
  if (!lays && (brush.type !== 'select' || isGridOnly(doc.hole))) return null;
  const label = /*i18n*/ { id: 'Snap', comment: 'Keep to the grid, and to round lengths and angles.' };
  return <div class="card ed-snap">{actionButton(props, 'snap', Magnet, label, tools.snaps.value)}</div>;
}

export function TurnButton(props: KeyedPanelProps): VNode {
  return actionButton(props, 'turn', RotateCw, /*i18n*/ { id: 'editor.turn', message: 'Turn' });
}

export function QuickBar({ editor, actions }: KeyedPanelProps): VNode {
  const { tools } = editor;
  const brush = tools.brush.value;
  const current = brush.type === 'wire' ? brush.after : brush;
  const draw = i18n._(TOOL_BUTTONS.draw[1]);
  return (
    <div class="card ed-quick" role="toolbar" aria-label={i18n._('Pieces')}>
      <button
        type="button"
        class="ed-piece ed-draw"
        aria-label={draw}
        aria-pressed={current.type === 'draw'}
        onClick={() => perform(editor, 'draw')}
      >
        <kbd>{actions.label('draw')}</kbd>
        <PenTool size={30} />
        <small>{draw}</small>
      </button>
      <div>
        {tools.quickBar.value.map((kind, index) => (
          <button
            key={index}
            type="button"
            class="ed-piece"
            aria-label={tileName(kind)}
            aria-pressed={current.type === 'piece' && current.piece.tile === kind}
            ref={(button) => {
              if (button?.ariaPressed === 'true')
                button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
            }}
            onClick={() => tools.setBrush(pieceBrush(kind))}
          >
            <kbd>{actions.label(PIECE_ACTIONS[index]!)}</kbd>
            <PiecePicture editor={editor} kind={kind} />
            <small>{tileName(kind)}</small>
          </button>
        ))}
      </div>
      <button
        type="button"
        class="ed-piece ed-more"
        aria-label={i18n._('All pieces')}
        onClick={() => editor.showDialog('palette')}
      >
        <kbd>{actions.label('palette')}</kbd>
        <LayoutGrid size={30} />
        <small>{i18n._({ id: 'editor.all', message: 'All', comment: 'All pieces.' })}</small>
      </button>
    </div>
  );
}
