import { solveHoles } from '#cli/solve/pool.ts';
import { builtInCourse } from '#content/courses.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { PROVEN_COURSES } from '../../scripts/proof-files.ts';
import { DEAR } from '../sim/golf/solver/awkward.ts';
import { cpuSeconds } from './bench.ts';
import { gridStrokes } from './grid-search.ts';

const rapier = await loadRapier();
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const RANGE = builtInCourse('range').holes;

function timeTypicalHoles(bench) {
  const holes = dailyCourse('2027-01-01').holes;
  const seconds = holes.map((hole) => cpuSeconds(() => solveHole(rapier, hole)));
  bench.report('solver: median hole of a daily nine, with its par', median(seconds), 's', { atMost: 10 });
  bench.report('solver: slowest hole of that nine', Math.max(...seconds), 's');
}

/** Holes with no movers, since a grid of headings and speeds does not choose when to strike. */
function compareWithGrid(bench) {
  const names = [
    'Surfaces',
    'Bends',
    'Obstacles',
    'Gateways',
    'Pinball',
    'Pipe and Portal',
    'Lock and Key',
    'Switches',
  ];
  const counts = RANGE.filter(({ name }) => names.includes(name)).map((hole) => {
    // The grid is asked only for as low a score, so the search for a roomier ace is left out.
    let search = 0;
    const onProgress = ({ stage, simulated }) => {
      if (stage === 'ace') search ||= simulated;
    };
    const { strokes } = solveHole(rapier, hole, { par: false, onProgress });
    return { search, grid: gridStrokes(rapier, hole, strokes) };
  });
  const [search, grid] = [sum(counts.map((each) => each.search)), sum(counts.map((each) => each.grid))];
  bench.report(`solver: strokes simulated on ${counts.length} holes`, search, 'strokes');
  bench.report('solver: as a share of a grid search that scores as well', search / grid, '×', {
    atMost: 0.2,
  });
}

function findAccidentalAces(bench) {
  const holes = PROVEN_COURSES.flatMap((id) => builtInCourse(id).holes);
  const names = holes.filter((hole) => isAcedByAccident(rapier, hole)).map(({ name }) => name);
  bench.report(
    `solver: built-in holes that the default aim aces ${names.join(', ')}`.trim(),
    names.length,
    'holes',
    { atMost: 0 },
  );
}

async function sweep(bench, name, holes, options) {
  const solutions = await solveHoles(holes, options);
  const unsolved = holes.filter((_, index) => !solutions[index].solved).map((hole) => hole.name);
  bench.report(
    `solver: unsolved of ${holes.length} ${name} ${unsolved.join(', ')}`.trim(),
    unsolved.length,
    'holes',
    { atMost: 0 },
  );
  return solutions;
}

async function sweepAll(bench) {
  const holes = PROVEN_COURSES.flatMap((id) => builtInCourse(id)?.holes ?? []);
  bench.report('solver: built-in holes', holes.length, 'holes', { atLeast: 54 });
  await sweep(bench, 'built-in holes', holes, {});
  const dailies = Array.from({ length: 200 }, (_, index) => {
    const date = new Date(Date.UTC(2027, 0, 1 + Math.floor((index * 365) / 200)));
    return dailyCourse(date.toISOString()).holes[index % 9];
  });
  const solutions = await sweep(bench, 'daily holes', dailies, {});
  const near = dailies.filter(({ par }, index) => Math.abs(par - solutions[index].suggestedPar) <= 1);
  bench.report('solver: daily pars within one of the suggestion', near.length / 2, '%', { atLeast: 95 });
}

export default async (bench) => {
  timeTypicalHoles(bench);
  compareWithGrid(bench);
  findAccidentalAces(bench);
  await sweep(bench, 'awkward holes', DEAR, { effort: 0, par: false });
  if (bench.full) await sweepAll(bench);
};
