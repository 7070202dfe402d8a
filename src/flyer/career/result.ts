import * as v from 'valibot';
import type { FlyerAttempt } from '#flyer/play/mode.ts';
import { FLYER_MODE_NAMES, flightModeOf, isRanked } from '#flyer/play/plan.ts';
import { FLYER_RECORDS, recordsOf } from '#flyer/play/records.ts';
import type { Saves } from '#platform/storage/saves.ts';
import { CAREER, type Career, totalsSchema } from './career.ts';
import { bestOnSeed } from './ghosts.ts';
import { type FlightGoal, flightTotals, goalStats, goalsMet, mapTotals, presentMissions } from './goals.ts';

export const flightResultSchema = v.object({
  mode: v.picklist(FLYER_MODE_NAMES),
  /** The records as they stood before it. */
  records: FLYER_RECORDS.schema,
  seedBest: v.optional(FLYER_RECORDS.schema),
  /** Its three missions, and any achievement that it earned. */
  progress: v.array(v.object({ id: v.string(), reached: v.number() })),
  /** The ids of the medals that it earned. */
  earned: v.array(v.string()),
  medalsNow: v.number(),
  /** What it has added to the career's totals. */
  counted: v.optional(totalsSchema),
});

/** What a flight has come to so far, beside its own figures. */
export type FlightResult = v.InferOutput<typeof flightResultSchema>;

/** A flight may be saved many times, and each time it is counted into the career as if for the first. */
function careerWithout(career: Career, saved: FlightResult | undefined): Career {
  if (!saved?.counted) return career;
  const { counted, earned } = saved;
  return {
    ...career,
    totals: mapTotals((what) => Math.max(0, career.totals[what] - counted[what])),
    medals: career.medals.filter((id) => !earned.includes(id)),
  };
}

/** All that a ranked flight has earned by now, saved or not. */
export function goalsEarned(saves: Saves, { plan, match }: FlyerAttempt, saved?: FlightResult): FlightGoal[] {
  const career = careerWithout(saves.read(CAREER).peek(), saved);
  return goalsMet(career, goalStats(career, plan, match.sim.planes[0]!));
}

/** Saves a flight's records and medals, beyond what is `saved` of it. A flight that is not ranked changes nothing. */
export function saveFlightResult(
  saves: Saves,
  { plan, match }: FlyerAttempt,
  saved?: FlightResult,
): FlightResult {
  const plane = match.sim.planes[0]!;
  const mode = flightModeOf(plan);
  const best = bestOnSeed(saves, plan.seed, mode);
  const result: FlightResult = {
    mode: plan.mode,
    records: saves.read(recordsOf(mode)).peek(),
    seedBest: best && { score: best.score, distance: best.distance },
    progress: [],
    earned: [],
    medalsNow: saves.read(CAREER).peek().medals.length,
  };
  if (!isRanked(plan, match.tuned)) return saved ?? result;
  // Each change starts from what is stored now, which another tab may have bettered.
  saves.update(recordsOf(mode), (old) => {
    result.records = old;
    return { score: Math.max(old.score, plane.score), distance: Math.max(old.distance, plane.furthest) };
  });
  saves.update(CAREER, (stored) => {
    const career = careerWithout(stored, saved);
    const { flight, totals } = goalStats(career, plan, plane);
    const met = goalsMet(career, { mode, flight, totals });
    const shown = new Set([...presentMissions(career, mode), ...met]);
    result.progress = [...shown].map((goal) => ({ id: goal.id, reached: goal.measure(flight, totals) }));
    result.earned = [...new Set([...(saved?.earned ?? []), ...met.map(({ id }) => id)])];
    result.counted = flightTotals(plane);
    const medals = [...career.medals, ...result.earned];
    result.medalsNow = medals.length;
    const lastDaily = totals.dailies > career.totals.dailies ? plan.seed : career.lastDaily;
    return { ...career, totals, lastDaily, medals };
  });
  return saved ? { ...result, records: saved.records, seedBest: saved.seedBest } : result;
}
