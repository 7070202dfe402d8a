import { Ban, ClipboardPaste, FlipHorizontal2, WandSparkles, X } from 'lucide-preact';
import type { VNode } from 'preact';
import { perform } from '#editor/controls/commands.ts';
import { type Brush, labelOf } from '#editor/tools/brush.ts';
import { wireByItself } from '#editor/tools/selection.ts';
import { SURFACES } from '#sim/golf/course/course.ts';
import { wordsOf } from '#sim/golf/edit/tiles.ts';
import { usualMate } from '#sim/golf/edit/wires.ts';
import { TurnButton } from './bars.tsx';
import { type KeyedPanelProps, Knob, type PanelProps } from './parts.tsx';

function adviceFor(brush: Brush, press: string): string {
  switch (brush.type) {
    case 'piece':
      if (brush.piece.tile === 'floor') return 'Drag to lay a lane. Drag the cup to extend it';
      return `${press} to ${/^(tee|cup)$/.test(brush.piece.tile) ? 'move' : 'place'} the ${wordsOf(brush.piece)}`;
    case 'wire': {
      const mate = usualMate(brush.from)!;
      const what =
        mate === 'plate' ? 'switch' : mate === 'gate' ? 'gate or mover' : mate === 'portal' ? 'twin' : mate;
      return `Where is its ${what}?`;
    }
    case 'select':
      return 'Drag a box to select, or a piece to move it';
    case 'erase':
      return `${press} or drag to erase`;
    case 'side':
      return `${press} by an edge to open or close it`;
    case 'pick':
      return `${press} a piece to take one like it`;
    case 'stamp':
      return `${press} to paste`;
    case 'pan':
      return 'Drag to move the view';
    case 'paint':
      return '';
  }
}

function Surfaces({ editor: { hand } }: PanelProps): VNode {
  const brush = hand.brush.value;
  return (
    <>
      {SURFACES.map((surface) => (
        <button
          key={surface}
          type="button"
          class="ed-knob"
          aria-pressed={brush.type === 'paint' && brush.surface === surface}
          onClick={() => hand.take({ type: 'paint', surface })}
        >
          <i class="ed-surface" data-surface={surface} />
          <small>{labelOf(surface)}</small>
        </button>
      ))}
    </>
  );
}

/** One line on what a press will do, or why it will not, with the buttons that suit the brush. */
export function Hint(props: KeyedPanelProps): VNode {
  const { editor, actions } = props;
  const { hand, services } = editor;
  const brush = hand.brush.value;
  const refused = hand.refusal.value ?? editor.preview.value.refused;
  const press = { keyboard: 'Click', touch: 'Tap', gamepad: `Press ${actions.label('press')}` }[
    services.input.device.value
  ];
  const words = refused ?? adviceFor(brush, press);
  const turns = brush.type === 'stamp' || (brush.type === 'piece' && !/^(floor|cup)$/.test(brush.piece.tile));
  return (
    <div class="ed-hint" data-refused={refused !== undefined} data-brush={brush.type}>
      {refused && <Ban size={18} />}
      {words && <p role="status">{words}</p>}
      {brush.type === 'paint' && <Surfaces editor={editor} />}
      {turns && <TurnButton {...props} />}
      {brush.type === 'stamp' && (
        <Knob icon={FlipHorizontal2} label="Mirror" onClick={() => perform(editor, 'mirror')} />
      )}
      {brush.type === 'select' && hand.clipboard.value.length > 0 && (
        <Knob icon={ClipboardPaste} label="Paste" onClick={() => perform(editor, 'paste')} />
      )}
      {brush.type === 'wire' && (
        <Knob
          icon={WandSparkles}
          label="Auto"
          shortcut={actions.label('wire')}
          onClick={() => wireByItself(hand)}
        />
      )}
      {/wire|stamp/.test(brush.type) && (
        <Knob icon={X} label="Cancel" onClick={() => perform(editor, 'putDown')} />
      )}
    </div>
  );
}
