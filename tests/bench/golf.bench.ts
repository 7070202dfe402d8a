import { builtInCourse } from '../../src/content/courses.ts';
import { nextBetween, seededRandom } from '../../src/sim/core/random.ts';
import { compileHole } from '../../src/sim/golf/course/compile.ts';
import { lane, tile, yard } from '../../src/sim/golf/course/lay.ts';
import { TILE_NAMES } from '../../src/sim/golf/course/tiles/table.ts';
import { strikeCommand } from '../../src/sim/golf/rules/commands.ts';
import { HoleSim } from '../../src/sim/golf/rules/hole-sim.ts';
import { startOfHole } from '../../src/sim/golf/rules/state.ts';
import { playStroke } from '../../src/sim/golf/rules/stroke.ts';
import { floors, Green, rapier } from '../sim/golf/green.ts';
import { sweep } from '../sim/golf/sweep.ts';
import { type Bench, cpuSeconds, liveHeap } from './bench.ts';

const STROKES_A_HOLE = 8;

/** The same strokes from the tee of every hole of the range. */
function shotsASecond(fixedStep?: number): number {
  const { holes } = builtInCourse('range');
  const random = seededRandom('bench');
  let seconds = 0;
  for (const hole of holes) {
    const sim = new HoleSim(rapier, compileHole(hole), { fixedStep });
    const start = startOfHole(sim.hole);
    seconds += cpuSeconds(() => {
      for (let i = 0; i < STROKES_A_HOLE; i++) {
        playStroke(sim, start, { speed: nextBetween(random, 1, 7), heading: nextBetween(random, -15, 15) });
      }
    });
    sim.dispose();
  }
  return (holes.length * STROKES_A_HOLE) / seconds;
}

/** Lanes of ten tiles side by side, each with a ramp, a post and a corner. */
function compileSeconds(count: number): number {
  const steps = ['floor', 'ramp', 'floor', 'post', 'floor', 'down-ramp', 'floor', 'floor', 'corner', 'floor'];
  const tiles = Array.from({ length: count / 10 }, (_, i) =>
    lane([3 * (i % 20), 0, -10 * Math.floor(i / 20)], 'north', ...steps),
  ).flat();
  const repeats = 4000 / count;
  const compile = () => {
    for (let i = 0; i < repeats; i++) compileHole({ name: 'Lanes', par: 3, tiles });
  };
  return Math.min(...[0, 1, 2, 3, 4].map(() => cpuSeconds(compile))) / repeats;
}

/** Over ticks that call no Rapier and raise no event: a long roll past movers, on a fast green. */
function bytesATick(): number {
  const tiles = [
    ...lane([0, 0, 0], 'north', 'tee', ...floors(70)),
    ...yard([2, 0, 0], [2, 0, -3], tile('windmill', [2, 0, 0]), tile('spinner', [2, 0, -2])),
  ];
  const green = new Green(tiles, { stimp: 14 });
  const ticks = 1500;
  const samples = Array.from({ length: 40 }, () => {
    green.sim.load(green.start());
    green.sim.strike(0, strikeCommand(7, 0));
    const before = liveHeap();
    for (let tick = 0; tick < ticks; tick++) green.sim.step();
    return (process.memoryUsage().heapUsed - before) / ticks;
  });
  return Math.min(...samples);
}

function sweepKit({ report }: Bench, variants: number, strokes: number): void {
  const memory = () => (liveHeap() + process.memoryUsage().external) / 2 ** 20;
  const faults = [];
  let warm = 0;
  for (let variant = 0; variant < variants; variant++) {
    for (const kind of TILE_NAMES) faults.push(...sweep(kind, variant, strokes));
    if (variant === 0) warm = memory();
  }
  for (const { state: _, ...fault } of faults.slice(0, 10)) console.error(JSON.stringify(fault));
  report(`faults in ${variants * strokes * TILE_NAMES.length} strokes at every kind`, faults.length, '', {
    atMost: 0,
  });
  report('growth of heap and WebAssembly memory over them', memory() - warm, 'MB', { atMost: 8 });
}

export default function golf(bench: Bench): void {
  const { report, full } = bench;
  shotsASecond();
  const [quick, fixed] = [shotsASecond(), shotsASecond(1 / 960)];
  report('golf strokes', quick, 'shots/s');
  report('golf strokes with Rapier alone at 960 Hz', fixed, 'shots/s');
  report('the first over the second', quick / fixed, '×', { atLeast: 3 });
  const [small, large] = [compileSeconds(200), compileSeconds(2000)];
  report('compiling 2,000 tiles', large * 1000, 'ms');
  report('over compiling 200', large / small, '×', { atMost: 12 });
  // The smallest object takes 16 bytes.
  report('allocated in a tick on level floor', bytesATick(), 'bytes', { atMost: 8 });
  sweepKit(bench, full ? 30 : 3, full ? 60 : 24);
}
