import { seededRandom } from '#sim/core/random.ts';
import { roundTo } from '#sim/core/scalar.ts';
import { LIMITS } from '#sim/golf/course/course.ts';
import type { Lie } from './lie.ts';
import { parFor } from './par-for.ts';
import { FalliblePlayer } from './player.ts';
import type { Trials } from './trials.ts';

const MOST_ROUNDS = 40;
/** Played whatever they cost, unless the hole is so long that its strokes average out within a round. */
const FEWEST_ROUNDS = 12;
const STROKES_IN_FEWEST_ROUNDS = 60;
const ROUNDS_WORK = 350;
const TEE_FINALISTS = 5;
/** A round is given up at this many strokes more than twice the solver's. */
const GRACE = 6;

export interface ParEstimate {
  readonly suggestedPar: number;
  /** The simulated player's mean score, and the number of rounds behind it. */
  readonly meanStrokes: number;
  readonly rounds: number;
}

/** `tee` carries the strokes that the solver has tried from it, and `fewest` is the solver's score. */
export function estimatePar(
  trials: Trials,
  tee: Lie,
  fewest: number,
  onRound: (share: number) => void,
): ParEstimate {
  if (fewest >= LIMITS.par) return { suggestedPar: LIMITS.par, meanStrokes: fewest, rounds: 0 };
  const player = new FalliblePlayer(trials, seededRandom('par'));
  player.study(tee, TEE_FINALISTS);
  const limit = Math.min(LIMITS.par, 2 * fewest + GRACE);
  const start = trials.work;
  let [rounds, total, share] = [0, 0, 0];
  while (share < 1) {
    total += player.playRound(tee.state, limit);
    rounds++;
    const owed = Math.max(rounds / FEWEST_ROUNDS, total / STROKES_IN_FEWEST_ROUNDS);
    share = Math.min(1, Math.max(rounds / MOST_ROUNDS, Math.min(owed, (trials.work - start) / ROUNDS_WORK)));
    onRound(share);
  }
  const mean = total / rounds;
  const suggestedPar = Math.max(parFor(mean), fewest);
  return { suggestedPar, meanStrokes: roundTo(mean, 100), rounds };
}
