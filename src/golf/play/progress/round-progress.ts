import type { RoundPlan } from '#golf/play/round/plan.ts';
import type { Course } from '#sim/golf/course/course.ts';
import type { GolfEvent } from '#sim/golf/rules/events.ts';
import type { Round } from '#sim/golf/rules/round.ts';

/** All that records and achievements need to know about a round in play. */
export interface RoundProgress {
  readonly course: Course;
  readonly plan: RoundPlan;
  readonly round: Round;
  /** The latest stroke on this hole. */
  readonly stroke?: {
    readonly events: readonly GolfEvent[];
    readonly banks: number;
    /** Metres from the lie to the cup if the ball went in, and otherwise 0. */
    readonly holedFrom: number;
  };
  readonly dash?: { readonly coins: number };
  readonly over: boolean;
  readonly setsRecords: boolean;
}
