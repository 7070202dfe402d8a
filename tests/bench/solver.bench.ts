import { existsSync, readFileSync } from 'node:fs';
import { solveHoles } from '#cli/solve/pool.ts';
import { builtInCourse } from '#content/courses.ts';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { hasShapes } from '#sim/golf/course/course.ts';
import { dailyCourse } from '#sim/golf/daily/daily.ts';
import { generateHoleWithIdea } from '#sim/golf/daily/shaped/generate.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { loadDesigns, PROVEN_COURSES, proofPath, readSummary } from '../../scripts/proof-files.ts';
import { TRIAL_ROUNDS, trialNoteOf } from '../../scripts/proof-notes.ts';
import { holeFaults } from '../../scripts/proof-rules.ts';
import { generatedHoleFaults } from '../sim/golf/daily/faults.ts';
import { DEAR } from '../sim/golf/solver/awkward.ts';
import { cpuSeconds } from './bench.ts';
import { gridStrokes } from './grid-search.ts';

const rapier = await loadRapier();
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const RANGE = builtInCourse('range').holes;

function timeHoles(bench, name, holes) {
  const seconds = holes.map((hole) => cpuSeconds(() => solveHole(rapier, hole)));
  bench.report(`solver: median hole of ${name}, with its par`, median(seconds), 's', { atMost: 10 });
  bench.report('solver: slowest of those', Math.max(...seconds), 's');
}

function timeTypicalHoles(bench) {
  timeHoles(bench, 'a daily nine of tiles', dailyCourse('2027-01-01').holes);
  timeHoles(bench, 'a free-form daily nine', dailyCourse('2027-02-01').holes);
  const places = ['castle', 'temple'].flatMap((id) => builtInCourse(id).holes);
  timeHoles(bench, 'Castle and Temple', bench.full ? places : places.filter((_, index) => index % 5 === 2));
}

function checkGenerator(bench) {
  const holes = Array.from({ length: bench.full ? 1000 : 60 }, (_, seed) => generateHoleWithIdea(seed).hole);
  const faults = holes.flatMap((hole, seed) =>
    generatedHoleFaults(hole).map((fault) => `seed ${seed}: ${fault}`),
  );
  bench.report(
    `solver: faults in ${holes.length} generated holes ${faults.slice(0, 3).join('; ')}`.trim(),
    faults.length,
    'faults',
    { atMost: 0 },
  );
}

function verifyProofs(bench) {
  const paths = PROVEN_COURSES.flatMap((id) =>
    builtInCourse(id).holes.map((_, index) => proofPath(id, index)),
  );
  const verified = paths.filter(
    (path) => existsSync(path) && verifyAgainst([GOLF], rapier, readReplay(readFileSync(path))).ok,
  );
  bench.report('solver: stored proofs that verify', verified.length, 'proofs', { atLeast: paths.length });
}

/** The tests judge the stored notes. This makes them again, in case the physics or the solver has changed. */
async function repeatTrials(bench) {
  const faults = [];
  let tried = 0;
  for (const id of PROVEN_COURSES) {
    const [{ course, designs }, summary] = [await loadDesigns(id), readSummary(id)];
    for (const [index, hole] of course.holes.entries()) {
      if (!hasShapes(hole) || (!bench.full && index % 6 !== 1)) continue;
      const trial = trialNoteOf(rapier, hole, designs[index], TRIAL_ROUNDS);
      const found = holeFaults(hole, { ...summary[index], trial });
      if (routeLength(hole) !== ROUTE_LENGTHS[id][index]) found.push('its length is out of date');
      faults.push(...found.map((fault) => `${hole.name}: ${fault}`));
      tried++;
    }
  }
  bench.report(
    `solver: faults in new trials of ${tried} built-in holes ${faults.join('; ')}`.trim(),
    faults.length,
    'faults',
    { atMost: 0 },
  );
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
  bench.report('solver: built-in holes', holes.length, 'holes', { atLeast: 108 });
  await sweep(bench, 'built-in holes', holes, {});
  const dailies = Array.from({ length: 200 }, (_, index) => {
    const date = new Date(Date.UTC(2027, 1, 1 + Math.floor((index * 365) / 200)));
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
  verifyProofs(bench);
  checkGenerator(bench);
  await repeatTrials(bench);
  await sweep(bench, 'awkward holes', DEAR, { effort: 0, par: false });
  if (bench.full) await sweepAll(bench);
};
