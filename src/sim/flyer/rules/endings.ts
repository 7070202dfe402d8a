import { unreachable } from '#sim/core/scalar.ts';
import type { Ending, Obstacle } from '#sim/flyer/plane/state.ts';
import { PROP_KINDS } from '#sim/flyer/world/kinds/index.ts';

export function obstacleLabel(obstacle: Obstacle): string {
  if (obstacle === 'ground' || obstacle === 'water' || obstacle === 'enemy') return `the ${obstacle}`;
  return PROP_KINDS[obstacle].label;
}

/** Completes "You …". */
export function describeEnding(ending: Ending): string {
  switch (ending.outcome) {
    case 'crashed':
      return `hit ${obstacleLabel(ending.obstacle)}`;
    case 'dry':
      return 'ran out of fuel';
    case 'finished':
      return 'reached the goal';
    default:
      return unreachable(ending);
  }
}
