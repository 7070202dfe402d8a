import { Pointer } from 'lucide-preact';
import type { VNode } from 'preact';
import { Prompt } from '#ui/prompt.tsx';
import type { SortieProps } from './model.ts';

const DRAG = 'Drag to steer and fire';
const MOVES = {
  steer: { actions: ['up', 'left', 'down', 'right'], briefly: 'Steer', atLength: 'Steer', byTouch: DRAG },
  fire: { actions: ['fire'], briefly: 'Fire', atLength: 'Hold to fire', byTouch: DRAG },
  roll: {
    actions: ['rollLeft', 'rollRight'],
    briefly: 'Roll',
    atLength: 'Roll through shots',
    byTouch: 'Roll through shots',
  },
} as const;

interface HintProps extends SortieProps {
  readonly move: keyof typeof MOVES;
  readonly words: 'briefly' | 'atLength';
}

/** How to make a move on the device in hand. */
export function Hint({ model, move, words }: HintProps): VNode {
  const device = model.services.input.device.value;
  const { actions, byTouch } = MOVES[move];
  if (device === 'touch')
    return (
      <span class="prompt">
        <Pointer size={20} /> <span>{byTouch}</span>
      </span>
    );
  const keys =
    device === 'gamepad' && move === 'steer'
      ? ['L stick']
      : actions.map((action) => model.session.actions.label(action));
  return <Prompt keys={keys}>{MOVES[move][words]}</Prompt>;
}
