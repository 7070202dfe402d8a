import { addDays } from '#protocol/boards.ts';
import { flightTargets } from '#sim/flyer/pilot/targets.ts';
import { coursePar } from '#sim/golf/course/course.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { golfTargets } from '#sim/golf/daily/targets.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { median } from '../sim/flyer/sweep.ts';
import type { Bench } from './bench.ts';

/** Each kind of daily, from a day on which it is played. */
const KINDS = [
  ['nine of tiles, over par', 'golf', '2027-01-01'],
  ['free-form nine, over par', 'golf', '2027-02-01'],
  ['Classic flight', 'flyer', '2027-01-01'],
  ['Journey', 'flyer', '2027-03-01'],
];

export default async function today(bench: Bench) {
  const rapier = await loadRapier();
  const overPar = (day) => {
    const course = dailyCourse(day);
    return golfTargets(rapier, course.holes).map((strokes) => strokes - coursePar(course));
  };
  for (const [name, game, first] of KINDS) {
    const length = bench.full ? 28 : { golf: 2, flyer: 10 }[game];
    const days = Array.from({ length }, (_, index) => addDays(first, index));
    const before = process.cpuUsage();
    const all = days.map((day) => (game === 'golf' ? overPar(day) : flightTargets(rapier, day)));
    bench.report(`${name}: processor time a day`, process.cpuUsage(before).user / 1e6 / length, 's');
    for (const [index, medal] of ['bronze', 'silver', 'gold'].entries())
      bench.report(`${name}: median ${medal}`, median(all.map((targets) => targets[index])), '');
    const way = game === 'golf' ? -1 : 1;
    const unordered = all.filter(
      ([bronze, silver, gold]) => way * (silver - bronze) <= 0 || way * (gold - silver) <= 0,
    );
    bench.report(`${name}: days out of order, of ${length}`, unordered.length, '', { atMost: 0 });
  }
}
