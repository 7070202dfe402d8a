import type { VNode } from 'preact';
import { MovePrompt, ROLL_MOVE, STEER_MOVE } from '#flyer/hud/shared/move-prompt.tsx';
import type { SortieScreen } from '#sortie/play/screen.tsx';

export interface SortieScreenProps {
  readonly screen: SortieScreen;
}

const DRAG = /*i18n*/ { id: 'Drag to steer and fire' };
const DODGE = /*i18n*/ { id: 'Roll through shots' };
const MOVES = {
  steer: { ...STEER_MOVE, touch: DRAG },
  fire: {
    actions: ['fire'],
    brief: /*i18n*/ { id: 'Fire' },
    full: /*i18n*/ { id: 'Hold to fire' },
    touch: DRAG,
  },
  roll: { ...ROLL_MOVE, full: DODGE, touch: DODGE },
} as const;

interface SortiePromptProps extends SortieScreenProps {
  readonly move: keyof typeof MOVES;
  readonly words: 'brief' | 'full';
}

export function SortiePrompt({ screen, move, words }: SortiePromptProps): VNode {
  return <MovePrompt screen={screen} actions={screen.pilot.actions} move={MOVES[move]} words={words} />;
}
