import { distance, type Vec3 } from '#sim/core/vec3.ts';
import { type Combatant, isAlive, type Team } from '#sim/sortie/combat/body.ts';
import type { Fight } from '#sim/sortie/state.ts';

export function opponents(fight: Fight, side: Team): readonly Combatant[] {
  return side === 'friend' ? fight.battle.enemies : fight.friends;
}

/** The nearest living body within reach whose id is not in `passed`. */
export function nearestBody(
  bodies: readonly Combatant[],
  from: Vec3,
  reach: number,
  passed: readonly number[],
): Combatant | undefined {
  let best: Combatant | undefined;
  let least = reach;
  for (const body of bodies) {
    const gap = distance(body.at, from);
    if (gap > least || !isAlive(body) || passed.includes(body.id)) continue;
    best = body;
    least = gap;
  }
  return best;
}
