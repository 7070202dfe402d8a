import { COURSES } from '#content/courses.ts';
import { startFlight, startHole } from '#sim/index.ts';
import { flyBySight } from '../../examples/look-bot.js';
import { median, seeds } from '../sim/flyer/sweep.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const LOOK_METRES = 200;

/** A plain green has the cheapest ticks, so that is where tracing costs the most. */
async function traceCost() {
  const hole = await startHole(COURSES[0].course, 1);
  const sweep = (trace) =>
    cpuSeconds(() => {
      for (let heading = 5; heading < 360; heading += 2) {
        hole.reset();
        hole.strike({ speed: 3, heading, trace });
      }
    });
  // The first pairs also compile the code.
  const ratios = Array.from({ length: 14 }, () => sweep(true) / sweep(false)).slice(3);
  hole.dispose();
  return median(ratios);
}

async function speedLooking(seed, mode) {
  const flight = await startFlight(seed, { ...(mode === 'sortie' && { enemyDamage: 0 }) }, { mode });
  let now = flight.step();
  const seconds = cpuSeconds(() => {
    while (now.outcome === 'flying' && now.distance < 10_000) {
      flight.look(LOOK_METRES);
      const goal = flight.lineAt(now.distance + 10);
      now = flight.step({
        x: (goal.offset - now.offset) / 5,
        y: (goal.height - now.height) / 3.5,
        fire: true,
      });
    }
  });
  return now.seconds / seconds;
}

export default async function api({ full, report }: Bench) {
  report('a traced stroke, against a plain one', await traceCost(), '×', { atMost: 1.3 });
  for (const mode of ['classic', 'sortie']) {
    // The first flight also compiles the code.
    await speedLooking('warm-up', mode);
    const speeds = [];
    for (const seed of seeds(5)) speeds.push(await speedLooking(seed, mode));
    report(`a ${mode} flight that looks ${LOOK_METRES} m each tick`, median(speeds), '× real time', {
      atLeast: 200,
    });
  }
  const tried = seeds(full ? 500 : 50);
  let passed = 0;
  for (const seed of tried) if ((await flyBySight(seed, 2000)).outcome === 'flying') passed++;
  report(`the example bot passes 2 km, of ${tried.length} seeds`, (100 * passed) / tried.length, '%', {
    atLeast: 90,
  });
}
