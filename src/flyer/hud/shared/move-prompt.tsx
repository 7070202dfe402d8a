import type { MessageDescriptor } from '@lingui/core';
import { Pointer } from 'lucide-preact';
import type { VNode } from 'preact';
import { i18n } from '#i18n/i18n.ts';
import type { Actions } from '#platform/input/actions.ts';
import { Prompt } from '#ui/hint.tsx';
import type { FlightScreenProps } from './parts.tsx';

/** A move that the lobby lists and the first flights teach. */
interface TaughtMove<Action extends string> {
  readonly actions: readonly Action[];
  /** Its words in the lobby, in flight, and for a touch screen. */
  readonly brief: MessageDescriptor;
  readonly full: MessageDescriptor;
  readonly touch: MessageDescriptor;
}

export const STEER_MOVE = {
  actions: ['up', 'left', 'down', 'right'],
  brief: /*i18n*/ { id: 'Steer' },
  full: /*i18n*/ { id: 'Steer' },
  touch: /*i18n*/ { id: 'Drag to steer' },
} as const;

export const ROLL_MOVE = {
  actions: ['rollLeft', 'rollRight'],
  brief: /*i18n*/ { id: 'roll.plane', message: 'Roll', comment: 'A barrel roll.' },
  full: /*i18n*/ { id: 'Roll to dodge' },
  touch: /*i18n*/ { id: 'Tap Roll to dodge' },
} as const;

interface MovePromptProps<Action extends string> extends FlightScreenProps {
  readonly actions: Pick<Actions<Action>, 'label'>;
  readonly move: TaughtMove<Action>;
  readonly words: 'brief' | 'full';
}

/** How to make a move on the device in hand. */
export function MovePrompt<Action extends string>({
  screen,
  actions,
  move,
  words,
}: MovePromptProps<Action>): VNode {
  const device = screen.services.input.device.value;
  if (device === 'touch') return <Prompt icon={Pointer}>{i18n._(move.touch)}</Prompt>;
  const byStick = device === 'gamepad' && Object.is(move.actions, STEER_MOVE.actions);
  const keys = byStick ? [i18n._('L stick')] : move.actions.map((action) => actions.label(action));
  return <Prompt keys={keys}>{i18n._(move[words])}</Prompt>;
}
