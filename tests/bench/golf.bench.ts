import { Session } from 'node:inspector/promises';
import { builtInCourse } from '#content/courses.ts';
import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { groundWithin } from '#sim/golf/course/geometry/ground.ts';
import { down, lane } from '#sim/golf/course/lay.ts';
import { TILE_NAMES } from '#sim/golf/course/tiles/table.ts';
import { strikeCommand } from '#sim/golf/rules/commands.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { floors, Green, rapier } from '../sim/golf/green.ts';
import { fan, sweep, sweepChips, sweepInPatches } from '../sim/golf/sweep.ts';
import { DRIVERS, LAYOUT_NAMES, sweepCover, sweepPair } from '../sim/golf/sweep-pairs.ts';
import { type Bench, cpuSeconds, liveHeap } from './bench.ts';

const STROKES_A_HOLE = 8;
const COMPILE_ROUNDS = 9;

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

/** Lanes of ten tiles side by side, each with a ramp, a post and a corner. It gives a function that times them. */
function compileTimer(count: number): () => number {
  const steps = [
    'floor',
    'ramp',
    'floor',
    'post',
    'floor',
    down('ramp'),
    'floor',
    'floor',
    'corner',
    'floor',
  ];
  const tiles = Array.from({ length: count / 10 }, (_, i) =>
    lane([3 * (i % 20), 0, -10 * Math.floor(i / 20)], 'north', ...steps),
  ).flat();
  // A hole that is played outlives the young generation. Small ones that were dropped at once would escape that cost,
  // which a large one cannot, so as many are kept together as make up 2,000 tiles.
  const length = 2000 / count;
  const compile = () =>
    Array.from({ length }, () => groundWithin(compileHole({ name: 'Lanes', par: 3, tiles })));
  return () => (cpuSeconds(compile) + cpuSeconds(compile)) / (2 * length);
}

/** The least time for each count. They take turns, so that a change in the machine's speed falls on all alike. */
function compileSeconds(counts: number[]): number[] {
  const timers = counts.map(compileTimer);
  const rounds = Array.from({ length: COMPILE_ROUNDS }, () => timers.map((time) => time()));
  return counts.map((_, i) => Math.min(...rounds.map((round) => round[i])));
}

/**
 * What our code allocates over ticks that raise no event and do not call Rapier: a long roll past movers.
 * The engine boxes some of the numbers that functions return, at 16 bytes each; anything larger is ours.
 */
async function allocations(): Promise<{ objects: number; bytesATick: number }> {
  const green = new Green(
    lane([0, 0, 0], 'north', 'tee', ...floors(30), ['spinner', { arms: 1 }], ...floors(40)),
    { stimp: 14 },
  );
  const ticks = 1500;
  const strike = () => {
    green.sim.load(green.start([0.42, 0]));
    green.sim.strike(0, strikeCommand(7, 0));
  };
  function roll() {
    for (let tick = 0; tick < ticks; tick++) green.sim.step();
  }
  for (let warm = 0; warm < 100; warm++) roll(strike());
  strike();
  const session = new Session();
  session.connect();
  const everything = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await session.post('HeapProfiler.startSampling', { samplingInterval: 8, ...everything });
  roll();
  const { profile } = await session.post('HeapProfiler.stopSampling');
  session.disconnect();
  const ours = (node) => [
    ...(node.callFrame.url.includes('/src/sim/') ? [node] : []),
    ...node.children.flatMap(ours),
  ];
  const nodes = ours(profile.head);
  const ids = new Set(nodes.map(({ id }) => id));
  return {
    objects: profile.samples.filter(({ nodeId, size }) => ids.has(nodeId) && size > 16).length / ticks,
    bytesATick: nodes.reduce((sum, { selfSize }) => sum + selfSize, 0) / ticks,
  };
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

function sweepShapes({ report }: Bench, variants: number, strokes: number): void {
  const faults = TILE_NAMES.flatMap((kind) =>
    Array.from({ length: variants }, (_, variant) => sweepChips(kind, variant, strokes)).flat(),
  );
  for (const { state: _, ...fault } of faults.slice(0, 10)) console.error(JSON.stringify(fault));
  const count = variants * strokes * TILE_NAMES.length;
  report(`faults in ${count} strokes with loft and spin`, faults.length, '', { atMost: 0 });
}

function sweepPairs({ report }: Bench, variants: number, strokes: number): void {
  const faults = [];
  for (let variant = 0; variant < variants; variant++) {
    for (const kind of TILE_NAMES) {
      faults.push(...LAYOUT_NAMES.flatMap((layout) => sweepPair(layout, kind, variant, strokes)));
      if (variant % 2 === 0) faults.push(...sweepCover(kind, variant));
    }
    for (const kind of DRIVERS)
      for (const other of DRIVERS)
        faults.push(...sweepPair('in a dead end', kind, `${other} ${variant}`, strokes, [other]));
  }
  for (const { state: _, ...fault } of faults.slice(0, 10)) console.error(JSON.stringify(fault));
  const holes = variants * (TILE_NAMES.length * LAYOUT_NAMES.length + DRIVERS.length ** 2);
  report(`faults in ${holes * strokes} strokes at neighbouring and stacked kinds`, faults.length, '', {
    atMost: 0,
  });
}

function sweepPatches({ report }: Bench, variants: number, strokes: number): void {
  const faults = TILE_NAMES.flatMap((kind) =>
    Array.from({ length: variants }, (_, variant) => sweepInPatches(kind, variant, strokes)).flat(),
  );
  for (const { state: _, ...fault } of faults.slice(0, 10)) console.error(JSON.stringify(fault));
  report(`faults in ${variants * strokes * TILE_NAMES.length} strokes on heavy holes`, faults.length, '', {
    atMost: 0,
  });
}

function fanKit({ report }: Bench, degreesApart: number): void {
  const faults = TILE_NAMES.flatMap((kind, index) =>
    fan(kind, degreesApart, index % degreesApart).map((fault) => `${kind} at ${fault}`),
  );
  for (const fault of faults.slice(0, 10)) console.error(fault);
  report(`faults at full power from every kind, every ${degreesApart}°`, faults.length, '', { atMost: 0 });
}

export default async function golf(bench: Bench): Promise<void> {
  const { report, full } = bench;
  shotsASecond();
  const [quick, fixed] = [shotsASecond(), shotsASecond(1 / 960)];
  report('golf strokes', quick, 'shots/s');
  report('golf strokes with Rapier alone at 960 Hz', fixed, 'shots/s');
  report('the first over the second', quick / fixed, '×', { atLeast: 3 });
  const [small, large] = compileSeconds([200, 2000]);
  report('compiling 2,000 tiles', large * 1000, 'ms');
  report('over compiling 200', large / small, '×', { atMost: 12 });
  const { objects, bytesATick } = await allocations();
  report('objects made in a tick', objects, '', { atMost: 0 });
  report('numbers boxed by the engine in a tick', bytesATick, 'bytes');
  sweepKit(bench, full ? 30 : 3, full ? 60 : 24);
  sweepShapes(bench, full ? 2 : 1, 24);
  sweepPairs(bench, full ? 8 : 1, 4);
  sweepPatches(bench, full ? 8 : 1, 12);
  fanKit(bench, full ? 1 : 15);
}
