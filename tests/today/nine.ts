import { LocalRound } from '#golf/play/round/local-round.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';

/** A daily nine in which every ball is picked up. `watch` gets the round before it starts. */
export function pickedUpNine(date, { plan, course = dailyCourse(date), watch = () => {} } = {}) {
  const usual = {
    courseId: 'daily',
    date,
    mode: 'round',
    first: 0,
    players: 1,
    collisions: false,
    limit: true,
  };
  const local = new LocalRound(undefined, course, { ...usual, ...plan });
  watch(local);
  while (!local.over) {
    local.send({ type: local.holeDone ? 'next-hole' : 'pick-up' });
    local.match.step();
  }
  return local;
}
