import { levelAt, type Plane, worldAt } from '#sim/flyer/index.ts';
import { paidMultiplier, potValue } from '#sim/flyer/journey/state.ts';
import type { FlyerAttempt } from './mode.ts';
import type { PhaseController } from './phases.ts';

export function planeStatus(plane: Plane): object {
  const { furthest, score, fuel, streak, boosting, pose, tally, phase, journey } = plane;
  const gamble = journey?.gamble;
  return {
    distance: furthest,
    score,
    fuel,
    level: journey ? null : levelAt(furthest),
    world: journey?.world ?? worldAt(furthest),
    gamble: gamble
      ? { pot: gamble.pot, multiplier: paidMultiplier(gamble), atRisk: potValue(gamble), ...gamble.tally }
      : null,
    streak,
    boosting,
    offset: pose.offset,
    height: pose.height,
    tally,
    ending: phase.name === 'over' ? phase.ending : null,
  };
}

/** The flyer's part of `window.birdie.status()`. The first player's figures stand at the top as well. */
export function flyerStatus(phases: PhaseController<FlyerAttempt>): Record<string, unknown> {
  const { plan, match, ghost } = phases.attempt.peek();
  const players = match.sim.planes.map(planeStatus);
  return {
    phase: phases.phase.peek(),
    ...plan,
    plane: match.sim.rules.journey ? (match.setup.plane ?? 'sparrow') : null,
    tick: match.tick,
    tuned: match.tuned,
    ghost: ghost !== undefined && !ghost.ended,
    ...players[0],
    players,
  };
}
