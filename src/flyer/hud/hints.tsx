import { Check, Mouse, Pointer, Target } from 'lucide-preact';
import type { VNode } from 'preact';
import type { LessonId } from '#flyer/career/coach.ts';
import type { FlightAction } from '#flyer/play/bindings.ts';
import { PREFERENCES } from '#flyer/play/preferences.ts';
import { Prompt } from '#ui/prompt.tsx';
import type { ModelProps, SeatProps } from './model.ts';

type Move = Exclude<LessonId, 'rings'>;

const ACTIONS: Record<Move, readonly FlightAction[]> = {
  steer: ['up', 'left', 'down', 'right'],
  boost: ['boost'],
  roll: ['rollLeft', 'rollRight'],
};
const BRIEFLY: Record<Move, string> = { steer: 'Steer', boost: 'Boost', roll: 'Roll' };
const AT_LENGTH: Record<Move, string> = {
  steer: 'Steer',
  boost: 'Boost: it burns fuel',
  roll: 'Roll to dodge',
};
const BY_TOUCH: Record<Move, string> = {
  steer: 'Drag to steer',
  boost: 'Hold Boost: it burns fuel',
  roll: 'Tap Roll to dodge',
};
const BY_MOUSE: Record<Move, string> = { steer: 'Point', boost: 'Click', roll: 'Right-click' };

/** How to make a move on the device in hand. */
function Hint({
  model,
  player,
  move,
  words,
}: SeatProps & { readonly move: Move; readonly words: string }): VNode {
  const { input, saves } = model.services;
  const { seats } = model.session;
  const device = input.device.value;
  if (device === 'touch')
    return (
      <span class="prompt">
        <Pointer size={20} /> <span>{BY_TOUCH[move]}</span>
      </span>
    );
  if (device === 'keyboard' && seats.length === 1 && saves.read(PREFERENCES).value.mouseSteering)
    return (
      <span class="prompt">
        <Mouse size={20} /> <Prompt keys={[BY_MOUSE[move]]}>{words}</Prompt>
      </span>
    );
  const keys = ACTIONS[move].map((action) => seats[player]!.actions.label(action));
  return <Prompt keys={device === 'gamepad' && move === 'steer' ? ['L stick'] : keys}>{words}</Prompt>;
}

/** One player's controls, for the waiting screen. */
export function Legend({ model, player }: SeatProps): VNode {
  const moves: Move[] =
    model.services.input.device.value === 'touch' ? ['steer'] : ['steer', 'boost', 'roll'];
  return (
    <>
      {moves.map((move) => (
        <Hint key={move} model={model} player={player} move={move} words={BRIEFLY[move]} />
      ))}
    </>
  );
}

export function Lesson({ model }: ModelProps): VNode | null {
  const lesson = model.coach.lesson.value;
  if (!lesson) return null;
  return (
    <p key={lesson.id} class="fly-lesson" data-done={lesson.done}>
      {lesson.id === 'rings' ? (
        <span class="prompt">
          <Target size={20} /> <span>Ring centres fill your tank</span>
        </span>
      ) : (
        <Hint model={model} player={0} move={lesson.id} words={AT_LENGTH[lesson.id]} />
      )}
      {lesson.done && <Check size={22} aria-label="Done" />}
    </p>
  );
}
