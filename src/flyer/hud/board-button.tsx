import type { VNode } from 'preact';
import { BoardButton } from '#online/boards/button.tsx';
import { dailySeed } from '#sim/flyer/index.ts';
import './board-button.css';
import type { FlyerScreenProps } from './parts.tsx';

/** The day whose flight has this seed, if any. */
function dayOfSeed(seed: string): string | undefined {
  const time: string | null = new Date(seed.slice(-10)).toJSON();
  return time && dailySeed(time) === seed ? time.slice(0, 10) : undefined;
}

/** It goes by the seed, so that a flight against an entry's ghost can be posted too. */
export function FlightBoardButton({ screen, flown }: FlyerScreenProps & { flown?: boolean }): VNode | null {
  const { plan, match } = screen.phases.attempt.value;
  const day = dayOfSeed(plan.seed);
  if (!day || (plan.mode !== 'daily' && plan.mode !== 'endless')) return null;
  const result = flown ? () => match.replay() : undefined;
  return <BoardButton releaseFocus services={screen.services} game="flyer" day={day} result={result} />;
}
