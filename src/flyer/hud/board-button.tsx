import type { VNode } from 'preact';
import { dailyFlightDay } from '#flyer/play/plan.ts';
import { BoardButton } from '#online/boards/button.tsx';
import './board-button.css';
import type { FlyerScreenProps } from './parts.tsx';

/** It goes by the seed, so that a flight against an entry's ghost can be posted too. */
export function FlightBoardButton({ screen, flown }: FlyerScreenProps & { flown?: boolean }): VNode | null {
  const { plan, match } = screen.phases.attempt.value;
  const day = dailyFlightDay(plan);
  if (!day) return null;
  const result = flown ? () => match.replay() : undefined;
  return <BoardButton releaseFocus services={screen.services} game="flyer" day={day} result={result} />;
}
