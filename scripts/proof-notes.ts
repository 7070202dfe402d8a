// Measures a built-in hole for its note, and puts a note into words.
import { describeShot } from '#cli/solve/describe.ts';
import type { HoleDesign } from '#content/design.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { type Hole, hasShapes } from '#sim/golf/course/course.ts';
import { isAcedByAccident } from '#sim/golf/solver/accident.ts';
import { plainShot } from '#sim/golf/solver/shot-simulator.ts';
import type { Solution } from '#sim/golf/solver/solve.ts';
import { shotTolerance } from '#sim/golf/solver/tolerance.ts';
import { ROUTE_NAMES, type RouteTrial, tryHole } from '#sim/golf/solver/trial.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { layoutOf, type ProofNote, type TrialNote } from './proof-files.ts';

/** For each simulated player, by each route. */
export const TRIAL_ROUNDS = 40;

function mean(scores: readonly number[]): number {
  return roundTo(scores.reduce((sum, score) => sum + score, 0) / (scores.length || 1), 100);
}

export function trialNoteOf(
  rapier: Rapier,
  hole: Hole,
  { routes: claims }: HoleDesign,
  rounds: number,
): TrialNote {
  const { weak, routes, break: metres } = tryHole(rapier, hole, rounds, claims);
  const routeNote = ({ shots, steady, weak }: RouteTrial) => ({
    shots,
    steady: mean(steady),
    weak: mean(weak),
  });
  return {
    rounds,
    weakScore: weak.toSorted((a, b) => a - b)[Math.ceil(0.9 * rounds) - 1] ?? 99,
    break: metres,
    acedByAccident: isAcedByAccident(rapier, hole),
    ...(routes && { routes: { safe: routeNote(routes.safe), bold: routeNote(routes.bold) } }),
  };
}

export function noteOf(
  rapier: Rapier,
  hole: Hole,
  design: HoleDesign,
  solution: Solution,
  rounds: number,
): ProofNote {
  const { strokes, suggestedPar, meanStrokes, ace, shots } = solution;
  return {
    name: hole.name,
    layout: layoutOf(hole, design.routes),
    strokes,
    suggestedPar: suggestedPar!,
    meanStrokes: meanStrokes!,
    ace: ace ? { degrees: ace.degrees, milliseconds: ace.milliseconds } : null,
    shots: shots.map(plainShot),
    ...(hasShapes(hole) && { trial: trialNoteOf(rapier, hole, design, rounds) }),
  };
}

export function describeNote({ strokes, suggestedPar, meanStrokes, ace, shots, trial }: ProofNote): string[] {
  const best = ace
    ? `ace ${ace.degrees}° × ${ace.milliseconds} ms${shotTolerance(ace) < 1 ? ', tight' : ''}`
    : `best ${strokes}`;
  const lines = [
    `suggested par ${suggestedPar} (mean ${meanStrokes}); ${best}: ${shots.map(describeShot).join('; ')}`,
  ];
  if (!trial) return lines;
  const { weakScore, routes } = trial;
  lines.push(
    `breaks ${roundTo(100 * trial.break, 10)} cm; the weak player is in by ${weakScore} on nine rounds in ten`,
  );
  for (const name of ROUTE_NAMES) {
    const route = routes?.[name];
    if (route) lines.push(`${name}: steady ${route.steady}, weak ${route.weak}, best ${route.shots.length}`);
  }
  return lines;
}
