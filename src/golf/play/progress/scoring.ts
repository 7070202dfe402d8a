// Turns a round's scores into records and achievements.
import type { BestScore, GolfRecords } from '#golf/play/records.ts';
import { type RoundPlan, spanOf } from '#golf/play/round/plan.ts';
import { coursePar, type Hole } from '#sim/golf/course/course.ts';
import { holeId } from '#sim/golf/course/hole-id.ts';
import { GOLF_ACHIEVEMENTS } from './achievements.ts';
import type { RoundProgress } from './round-progress.ts';

export function roundKey({ courseId, date, mode }: Pick<RoundPlan, 'courseId' | 'date' | 'mode'>): string {
  return `${courseId}/${date ?? mode}`;
}

export function holeKey(courseId: string, hole: Hole): string {
  return `${courseId}/${holeId(hole)}`;
}

function withBetter(
  scores: Record<string, BestScore>,
  key: string,
  score: BestScore,
): Record<string, BestScore> {
  return score.strokes < (scores[key]?.strokes ?? Infinity) ? { ...scores, [key]: score } : scores;
}

/** With the prize of any set that it completes. */
export function withHiddenBall(old: GolfRecords, key: string): GolfRecords {
  const records = { ...old, hiddenBalls: [...new Set(old.hiddenBalls).add(key)] };
  const won = GOLF_ACHIEVEMENTS.filter(
    ({ id, share }) => !old.achievements.includes(id) && share?.(records) === 1,
  );
  return { ...records, achievements: [...old.achievements, ...won.map(({ id }) => id)] };
}

/** The records as the round now leaves them. Applying it twice changes nothing, so a reload counts nothing double. */
export function withRound(old: GolfRecords, progress: RoundProgress): GolfRecords {
  if (!progress.setsRecords) return old;
  const { plan, round, dash, course } = progress;
  const records = { ...old };
  const holed = round.state.hole.balls.filter(({ status }) => status === 'holed');
  if (holed.length > 0 && plan.date === undefined && !dash) {
    const strokes = Math.min(...holed.map((ball) => ball.strokes));
    const hole = course.holes[plan.first + round.state.holeIndex]!;
    records.holes = withBetter(old.holes, holeKey(plan.courseId!, hole), { strokes, par: hole.par });
  }
  if (progress.over && plan.first === spanOf(plan.mode, course).start) {
    const id = plan.courseId!;
    if (!dash)
      records.rounds = withBetter(old.rounds, roundKey(plan), {
        strokes: round.score,
        par: coursePar(round.setup),
      });
    else if (dash.coins > (old.coins[id] ?? 0)) records.coins = { ...old.coins, [id]: dash.coins };
  }
  const won = GOLF_ACHIEVEMENTS.filter(
    ({ id, met }) => !old.achievements.includes(id) && met?.(progress, records),
  );
  return { ...records, achievements: [...old.achievements, ...won.map(({ id }) => id)] };
}
