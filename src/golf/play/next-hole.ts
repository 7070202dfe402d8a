import type { CompiledHole } from '#sim/golf/course/compiled.ts';
import { startOfHole } from '#sim/golf/rules/state.ts';
import { openingLine } from './opening-line.ts';
import type { LocalRound } from './round/local-round.ts';

/** Does ahead of time the work of this hole's first stroke, and of starting the next hole. Each step is meant for a frame of its own. */
export function* prepareNextHole(
  local: LocalRound,
  draw: (hole: CompiledHole) => void,
): Generator<void, void> {
  const { round } = local;
  while (!local.hasPhysics) yield;
  round.warmUp();
  yield;
  const hole = round.prepareNextHole();
  if (!hole) return;
  yield;
  const state = startOfHole(hole);
  openingLine(hole, state.balls[0]!.position, state);
  yield;
  draw(hole);
}
