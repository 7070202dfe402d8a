import { copy, vec3 } from '#sim/core/vec3.ts';
import type { PlaceCommand } from './commands.ts';
import type { HoleSim } from './hole-sim.ts';
import { setDown } from './set-down.ts';
import { copyState, type HoleState } from './state.ts';
import { FLOOR_RANGE, isInArea, mayPlace, nearestInTeeArea, teeAreaOf } from './tee-area.ts';

/** Changes `state`, or returns false if the ball may not be placed or the spot is not clear floor in the area. */
export function placeOnTee(sim: HoleSim, state: HoleState, player: number, command: PlaceCommand): boolean {
  const [ball, trial] = [state.balls[player]!, copyState(state).balls[player]!];
  if (!mayPlace(sim.hole, ball)) return false;
  const [area, x, z] = [teeAreaOf(sim.hole)!, command.x / 1000, command.z / 1000];
  const spot = vec3(x, nearestInTeeArea(area, x, z).y + FLOOR_RANGE, z);
  if (!setDown(sim, state, trial, spot) || trial.deck >= 0 || !isInArea(area, trial.position)) return false;
  for (const point of [ball.position, ball.anchor, ball.lie]) copy(point, trial.position);
  ball.surface = trial.surface;
  ball.deck = -1;
  return true;
}
