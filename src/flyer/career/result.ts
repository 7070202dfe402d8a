import type { FlyerAttempt } from '#flyer/play/mode.ts';
import { isRanked } from '#flyer/play/plan.ts';
import { FLYER_RECORDS, type FlyerRecords } from '#flyer/play/records.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { CAREER } from './career.ts';
import { bestOnSeed, offerGhost } from './ghosts.ts';
import { type FlightGoal, goalStats, goalsMet, presentMissions } from './goals.ts';

interface FlightGoalProgress {
  readonly goal: FlightGoal;
  readonly reached: number;
}

/** What a flight came to, beside its own figures. */
export interface FlightResult {
  /** The records as they stood before it. */
  readonly records: FlyerRecords;
  readonly seedBest: FlyerRecords | undefined;
  /** Its three missions, and any achievement that it earned. */
  readonly progress: readonly FlightGoalProgress[];
  readonly medalsBefore: number;
  readonly medalsNow: number;
}

/** Saves a flight's records, medals and ghost. A flight that is not ranked changes nothing. */
export function saveFlightResult(saves: Saves, { plan, match }: FlyerAttempt): FlightResult {
  const plane = match.sim.planes[0]!;
  const seedBest = bestOnSeed(saves, plan.seed);
  let records = saves.read(FLYER_RECORDS).peek();
  let medalsBefore = saves.read(CAREER).peek().medals.length;
  let progress: FlightGoalProgress[] = [];
  if (isRanked(plan, match.tuned)) {
    // Each change starts from what is stored now, which another tab may have bettered.
    saves.update(FLYER_RECORDS, (old) => {
      records = old;
      return { score: Math.max(old.score, plane.score), distance: Math.max(old.distance, plane.furthest) };
    });
    saves.update(CAREER, (career) => {
      const stats = goalStats(career, plan, plane);
      const met = goalsMet(career, stats);
      const shown = new Set([...presentMissions(career), ...met]);
      progress = [...shown].map((goal) => ({ goal, reached: goal.measure(stats.flight, stats.totals) }));
      medalsBefore = career.medals.length;
      return {
        ...career,
        totals: stats.totals,
        lastDaily: plan.mode === 'daily' ? plan.seed : career.lastDaily,
        medals: [...career.medals, ...met.map(({ id }) => id)],
      };
    });
    offerGhost(saves, match);
  }
  return { records, seedBest, progress, medalsBefore, medalsNow: saves.read(CAREER).peek().medals.length };
}
