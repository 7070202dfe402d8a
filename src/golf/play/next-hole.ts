import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import type { Round } from '#sim/golf/rules/round.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { openingLine } from './opening-line.ts';

/** Does the work of starting the following hole while this one is played. Each step is meant for a frame of its own. */
export function* prepareNextHole(round: Round, draw: (hole: CompiledHole) => void): Generator<void, void> {
  const hole = round.prepareNextHole();
  if (!hole) return;
  yield;
  const state = startOfHole(hole);
  openingLine(hole, state.balls[0]!.position, state);
  yield;
  draw(hole);
}
