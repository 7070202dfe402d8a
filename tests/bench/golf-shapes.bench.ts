import { nextBetween, seededRandom } from '#sim/core/random.ts';
import { tile, yard } from '#sim/golf/course/lay.ts';
import { playStroke } from '#sim/golf/rules/stroke.ts';
import { Green, piece, rectangle } from '../sim/golf/green.ts';
import { STANDING_KINDS, sweepHarsh, sweepPiece, sweepRandomShapes } from '../sim/golf/sweep-shapes.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const STROKES = 300;
const ENDS = [piece('tee', [0, 0]), piece('cup', [1, -5])];
const KIDNEY = [
  [0, 1],
  [2.2, 0],
  [1.6, -2.6],
  [2.6, -5.4],
  [0, -6.6],
  [-2.4, -5],
  [-2.5, -1],
];
const RELIEF = {
  slope: [0.02, -0.01],
  hills: [
    { at: [-0.6, -1.6], radius: 1.5, height: 0.1 },
    { at: [1, -3], radius: 1.2, height: -0.07 },
    { at: [-1.2, -4.4], radius: 1.6, height: 0.12 },
  ],
  terraces: [{ ...rectangle(0, -8, 4, -4.4), height: 0.06, blend: 0.8 }],
};

/** Each is about 5 m by 7 m, with the same tee and cup. */
const HOLES = {
  'level tiles': yard([-2, 0, 0], [2, 0, -6], tile('tee', [0, 0, 0]), tile('cup', [1, 0, -5])),
  'a level green': { greens: [{ outline: KIDNEY, smooth: true }], pieces: ENDS },
  'a sculpted green': { greens: [{ outline: KIDNEY, smooth: true, ...RELIEF }], pieces: ENDS },
};

/** The same strokes from the tee of each hole, in turns. Gives each hole's least seconds for one. */
function strokeSeconds(): number[] {
  const greens = Object.values(HOLES).map((hole) => new Green(hole));
  const play = (green: Green) => {
    const [random, start] = [seededRandom('bench'), green.start()];
    for (let i = 0; i < STROKES; i++)
      playStroke(green.sim, start, {
        speed: nextBetween(random, 1, 7),
        heading: nextBetween(random, -45, 45),
      });
  };
  const runs = [0, 1, 2].map(() => greens.map((green) => cpuSeconds(() => play(green)) / STROKES));
  return greens.map((_, i) => Math.min(...runs.map((run) => run[i])));
}

function reportFaults({ report }: Bench, name: string, faults): void {
  for (const { state: _, ...fault } of faults.slice(0, 10)) console.error(JSON.stringify(fault));
  report(name, faults.length, '', { atMost: 0 });
}

export default function golfShapes(bench: Bench): void {
  const { report, full } = bench;
  const seconds = strokeSeconds();
  for (const [i, name] of Object.keys(HOLES).entries())
    report(`a stroke on ${name}`, 1000 * seconds[i], 'ms');
  const [tiles, level, sculpted] = seconds;
  report('the sculpted green over level tiles', sculpted / tiles, '×', { atMost: 3 });
  report('the sculpted green over the level green', sculpted / level, '×', { atMost: 3 });

  const [holes, strokes] = full ? [1000, 100] : [60, 24];
  const onShapes = Array.from({ length: holes }, (_, seed) => sweepRandomShapes(seed, strokes)).flat();
  reportFaults(bench, `faults in ${holes * strokes} strokes on random shapes`, onShapes);
  const onHarsh = Array.from({ length: holes / 10 }, (_, seed) => sweepHarsh(seed, strokes)).flat();
  reportFaults(bench, `faults in ${(holes * strokes) / 10} strokes among needle corners and cliffs`, onHarsh);
  const variants = full ? 12 : 2;
  const atPieces = STANDING_KINDS.flatMap((kind) =>
    Array.from({ length: variants }, (_, variant) => sweepPiece(kind, variant, 24)).flat(),
  );
  reportFaults(
    bench,
    `faults in ${STANDING_KINDS.length * variants * 24} strokes at pieces on slopes`,
    atPieces,
  );
}
