// Strokes that are only tried: a fan around the aim, and one stroke under several tunings.
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import type { HoleState } from '#sim/golf/rules/state.ts';
import { playStroke, type Stroke, type StrokeResult } from '#sim/golf/rules/stroke.ts';
import type { GolfTuning } from '#sim/golf/tuning.ts';
import type { Rapier } from '#sim/physics/rapier.ts';
import { type BallReading, StrokeTrace } from './trace.ts';

/** Metres between the points of a path. */
const PATH_STEP = 0.04;

export interface Trial {
  readonly state: HoleState;
  readonly stroke: Stroke;
  readonly tuning: GolfTuning;
  readonly collisions: boolean | undefined;
  /** Whether every tick is measured. */
  readonly measured?: boolean;
}

export interface TrialResult {
  readonly outcome: StrokeResult['outcome'];
  readonly path: readonly Vec3[];
  readonly readings: readonly BallReading[];
}

/** It gives just what the same stroke would in a round. */
export function playTrial(rapier: Rapier, hole: CompiledHole, trial: Trial): TrialResult {
  const { state, stroke, tuning, collisions, measured } = trial;
  const { player = 0 } = stroke;
  const sim = new HoleSim(rapier, hole, { tuning, collisions });
  const trace = new StrokeTrace(hole, player);
  const path = [{ ...state.balls[player]!.position }];
  let [seen, out] = [0, false];
  const { outcome } = playStroke(sim, state, stroke, ({ position, status }, events) => {
    if (measured) trace.add(sim.state, events.slice(seen), tuning);
    const turned = events.length > seen || status !== 'moving';
    const step = distance(path.at(-1)!, position);
    if (!out && status !== 'carried' && step > (turned ? 0 : PATH_STEP)) path.push({ ...position });
    seen = events.length;
    out ||= status === 'lost';
  });
  sim.dispose();
  return { outcome, path, readings: trace.readings };
}
