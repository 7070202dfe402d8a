// How the compiler of shapes grows, how soon it refuses, and whether its floors are sound.
import { attempt } from '#sim/files/attempt.ts';
import { courseAddress } from '#sim/files/course-link.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { disc, oblong } from '#sim/golf/course/outlines.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { courseOf } from '#sim/golf/edit/drafts.ts';
import { median } from '../sim/flyer/sweep.ts';
import { holeOf } from '../sim/golf/course/shape-cases.ts';
import { groundFaults } from '../sim/golf/course/soundness.ts';
import { randomShapedHole } from '../sim/golf/random-shapes.ts';
import { type Bench, cpuSeconds } from './bench.ts';

const ROUNDS = 5;
const ENDS = [
  { tile: 'tee', position: [0, 0] },
  { tile: 'cup', position: [0, -0.5] },
];

const times = (length, make) => Array.from({ length }, (_, i) => make(i));

/** A hill, a patch, a wall and a post, in each 6 m of a hole. */
function fittings(count, x) {
  return {
    hills: times(count, (i) => ({ at: [x, -6 * i - 4], radius: 1, height: 0.08 })),
    patches: times(count, (i) => ({ ...disc([x + 0.4, -6 * i - 3.4], 0.4), surface: 'sand' })),
    walls: times(count, (i) => ({
      points: [
        [x - 0.8, -6 * i - 4],
        [x - 0.2, -6 * i - 4.5],
      ],
    })),
    pieces: [...ENDS, ...times(count, (i) => ({ tile: 'post', position: [x + 0.5, -6 * i - 4.5] }))],
  };
}

/** Each makes a hole of `count` times the usual size. */
const GROWING = {
  'one long green'(count) {
    const { hills, ...rest } = fittings(count, 0);
    const side = times(6 * count + 1, (i) => [1.2 + 0.2 * (i % 2), 1 - i]);
    const outline = [...side, ...side.map(([x, z]) => [-x, z]).reverse()];
    return { greens: [{ outline, smooth: true, hills }], ...rest };
  },
  'greens on a winding lane'(count) {
    const { hills, ...rest } = fittings(count, 0);
    const bends = (i) => [
      [0, 0, 0.3 - 6 * i],
      [0, 0, -0.7 - 6 * i],
      [0.6, 0.1, -1.8 - 6 * i],
      [0, 0, -4 - 6 * i],
    ];
    const greens = hills.map((hill) => ({ ...disc(hill.at, 1.2), hills: [hill] }));
    return { lanes: [{ points: times(count, bends).flat() }], greens, ...rest };
  },
};

function ring(count, radius) {
  return times(count, (i) => [Math.cos, Math.sin].map((axis) => radius(i) * axis((2 * Math.PI * i) / count)));
}

const FLOOR = oblong(-15, -15, 15, 15);
const PAST_A_LIMIT = [
  { greens: [{ outline: ring(100_000, () => 5) }] },
  { greens: [oblong(-200, -200, 200, 200)] },
  { greens: [{ outline: ring(2000, (i) => 10 + (i % 2) / 2), smooth: true }] },
  { greens: times(100, (i) => disc([i / 50, 0], 1.7)) },
  { greens: [FLOOR], patches: times(100, (i) => ({ ...disc([0, 0], 1 + i / 30), surface: 'ice' })) },
  { greens: [FLOOR], pieces: times(500, (i) => ({ tile: 'spiral', position: [0, 0], heading: i })) },
];

function build(hole) {
  return compileHole(checkCourse(courseOf('Bench', [hole])).holes[0]).floors;
}

function growth(bench: Bench) {
  for (const [name, make] of Object.entries(GROWING)) {
    const [usual, large] = [holeOf(make(1)), holeOf(make(10))];
    const time = (hole, repeats) => cpuSeconds(() => times(repeats, () => build(hole))) / repeats;
    time(large, 2);
    const runs = times(ROUNDS, () => [time(usual, 10), time(large, 1)]);
    const n = build(usual).green.indices.length / 3;
    bench.report(`${name}: read and compile a usual hole`, 1000 * median(runs.map(([one]) => one)), 'ms');
    bench.report(
      `${name}: ten times the hole, against n log n`,
      median(runs.map(([one, ten]) => ten / one)),
      '×',
      {
        atMost: (10 * Math.log(10 * n)) / Math.log(n),
      },
    );
  }
}

function refusals(bench: Bench) {
  const seconds = PAST_A_LIMIT.map((fields) => {
    const course = courseOf(
      'Bench',
      times(36, () => holeOf({ pieces: ENDS, ...fields })),
    );
    return cpuSeconds(() => {
      if (!attempt(() => checkCourse(course)).error) throw new Error('A course past a limit was accepted.');
    });
  });
  bench.report('slowest refusal of 36 holes that pass a limit', Math.max(...seconds), 's', { atMost: 1 });
}

function sweep(bench: Bench) {
  const holes = times(bench.full ? 3000 : 120, randomShapedHole);
  const unsound = holes.filter((hole) => !groundFaults(compileHole(hole)).next().done);
  for (const { name } of unsound) console.log(`  unsound: ${name}`);
  bench.report(`unsound floors in ${holes.length} random holes`, unsound.length, '', { atMost: 0 });
  const links = holes.map((hole) => courseAddress(courseOf('Bench', [hole])).length);
  bench.report('their median link', median(links), 'characters', { atMost: 800 });
  bench.report('their longest link', Math.max(...links), 'characters');
}

export default function shapes(bench: Bench) {
  growth(bench);
  refusals(bench);
  sweep(bench);
}
