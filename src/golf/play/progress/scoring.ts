import type { Records, Score } from '#golf/play/records.ts';
import { type Plan, spanOf } from '#golf/play/round/plan.ts';
import type { Session } from '#golf/play/round/session.ts';
import { coursePar } from '#sim/golf/course/course.ts';
import { ACHIEVEMENTS } from './achievements.ts';

export function roundKey({ courseId, date, mode }: Pick<Plan, 'courseId' | 'date' | 'mode'>): string {
  return `${courseId}/${date ?? mode}`;
}

function withBetter(scores: Record<string, Score>, key: string, score: Score): Record<string, Score> {
  return score.strokes < (scores[key]?.strokes ?? Infinity) ? { ...scores, [key]: score } : scores;
}

/** The records as the round now leaves them. Applying it twice changes nothing, so a reload counts nothing double. */
export function withRound(old: Records, session: Session): Records {
  if (!session.setsRecords) return old;
  const { plan, round, dash, course } = session;
  const records = { ...old };
  const holed = round.state.hole.balls.filter(({ status }) => status === 'holed');
  if (holed.length > 0 && plan.date === undefined && !dash) {
    const strokes = Math.min(...holed.map((ball) => ball.strokes));
    records.holes = withBetter(old.holes, `${plan.courseId}/${session.holeNumber}`, {
      strokes,
      par: round.hole.par,
    });
  }
  if (session.over && plan.first === spanOf(plan.mode, course).start) {
    const id = plan.courseId!;
    if (!dash)
      records.rounds = withBetter(old.rounds, roundKey(plan), {
        strokes: round.score,
        par: coursePar(round.setup),
      });
    else if (dash.coins > (old.coins[id] ?? 0)) records.coins = { ...old.coins, [id]: dash.coins };
  }
  const won = ACHIEVEMENTS.filter(({ id, met }) => !old.achievements.includes(id) && met(session, records));
  return { ...records, achievements: [...old.achievements, ...won.map(({ id }) => id)] };
}
