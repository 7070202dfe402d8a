import type { MessageDescriptor } from '@lingui/core';
import type { VNode } from 'preact';
import type { EditorAction } from '#editor/controls/bindings.ts';
import { i18n } from '#i18n/i18n.ts';
import { controlLabel } from '#platform/input/control-labels.ts';
import { Dialog } from '#ui/dialog.tsx';
import { Prompt } from '#ui/hint.tsx';
import type { KeyedPanelProps } from './parts.tsx';

type Line = readonly [what: string, ...keys: string[]];

const BOUND: readonly (readonly [what: MessageDescriptor, ...actions: EditorAction[]])[] = [
  [/*i18n*/ { id: 'Cursor' }, 'left', 'up', 'down', 'right'],
  [/*i18n*/ { id: 'Place; hold to drag' }, 'press'],
  [/*i18n*/ { id: 'First and last piece of the bar' }, 'piece1', 'piece9'],
  [/*i18n*/ { id: 'Next piece or tool' }, 'previous', 'next'],
  [/*i18n*/ { id: 'All pieces' }, 'palette'],
  [/*i18n*/ { id: 'editor.draw', message: 'Draw' }, 'draw'],
  [/*i18n*/ { id: 'Sculpt' }, 'sculpt'],
  [/*i18n*/ { id: 'Next mode of a tool' }, 'turn'],
  [/*i18n*/ { id: 'Brush size' }, 'lower', 'raise'],
  [/*i18n*/ { id: 'Snap' }, 'snap'],
  [/*i18n*/ { id: 'editor.turn', message: 'Turn', comment: 'A verb: rotate a piece.' }, 'turn'],
  [/*i18n*/ { id: 'Mirror', comment: 'A verb: flip the selected pieces.' }, 'mirror'],
  [
    /*i18n*/ { id: 'editor.level', message: 'Level', comment: 'The height at which pieces are laid.' },
    'lower',
    'raise',
  ],
  [/*i18n*/ { id: 'Wire', comment: 'A verb: connect a switch to a gate.' }, 'wire'],
  [/*i18n*/ { id: 'Delete' }, 'remove'],
  [/*i18n*/ { id: 'Erase' }, 'eraseHere'],
  [/*i18n*/ { id: 'Put down', comment: 'Stop using the present piece or tool.' }, 'putDown'],
  [/*i18n*/ { id: 'Undo' }, 'undo'],
  [/*i18n*/ { id: 'Redo' }, 'redo'],
  [/*i18n*/ { id: 'Copy and paste' }, 'copy', 'paste'],
  [/*i18n*/ { id: 'Look around' }, 'lookUp', 'lookLeft', 'lookDown', 'lookRight'],
  [/*i18n*/ { id: 'Top view' }, 'overhead'],
  [/*i18n*/ { id: 'Play, and come back' }, 'play'],
  [/*i18n*/ { id: 'Play from the cursor' }, 'playHere'],
  [/*i18n*/ { id: 'Prove', comment: 'Have the computer check that the hole can be finished.' }, 'prove'],
];

/** The controls of the device that the player is using. */
function linesFor({ editor, actions }: KeyedPanelProps): Line[] {
  const { device, layout } = editor.services.input;
  const [pan, zoom, orbit] = [i18n._('Move the view'), i18n._('Zoom'), i18n._('Turn the view')];
  const bound = BOUND.filter(([, action]) => actions.isOnActiveDevice(action!)).map(
    ([what, ...names]): Line => [i18n._(what), ...names.map((name) => actions.label(name))],
  );
  switch (device.value) {
    case 'touch':
      return [
        [i18n._('Lay, draw, paint or select'), i18n._('One finger')],
        [pan, i18n._('Two fingers')],
        [zoom, i18n._('Pinch')],
        [orbit, i18n._({ id: 'Twist', comment: 'A gesture of two fingers.' })],
      ];
    case 'keyboard':
      return [
        [orbit, i18n._('Right-drag')],
        [pan, controlLabel('ShiftLeft', layout.value), i18n._('Right-drag')],
        [zoom, i18n._({ id: 'Wheel', comment: 'Of a mouse.' })],
        ...bound,
      ];
    case 'gamepad':
      return [...bound, [i18n._('Buttons on screen'), controlLabel('PadBack', layout.value)]];
  }
}

export function EditorHelpDialog(props: KeyedPanelProps): VNode {
  return (
    <Dialog sheet title={i18n._('Controls')} width={680} onClose={() => props.editor.showDialog(undefined)}>
      <dl class="ed-help">
        {linesFor(props).map(([what, ...keys]) => (
          <div key={what}>
            <dt>{what}</dt>
            <dd>
              <Prompt keys={keys} />
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
