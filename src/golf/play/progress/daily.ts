import type { LocalRound } from '#golf/play/round/local-round.ts';
import { setupOf } from '#golf/play/round/plan.ts';
import { sum } from '#golf/play/scores.ts';
import { hashData } from '#sim/core/hash.ts';
import { dailyCourse, dailyDateOf } from '#sim/golf/daily/daily.ts';
import type { FinishedDaily } from '#today/record.ts';

/** Any course may bear a daily's name, so one that came in a link must have that day's very holes. */
function hasHolesOf(day: string, { plan, course }: LocalRound): boolean {
  if (plan.date === day) return true;
  return hashData(setupOf(course, plan).holes) === hashData(setupOf(dailyCourse(day), plan).holes);
}

/** The round, if it is a whole daily nine that was fairly played. It may be a friend's challenge. */
export function finishedNine(local: LocalRound): FinishedDaily | undefined {
  const { plan, round, match } = local;
  const day = dailyDateOf(local.course.name);
  const whole = round.finished && plan.first === 0 && !local.dash && !local.link;
  if (!day || !whole || !local.isFair || !hasHolesOf(day, local)) return undefined;
  const card = round.state.cards.find((strokes) => sum(strokes) === round.score);
  const holes = card?.map((strokes, index): [number, number] => [strokes, round.setup.holes[index]!.par]);
  return { game: 'golf', day, score: round.score, holes, claim: () => match.replay() };
}
