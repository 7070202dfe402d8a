import type { VNode } from 'preact';
import type { EditorAction } from '#editor/controls/bindings.ts';
import { Prompt } from '#ui/prompt.tsx';
import type { KeyedPanelProps } from './parts.tsx';
import { Sheet } from './sheet.tsx';

type Line = readonly [what: string, ...keys: string[]];

const TOUCH: readonly Line[] = [
  ['Lay, paint or select', 'One finger'],
  ['Move the view', 'Two fingers'],
  ['Zoom', 'Pinch'],
  ['Turn the view', 'Twist'],
];
const MOUSE: readonly Line[] = [
  ['Turn the view', 'Right-drag'],
  ['Move the view', 'Shift', 'Right-drag'],
  ['Zoom', 'Wheel'],
];
const BOUND: readonly (readonly [what: string, ...actions: EditorAction[]])[] = [
  ['Cursor', 'left', 'up', 'down', 'right'],
  ['Place; hold to drag', 'press'],
  ['First and last piece of the bar', 'piece1', 'piece9'],
  ['Next piece or tool', 'previous', 'next'],
  ['All pieces', 'palette'],
  ['Turn', 'turn'],
  ['Mirror', 'mirror'],
  ['Level', 'lower', 'raise'],
  ['Wire', 'wire'],
  ['Delete', 'remove'],
  ['Erase', 'eraseHere'],
  ['Put down', 'putDown'],
  ['Undo', 'undo'],
  ['Redo', 'redo'],
  ['Copy and paste', 'copy', 'paste'],
  ['Look around', 'lookUp', 'lookLeft', 'lookDown', 'lookRight'],
  ['Top view', 'overhead'],
  ['Play, and come back', 'play'],
  ['Play from the cursor', 'playHere'],
  ['Prove', 'prove'],
];

export function HelpSheet({ editor, actions }: KeyedPanelProps): VNode {
  const device = editor.services.input.device.value;
  const bound = BOUND.filter(([, action]) => actions.isInHand(action!)).map(
    ([what, ...names]): Line => [what, ...new Set(names.map((name) => actions.label(name)))],
  );
  const lines = {
    touch: TOUCH,
    keyboard: [...MOUSE, ...bound],
    gamepad: [...bound, ['Buttons on screen', 'View']],
  }[device];
  return (
    <Sheet title="Controls" width={680} onClose={() => editor.show(undefined)}>
      <dl class="ed-help">
        {lines.map(([what, ...keys]) => (
          <div key={what}>
            <dt>{what}</dt>
            <dd>
              <Prompt keys={keys} />
            </dd>
          </div>
        ))}
      </dl>
    </Sheet>
  );
}
