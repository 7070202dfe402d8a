// Estimates a hole's par by Monte Carlo: a simulated player plays it many times.
import { seededRandom } from '#sim/core/random.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import type { Lie } from './lie.ts';
import { parFor } from './par-for.ts';
import { GOLFER_SKILLS, SimulatedPlayer } from './player.ts';
import type { ShotSimulator } from './shot-simulator.ts';

const MAX_ROUNDS = 40;
/** These rounds are played whatever they cost, unless a long hole reaches `MIN_TOTAL_STROKES` sooner. */
const MIN_ROUNDS = 12;
const MIN_TOTAL_STROKES = 60;
const ROUNDS_WORK = 350;
const TEE_FINALISTS = 5;
/** A round is given up at this many strokes more than twice the solver's. */
const GIVE_UP_MARGIN = 6;

export interface ParEstimate {
  readonly suggestedPar: number;
  /** The simulated player's mean score, and the number of rounds behind it. */
  readonly meanStrokes: number;
  readonly rounds: number;
}

/** `tee` holds the strokes that the solver has tried from it, and `fewest` is the solver's score. */
export function estimatePar(
  simulator: ShotSimulator,
  tee: Lie,
  fewest: number,
  onRound: (share: number) => void,
): ParEstimate {
  if (fewest >= LIMITS.par) return { suggestedPar: LIMITS.par, meanStrokes: fewest, rounds: 0 };
  const player = new SimulatedPlayer(simulator);
  const random = seededRandom('par');
  player.study(tee, TEE_FINALISTS);
  const limit = Math.min(LIMITS.par, 2 * fewest + GIVE_UP_MARGIN);
  const start = simulator.work;
  let [rounds, total, share] = [0, 0, 0];
  while (share < 1) {
    total += player.playRound(tee.state, limit, GOLFER_SKILLS.usual, random);
    rounds++;
    const owed = Math.max(rounds / MIN_ROUNDS, total / MIN_TOTAL_STROKES);
    share = Math.min(
      1,
      Math.max(rounds / MAX_ROUNDS, Math.min(owed, (simulator.work - start) / ROUNDS_WORK)),
    );
    onRound(share);
  }
  const mean = total / rounds;
  const suggestedPar = Math.max(parFor(mean), fewest);
  return { suggestedPar, meanStrokes: roundTo(mean, 100), rounds };
}
