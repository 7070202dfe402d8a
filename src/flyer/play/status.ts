import { levelAt, type Plane, worldAt } from '#sim/flyer/index.ts';
import type { Session } from './session.ts';

export function planeStatus({ furthest, score, fuel, streak, boosting, pose, tally, phase }: Plane): object {
  return {
    distance: furthest,
    score,
    fuel,
    level: levelAt(furthest),
    world: worldAt(furthest),
    streak,
    boosting,
    offset: pose.offset,
    height: pose.height,
    tally,
    ending: phase.name === 'over' ? phase.ending : null,
  };
}

/** The flyer's part of `window.birdie.status()`. The first player's figures stand at the top as well. */
export function flyerStatus(session: Session): Record<string, unknown> {
  const { plan, flight, tuned, ghost } = session.run.peek();
  const players = flight.planes.map(planeStatus);
  return {
    phase: session.phase.peek(),
    ...plan,
    tick: flight.tick,
    tuned,
    ghost: ghost !== undefined,
    ...players[0],
    players,
  };
}
