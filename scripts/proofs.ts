// Makes the summaries of the built-in courses, and the proof replays of their holes: npx tsx scripts/proofs.ts [course [hole]]
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Argument, Command } from 'commander';
import { chooseHole } from '#cli/golf/course.ts';
import { integerFrom, numberFrom } from '#cli/options.ts';
import { complain, progress, report } from '#cli/output.ts';
import { describeFailure, describeShot } from '#cli/solve/describe.ts';
import { solveHoles } from '#cli/solve/pool.ts';
import { builtInCourse } from '#content/courses.ts';
import { hashData } from '#sim/core/hash.ts';
import { problemOf } from '#sim/files/english.ts';
import { faultAt } from '#sim/files/faults.ts';
import { type Course, type Hole, LIMITS } from '#sim/golf/course/course.ts';
import { layoutFaults } from '#sim/golf/course/layout.ts';
import { GOLF } from '#sim/golf/rules/game.ts';
import type { GolfSetup } from '#sim/golf/rules/setup.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { recordProof } from '#sim/golf/solver/proof.ts';
import type { Solution } from '#sim/golf/solver/solve.ts';
import { shotTolerance } from '#sim/golf/solver/tolerance.ts';
import { loadRapier } from '#sim/physics/rapier.ts';
import { readReplay, writeReplay } from '#sim/replay/format.ts';
import { verifyAgainst } from '#sim/replay/verify.ts';
import { writeCourseSummaries } from './course-summaries.ts';
import {
  layoutOf,
  PROVEN_COURSES,
  type ProofNote,
  proofFolder,
  proofPath,
  readSummary,
  summaryPath,
} from './proof-files.ts';

interface Options {
  readonly force?: boolean;
  readonly effort?: number;
  readonly jobs?: number;
}

const rapier = await loadRapier();

/** The notes whose proofs still verify. They are keyed by layout, so that a hole that has moved keeps its own. */
function validNotes(id: string, wanted: readonly Hole[]): Map<string, ProofNote> {
  const layouts = wanted.map(layoutOf);
  const valid = readSummary(id).filter((note, index): note is ProofNote => {
    if (!note || !layouts.includes(note.layout) || !existsSync(proofPath(id, index))) return false;
    return verifyAgainst([GOLF], rapier, readReplay(readFileSync(proofPath(id, index)))).ok;
  });
  return new Map(valid.map((note) => [note.layout, note]));
}

function isProofOf(hole: Hole, path: string): boolean {
  if (!existsSync(path)) return false;
  const { holes } = readReplay(readFileSync(path)).setup as GolfSetup;
  return hashData(holes) === hashData([hole]);
}

function noteOf(hole: Hole, { strokes, suggestedPar, meanStrokes, ace, shots }: Solution): ProofNote {
  return {
    name: hole.name,
    layout: layoutOf(hole),
    strokes,
    suggestedPar: suggestedPar!,
    meanStrokes: meanStrokes!,
    ace: ace ? { degrees: ace.degrees, milliseconds: ace.milliseconds } : null,
    shots: shots.map(({ speed, heading, wait }) => ({ speed, heading, wait })),
  };
}

/** Prints a hole's line, and fails the run for what the tests would refuse. */
function review(
  hole: Hole,
  index: number,
  { strokes, suggestedPar, meanStrokes, ace, shots }: ProofNote,
): void {
  const faults = [
    Math.abs(hole.par - suggestedPar) > 1 && 'PAR IS OFF',
    isAcedByAccident(rapier, hole) && 'THE DEFAULT AIM ACES IT AT MOST POWERS',
  ].filter(Boolean);
  if (faults.length > 0) process.exitCode = 1;
  const best = ace
    ? `ace ${ace.degrees}° × ${ace.milliseconds} ms${shotTolerance(ace) < 1 ? ', tight' : ''}`
    : `best ${strokes}`;
  const par = `par ${hole.par}, suggested ${suggestedPar} (mean ${meanStrokes.toFixed(2)})`;
  const columns = [
    String(index + 1).padStart(2),
    hole.name.padEnd(22),
    par,
    best.padEnd(26),
    shots.map(describeShot).join('; '),
  ];
  report({}, {}, [...columns, ...faults].join('  '));
}

function fail(index: number, { name }: Hole, message: string): void {
  complain(`${String(index + 1).padStart(2)}  ${name}: ${message}`);
  process.exitCode = 1;
}

async function prove(
  id: string,
  course: Course,
  indices: number[],
  { force, ...options }: Options,
): Promise<void> {
  const { holes } = course;
  const playable = indices.filter((index) => {
    const faults = layoutFaults(holes[index]!);
    for (const { tile, fault } of faults)
      fail(
        index,
        holes[index]!,
        `${tile === undefined ? '' : `tile ${tile + 1}: `}${problemOf(faultAt(fault)).message}`,
      );
    return faults.length === 0;
  });
  const notes = validNotes(id, force ? [] : playable.map((index) => holes[index]!));
  const stale = playable.filter((index) => !notes.has(layoutOf(holes[index]!)));
  await solveHoles(
    stale.map((index) => holes[index]!),
    {
      ...options,
      onProgress: (share) => progress(`${course.name}: ${Math.floor(100 * share)}%`),
      onSolution: (solution, at) => {
        const hole = holes[stale[at]!]!;
        if (solution.solved) notes.set(layoutOf(hole), noteOf(hole, solution));
        else fail(stale[at]!, hole, describeFailure(solution));
      },
    },
  );
  const before = readSummary(id);
  const summary = holes.map((_, index) => (indices.includes(index) ? null : (before[index] ?? null)));
  mkdirSync(proofFolder(id), { recursive: true });
  for (const index of playable) {
    const hole = holes[index]!;
    const note = notes.get(layoutOf(hole));
    if (!note) continue;
    summary[index] = { ...note, name: hole.name };
    // A proof that still holds is left alone, even if it was made under earlier rules.
    if (stale.includes(index) || !isProofOf(hole, proofPath(id, index))) {
      const proof = recordProof(rapier, { ...course, holes: [hole] }, [note.shots]);
      writeFileSync(proofPath(id, index), writeReplay(proof));
    }
    review(hole, index, note);
  }
  for (let index = 0; index < LIMITS.holes; index++)
    if (!summary[index]) rmSync(proofPath(id, index), { force: true });
  writeFileSync(summaryPath(id), `[\n${summary.map((note) => `  ${JSON.stringify(note)}`).join(',\n')}\n]\n`);
  report(
    {},
    {},
    `${course.name}: ${summary.filter((note) => note?.ace).length} of ${holes.length} holes aced`,
  );
}

await new Command('npx tsx scripts/proofs.ts')
  .description('Solves each built-in hole whose proof is missing or out of date, and writes the proofs.')
  .addArgument(new Argument('[course]').choices(PROVEN_COURSES))
  .argument('[hole]', 'counting from 1', integerFrom(1, LIMITS.holes))
  .option('--force', 'solve holes again although their proofs still hold')
  .option('--effort <times>', 'how hard to look for an ace (default: 1)', numberFrom(0.1, 50))
  .option('--jobs <n>', 'holes to solve at once', integerFrom(1, 64))
  .action(
    async (only: string | undefined, number: number | undefined, options: Options, command: Command) => {
      writeCourseSummaries();
      for (const id of only ? [only] : PROVEN_COURSES) {
        const course = builtInCourse(id)!;
        if (number) chooseHole(command, course, number);
        await prove(id, course, number ? [number - 1] : [...course.holes.keys()], options);
      }
    },
  )
  .parseAsync();
