// What a built-in hole and course must meet. `proofs.ts` and the tests both judge by these.
import { roundTo } from '#sim/core/scalar.ts';
import { type Hole, hasShapes } from '#sim/golf/course/course.ts';
import { CUP_RADIUS } from '#sim/golf/dimensions.ts';
import { strokeLimit } from '#sim/golf/rules/setup.ts';
import { shotTolerance } from '#sim/golf/solver/tolerance.ts';
import type { ProofNote, TrialNote } from './proof-files.ts';

export interface ProvenHole {
  readonly hole: Hole;
  readonly note: ProofNote | null | undefined;
  /** Of its route, in metres. */
  readonly length: number;
}

interface Quota {
  readonly name: string;
  readonly least: number;
  measure(holes: readonly ProvenHole[]): number;
}

function routeFaults({ safe, bold }: NonNullable<TrialNote['routes']>): (string | false)[] {
  if (safe.shots.length === 0 || bold.shots.length === 0)
    return [`no way was found by the ${safe.shots.length === 0 ? 'safe' : 'bold'} route`];
  return [
    bold.steady >= safe.steady && 'the bold route does not pay the steady player',
    bold.weak <= safe.weak && 'the bold route does not cost the weak player',
  ];
}

export function holeFaults(hole: Hole, note: ProofNote): string[] {
  const [{ par }, limit] = [hole, strokeLimit({ holes: [hole] }, hole)];
  const { strokes, suggestedPar, trial } = note;
  return [
    strokes > par && 'the proof is over par',
    // A tile hole keeps the par that players' records were set against.
    Math.abs(par - suggestedPar) > (hasShapes(hole) ? 0 : 1) && `par is ${par}, but measures ${suggestedPar}`,
    trial?.acedByAccident && 'the default aim aces it at most powers',
    trial && trial.weakScore > limit && `the weak player is over the limit of ${limit} too often`,
    ...(trial?.routes ? routeFaults(trial.routes) : []),
  ].filter((fault) => typeof fault === 'string');
}

function countOf(name: string, least: number, counts: (hole: ProvenHole) => unknown): Quota {
  return { name, least, measure: (holes) => holes.filter(counts).length };
}

function learnableAces(least: number): Quota {
  return countOf('learnable aces', least, ({ note }) => note?.ace && shotTolerance(note.ace) >= 1);
}

function medianLength(holes: readonly ProvenHole[]): number {
  const lengths = holes.map(({ length }) => length).sort((a, b) => a - b);
  return roundTo((lengths[(lengths.length - 1) >> 1]! + lengths[lengths.length >> 1]!) / 2, 100);
}

const HOLES = countOf('proven holes', 18, ({ note }) => note);
const PLACE_QUOTAS: readonly Quota[] = [
  HOLES,
  countOf('par 4s', 4, ({ hole }) => hole.par === 4),
  countOf('par 5s', 1, ({ hole }) => hole.par === 5),
  { name: 'metres of median route', least: 12, measure: medianLength },
  countOf('holes with two real routes', 9, ({ note }) => {
    const routes = note?.trial?.routes;
    return routes && !routeFaults(routes).some(Boolean);
  }),
  // A putt that is aimed straight at the cup then misses it.
  countOf('greens that break', 6, ({ note }) => (note?.trial?.break ?? 0) > CUP_RADIUS),
];
const QUOTAS: Readonly<Record<string, readonly Quota[]>> = {
  castle: PLACE_QUOTAS,
  temple: PLACE_QUOTAS,
  classic: [HOLES, learnableAces(18)],
};

export function quotasOf(course: string): readonly Quota[] {
  return QUOTAS[course] ?? [HOLES, learnableAces(10)];
}
