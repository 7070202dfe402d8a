// The hidden balls that the player has found. A course that is a place has one near each hole.
import { COURSE_SUMMARIES } from '#content/catalogue.ts';
import type { GolfRecords } from '#golf/play/records.ts';

export interface BallTally {
  readonly found: number;
  readonly total: number;
}

export function hiddenBallTally({ hiddenBalls }: GolfRecords, courseId: string): BallTally {
  const holes = COURSE_SUMMARIES.find(({ id }) => id === courseId)?.holes ?? [];
  return {
    found: holes.filter(({ id }) => hiddenBalls.includes(`${courseId}/${id}`)).length,
    total: holes.length,
  };
}
