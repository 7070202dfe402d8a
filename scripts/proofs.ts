// Checks, draws and proves the built-in holes, and makes the courses' summaries: npx tsx scripts/proofs.ts --help
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Argument, Command, Option } from 'commander';
import { warningsOf } from '#cli/golf/check.ts';
import { chooseHole } from '#cli/golf/course.ts';
import { integerFrom, numberFrom } from '#cli/options.ts';
import { report } from '#cli/output.ts';
import { describeFailure } from '#cli/solve/describe.ts';
import type { HoleDesign } from '#content/design.ts';
import { ROUTE_LENGTHS } from '#content/route-lengths.ts';
import { hashData } from '#sim/core/hash.ts';
import { describeProblem, FileError } from '#sim/files/problems.ts';
import { compileHole } from '#sim/golf/course/compile.ts';
import { type Course, type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { checkCourse } from '#sim/golf/course/read.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import { CHECKPOINT_RADIUS } from '#sim/golf/solver/route/checkpoint.ts';
import { routeLength } from '#sim/golf/solver/route/length.ts';
import { RoutePlanner } from '#sim/golf/solver/route/route.ts';
import { type GolfShot, ShotSimulator } from '#sim/golf/solver/shot-simulator.ts';
import { solveHole } from '#sim/golf/solver/solve.ts';
import { otherRoute, provesRoute, ROUTE_NAMES } from '#sim/golf/solver/trial.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { writeCourseSummaries, writeRouteLengths } from './course-summaries.ts';
import { PlanPicture } from './plan-picture.ts';
import {
  layoutOf,
  loadDesigns,
  PROVEN_COURSES,
  type ProofNote,
  proofFolder,
  proofPath,
  readSummary,
  summaryPath,
} from './proof-files.ts';
import { describeNote, noteOf, TRIAL_ROUNDS } from './proof-notes.ts';
import { holeFaults, quotasOf } from './proof-rules.ts';

const QUICK = { effort: 0.2, patience: 400, rounds: 10 };
const COLOURS = { route: 0x505050, best: 0xffffff, safe: 0x1040ff, bold: 0xff1080 };

interface Options {
  readonly plan?: boolean;
  readonly quick?: boolean;
  readonly force?: boolean;
  readonly effort?: number;
  readonly map?: string;
}

const rapier = await loadRapier();

function say(line: string): void {
  report({}, {}, line);
}

function fail(message: string): void {
  say(`    FAULT: ${message}`);
  process.exitCode = 1;
}

function isValid(course: Course, hole: Hole, index: number): boolean {
  try {
    checkCourse(JSON.parse(JSON.stringify({ ...course, holes: [hole] })));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    for (const problem of error.problems) fail(describeProblem(problem));
    return false;
  }
  for (const warning of warningsOf(hole, index)) say(`    warning: ${warning}`);
  return true;
}

/** Whether a note's strokes still do what it says. */
function stillHolds(hole: Hole, { routes }: HoleDesign, { layout, shots, trial }: ProofNote): boolean {
  if (layout !== layoutOf(hole, routes) || !provesRoute(rapier, hole, shots)) return false;
  return (
    !routes ||
    ROUTE_NAMES.every((name) => provesRoute(rapier, hole, trial!.routes![name].shots, routes[name]))
  );
}

function isProofOf(hole: Hole, { strokes }: ProofNote, path: string): boolean {
  if (!existsSync(path)) return false;
  const proof = readReplay(readFileSync(path));
  const isSame = hashData((proof.setup as GolfSetup).holes) === hashData([JSON.parse(JSON.stringify(hole))]);
  return isSame && proof.result.score === strokes && verifyAgainst([GOLF], rapier, proof).ok;
}

/** The planner's route is grey. With no strokes to show, the claimed routes are the planner's too. */
function drawHole(hole: Hole, { routes }: HoleDesign, shots: readonly GolfShot[], note?: ProofNote): Buffer {
  const sim = new HoleSim(rapier, compileHole(hole));
  const [picture, simulator, tee] = [
    new PlanPicture(sim.hole),
    new ShotSimulator(sim),
    startOfHole(sim.hole),
  ];
  const drawShots = (played: readonly GolfShot[], colour: number): void => {
    for (const { path } of simulator.trace(tee, played)) {
      picture.line(path, colour);
      picture.ring(path.at(-1)!, 0.03, colour);
    }
  };
  picture.line(simulator.route.path(sim.hole.tee, tee).points, COLOURS.route, Infinity);
  for (const name of routes ? ROUTE_NAMES : []) {
    const { at, radius = CHECKPOINT_RADIUS } = routes![name];
    picture.ring({ x: at[0], z: at[1] }, radius, COLOURS[name]);
    const found = note?.trial?.routes?.[name].shots;
    if (found?.length) drawShots(found, COLOURS[name]);
    else
      picture.line(
        new RoutePlanner(sim.hole, routes![otherRoute(name)]).path(sim.hole.tee, tee).points,
        COLOURS[name],
        Infinity,
      );
  }
  drawShots(shots, COLOURS.best);
  sim.dispose();
  return picture.toBuffer();
}

/** Fails where the planner sees no way. The solver may still find one, but slowly, and the default aim is then poor. */
function checkRoutes(hole: Hole, { routes }: HoleDesign): void {
  const compiled = compileHole(hole);
  for (const name of routes ? ROUTE_NAMES : [undefined]) {
    const planner = new RoutePlanner(compiled, name && routes![otherRoute(name)]);
    if (!planner.path(compiled.tee, startOfHole(compiled)).known)
      fail(`the planner sees no ${name ?? 'open'} route to the cup`);
  }
}

function measure(
  hole: Hole,
  design: HoleDesign,
  { quick, effort }: Options,
): { shots: readonly GolfShot[]; note?: ProofNote } {
  const { rounds, ...budget } = quick ? QUICK : { rounds: TRIAL_ROUNDS };
  const solution = solveHole(rapier, hole, { ...budget, ...(effort && { effort }), firstTry: design.ace });
  if (solution.solved) return { shots: solution.shots, note: noteOf(rapier, hole, design, solution, rounds) };
  fail(describeFailure(solution));
  return { shots: solution.shots };
}

function writeSummary(id: string, summary: readonly (ProofNote | null)[]): void {
  for (let index = 0; index < LIMITS.holes; index++)
    if (!summary[index]) rmSync(proofPath(id, index), { force: true });
  writeFileSync(summaryPath(id), `[\n${summary.map((note) => `  ${JSON.stringify(note)}`).join(',\n')}\n]\n`);
}

async function prove(
  id: string,
  numbers: readonly number[],
  options: Options,
  command: Command,
): Promise<void> {
  const { course, designs } = await loadDesigns(id);
  for (const number of numbers) chooseHole(command, course, number);
  const stores = !options.plan && !options.quick;
  const before = readSummary(id);
  const summary = course.holes.map((_, index) => before[index] ?? null);
  const lengths = course.holes.map((_, index) => ROUTE_LENGTHS[id]?.[index] ?? 0);
  for (const index of numbers.length > 0 ? numbers.map((number) => number - 1) : course.holes.keys()) {
    const [hole, design] = [course.holes[index]!, designs[index]!];
    say(`${String(index + 1).padStart(2)}  ${hole.name}, par ${hole.par}`);
    if (!isValid(course, hole, index)) continue;
    lengths[index] = routeLength(hole);
    say(`    ${lengths[index]} m`);
    checkRoutes(hole, design);
    // Any hole's note will do, so that a hole that has moved in its course keeps its own.
    const kept =
      options.force || options.plan
        ? undefined
        : before.find((note) => note && stillHolds(hole, design, note));
    const { shots, note } = kept
      ? { shots: kept.shots, note: kept }
      : options.plan
        ? { shots: [] }
        : measure(hole, design, options);
    for (const line of note ? describeNote(note) : []) say(`    ${line}`);
    for (const fault of note ? holeFaults(hole, note) : []) fail(fault);
    if (options.map) {
      mkdirSync(options.map, { recursive: true });
      writeFileSync(join(options.map, `${id}-${index + 1}.png`), drawHole(hole, design, shots, note));
    }
    summary[index] = note ? { ...note, name: hole.name } : null;
    if (!stores) continue;
    mkdirSync(proofFolder(id), { recursive: true });
    // A proof that still holds is left alone, even if it was made under earlier rules.
    if (note && !(kept && isProofOf(hole, note, proofPath(id, index))))
      writeFileSync(
        proofPath(id, index),
        writeReplay(recordProof(rapier, { ...course, holes: [hole] }, [note.shots])),
      );
    writeSummary(id, summary);
    writeRouteLengths({ [id]: lengths });
  }
  if (numbers.length > 0) return;
  const holes = course.holes.map((hole, index) => ({ hole, note: summary[index], length: lengths[index]! }));
  say(course.name);
  for (const { name, least, measure } of quotasOf(id)) {
    const line = `${measure(holes)} ${name}, of at least ${least}`;
    if (measure(holes) < least && stores) fail(line);
    else say(`    ${line}`);
  }
}

await new Command('npx tsx scripts/proofs.ts')
  .description('Solves each built-in hole whose proof is missing or out of date, and writes the proofs.')
  .addArgument(new Argument('[course]').choices(PROVEN_COURSES))
  .argument('[holes...]', 'counting from 1', (text: string, numbers: number[] = []) => [
    ...numbers,
    integerFrom(1, LIMITS.holes)(text),
  ])
  .addOption(new Option('--plan', 'only check the holes and measure their routes').conflicts('quick'))
  .option('--quick', 'search less and play fewer rounds, and store nothing')
  .option(
    '--map <folder>',
    "draw each hole there: the best strokes white, the safe route's blue and the bold one's pink",
  )
  .option('--force', 'solve holes again although their proofs still hold')
  .option('--effort <times>', 'how hard to look for an ace (default: 1)', numberFrom(0.1, 50))
  .action(async (only: string | undefined, numbers: number[], options: Options, command: Command) => {
    for (const id of only ? [only] : PROVEN_COURSES) await prove(id, numbers, options, command);
    if (!options.plan && !options.quick) writeCourseSummaries();
  })
  .parseAsync();
