import { dailyFlightDay, type FlightPlan, isRanked } from '#flyer/play/plan.ts';
import type { FlightMatch } from '#sim/flyer/index.ts';
import type { FinishedDaily } from '#today/record.ts';

/** The flight, if it is a daily that was fairly flown, in the plane that everybody has. */
export function flownDaily(plan: FlightPlan, match: FlightMatch): FinishedDaily | undefined {
  const day = dailyFlightDay(plan);
  if (!day || !isRanked(plan, match.tuned) || match.setup.plane) return undefined;
  const { score, furthest } = match.sim.planes[0]!;
  return { game: 'flyer', day, score, distance: furthest, claim: () => match.replay() };
}
