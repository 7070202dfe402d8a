import {
  ChevronDown,
  ChevronUp,
  CircleQuestionMark,
  Eraser,
  Fence,
  Hand,
  LayoutGrid,
  type LucideIcon,
  Map as MapIcon,
  MousePointer2,
  Paintbrush,
  Pipette,
  RotateCw,
  Scan,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { type EditorAction, PIECE_ACTIONS } from '#editor/controls/bindings.ts';
import { perform } from '#editor/controls/commands.ts';
import { labelOf, pieceBrush, TOOLS, type Tool } from '#editor/tools/brush.ts';
import { type KeyedPanelProps, Knob, PiecePicture } from './parts.tsx';

const TOOL_FACES: Readonly<Record<Tool, readonly [LucideIcon, string]>> = {
  select: [MousePointer2, 'Select'],
  erase: [Eraser, 'Erase'],
  paint: [Paintbrush, 'Paint'],
  side: [Fence, 'Rails'],
  pick: [Pipette, 'Pick'],
  pan: [Hand, 'Pan'],
};

function knobFor(
  { editor, actions }: KeyedPanelProps,
  action: EditorAction,
  icon: LucideIcon,
  label: string,
  pressed?: boolean,
): VNode {
  return (
    <Knob
      key={action}
      icon={icon}
      label={label}
      shortcut={actions.label(action)}
      pressed={pressed}
      onClick={() => perform(editor, action)}
    />
  );
}

export function ToolBar(props: KeyedPanelProps): VNode {
  const { type } = props.editor.hand.brush.value;
  return (
    <div class="card ed-tools" role="toolbar" aria-label="Tools">
      {TOOLS.map((tool) => knobFor(props, tool, ...TOOL_FACES[tool], tool === type))}
    </div>
  );
}

export function ViewBar(props: KeyedPanelProps): VNode {
  const { editor } = props;
  const { hand, camera } = editor;
  const pinned = hand.pinned.value;
  const togglePin = (): void => {
    hand.pinned.value = !pinned;
  };
  return (
    <div class="ed-views">
      <div class="card" role="toolbar" aria-label="Level">
        {knobFor(props, 'raise', ChevronUp, 'Level up')}
        <button
          type="button"
          class="ed-knob ed-level"
          aria-pressed={pinned}
          title={pinned ? 'Let the level follow the lane' : 'Keep to this level'}
          onClick={togglePin}
        >
          <b>{hand.level.value}</b>
          <small>{pinned ? 'Fixed' : 'Level'}</small>
        </button>
        {knobFor(props, 'lower', ChevronDown, 'Level down')}
      </div>
      <div class="card" role="toolbar" aria-label="View">
        {knobFor(props, 'overhead', MapIcon, 'Top', camera.overhead.value)}
        {knobFor(props, 'fit', Scan, 'Fit')}
        <Knob icon={CircleQuestionMark} label="Help" onClick={() => editor.show('help')} />
      </div>
    </div>
  );
}

export function TurnButton(props: KeyedPanelProps): VNode {
  return knobFor(props, 'turn', RotateCw, 'Turn');
}

export function QuickBar({ editor, actions }: KeyedPanelProps): VNode {
  const { hand } = editor;
  const brush = hand.brush.value;
  const held = brush.type === 'wire' ? brush.after : brush;
  return (
    <div class="card ed-quick" role="toolbar" aria-label="Pieces">
      <div>
        {hand.quickBar.value.map((kind, index) => (
          <button
            key={index}
            type="button"
            class="ed-piece"
            aria-label={labelOf(kind)}
            aria-pressed={held.type === 'piece' && held.piece.tile === kind}
            ref={(button) => {
              if (button?.ariaPressed === 'true')
                button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
            }}
            onClick={() => hand.take(pieceBrush(kind))}
          >
            <kbd>{actions.label(PIECE_ACTIONS[index]!)}</kbd>
            <PiecePicture editor={editor} kind={kind} />
            <small>{labelOf(kind)}</small>
          </button>
        ))}
      </div>
      <button
        type="button"
        class="ed-piece ed-more"
        aria-label="All pieces"
        onClick={() => editor.show('palette')}
      >
        <kbd>{actions.label('palette')}</kbd>
        <LayoutGrid size={30} />
        <small>All</small>
      </button>
    </div>
  );
}
