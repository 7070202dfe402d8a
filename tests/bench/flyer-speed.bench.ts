import { Autopilot, CHUNK_LENGTH, FLIGHT_TICKS_PER_SECOND, Flight } from '#sim/flyer/index.ts';
import { rapier } from '../sim/flyer/stage.ts';
import { flyOn, median, seeds } from '../sim/flyer/sweep.ts';
import { type Bench, cpuSeconds, liveHeap } from './bench.ts';

function takeOff(mode, seed) {
  const flight = new Flight(rapier, mode, { seed });
  const pilot = new Autopilot(flight);
  const flyTo = (distance) => {
    flyOn(flight, pilot, distance);
    if (flight.finished) throw new Error(`The autopilot fell short of ${distance} m on seed ${seed}.`);
  };
  return { flight, flyTo };
}

/** `round` is the metres in which a course goes through all its worlds. */
function measure(mode, round, { full, report: reportAny }: Bench) {
  const report: Bench['report'] = (name, ...figure) => reportAny(`${mode}: ${name}`, ...figure);
  // The first flight also compiles the code, which would otherwise count as time and as growth.
  takeOff(mode, 'warm-up').flyTo(200_000);

  const { flight, flyTo } = takeOff(mode, 'memory');
  flyTo(50 * CHUNK_LENGTH);
  const early = liveHeap();
  const firstTick = flight.tick;
  const seconds = cpuSeconds(() => flyTo((full ? 5000 : 1000) * CHUNK_LENGTH));
  const chunks = Math.round(flight.planes[0].furthest / CHUNK_LENGTH);
  report(`heap after ${chunks} chunks, against 50`, liveHeap() / early, '×', { atMost: 1.05 });
  const flown = (flight.tick - firstTick) / FLIGHT_TICKS_PER_SECOND;
  report('headless flight', flown / seconds, '× real time', { atLeast: 100 });

  // Each stretch is one round of the worlds, so that both hold the same kinds of set piece.
  const ratios = seeds(7).map((seed) => {
    const trip = takeOff(mode, seed);
    const [near, far] = [5000, 100_000].map((middle) => {
      trip.flyTo(middle - round / 2);
      return cpuSeconds(() => trip.flyTo(middle + round / 2));
    });
    return far / near;
  });
  report('cost of a kilometre at 100 km, against 5 km', median(ratios), '×', { atMost: 1.2 });

  // The quickest of five builds of each chunk leaves out the pauses of a busy machine.
  const courses = seeds(5).map(() => takeOff(mode, 'chunks').flight.course);
  const builds = Array.from({ length: 1000 }, (_, index) => {
    const times = courses.map((course) => {
      const start = performance.now();
      course.buildChunk(index);
      return performance.now() - start;
    });
    return Math.min(...times);
  });
  report('building a chunk, median', median(builds), 'ms');
  report('building a chunk, the heaviest of 1,000', Math.max(...builds), 'ms');
}

export default function flyerSpeed(bench: Bench) {
  measure('classic', 4800, bench);
  measure('journey', 7200, bench);
}
