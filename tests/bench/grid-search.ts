// The yardstick for the solver: every heading and speed of a grid, and on from the best lie.
import { compileHole } from '#sim/golf/course/compile.ts';
import { HoleSim } from '#sim/golf/rules/hole-sim.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { speedAt } from '#sim/golf/solver/meter.ts';
import { type ShotAttempt, ShotSimulator } from '#sim/golf/solver/shot-simulator.ts';

/** Headings and powers, each grid about twice as fine both ways as the last. */
const GRIDS = [
  [24, 4],
  [48, 8],
  [90, 14],
  [180, 28],
];

/** Whether one grid holes out within `strokes`. It stops at the first stroke that drops. */
function holesOut(trials, [headings, powers], strokes) {
  let state = startOfHole(trials.sim.hole);
  while (state.balls[0].strokes < strokes) {
    let best: ShotAttempt | undefined;
    for (let turn = 0; turn < headings; turn++) {
      for (let power = 1; power <= powers; power++) {
        const shot = { heading: (360 * turn) / headings, speed: speedAt(power / powers), wait: 0 };
        const attempt = trials.play(state, shot);
        if (attempt.holed) return true;
        if (!best || attempt.remaining < best.remaining) best = attempt;
      }
    }
    state = best.state;
  }
  return false;
}

/**
 * The strokes simulated by the coarsest grid that does as well as `strokes`. The count favours the grid: it is
 * lent the solver's route to rank its lies, and the coarser grids that failed are not charged to it. If even the
 * finest fails, its strokes are counted, which is then a lower bound.
 */
export function gridStrokes(rapier, hole, strokes) {
  const sim = new HoleSim(rapier, compileHole(hole));
  const trials = new ShotSimulator(sim);
  for (const grid of GRIDS) {
    trials.strokes = 0;
    if (holesOut(trials, grid, strokes)) break;
  }
  sim.dispose();
  return trials.strokes;
}
