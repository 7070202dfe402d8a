import { unreachable } from '#sim/core/scalar.ts';
import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { type Combatant, isAlive } from '#sim/sortie/combat/body.ts';
import type { Targeting } from './kind.ts';

function minBy(bodies: readonly Combatant[], measure: (body: Combatant) => number): Combatant[] {
  return bodies.length === 0
    ? []
    : [bodies.reduce((best, body) => (measure(body) < measure(best) ? body : best))];
}

/** The plane is the first of `friends`, and wins a tie. */
export function chooseTargets(
  targeting: Targeting,
  friends: readonly Combatant[],
  from: Vec3,
  range: number,
): Combatant[] {
  const inRange = friends.filter((body) => isAlive(body) && distance(body.at, from) <= range);
  switch (targeting) {
    case 'plane':
      return inRange.filter((body) => body === friends[0]);
    case 'first':
      return minBy(inRange, ({ at }) => -at.z);
    case 'weakest':
      return minBy(inRange, ({ health }) => health.hull);
    case 'all':
      return inRange;
    default:
      return unreachable(targeting);
  }
}
