// Moves every shot by one tick, and collides it with bodies and props.
import { addScaled, copy, subtract, vec3 } from '#sim/core/vec3.ts';
import { type Combatant, isAlive, timeOfContact } from '#sim/sortie/combat/body.ts';
import { isDodging } from '#sim/sortie/combat/harm.ts';
import { nearProp } from '#sim/sortie/combat/props.ts';
import { removeWhere } from '#sim/sortie/combat/remove-where.ts';
import type { ActiveShot, Fight } from '#sim/sortie/state.ts';
import { detonate, resolveHit } from './impacts.ts';
import { moveShot } from './motions.ts';

/** A shot waits out an enemy's instant of invulnerability, so that one weapon never wastes another's fire. */
const MAX_WAIT_TICKS = 2;
const DESPAWN_BEHIND = 14;
/** Walls are tested more loosely than targets: a shot may slip past a thin prop. */
const TICKS_PER_WALL_TEST = 2;
const WALL_MARGIN = 0.6;
const contact = vec3();
const local = vec3();

/** Hits each body along this tick's path in order, for as long as it flies straight on. */
function collideWithBodies(fight: Fight, shot: ActiveShot): void {
  const near = shot.side === 'friend' ? fight.grid.near(shot, shot.radius) : fight.friends;
  for (;;) {
    let first: Combatant | undefined;
    let soonest = Number.POSITIVE_INFINITY;
    for (const body of near) {
      const time = timeOfContact(shot, shot, body);
      if (time >= soonest || !isAlive(body) || shot.passed.includes(body.id) || isDodging(fight, body))
        continue;
      first = body;
      soonest = time;
    }
    if (!first) return;
    // The contact point moves on with the body until the end of the tick.
    addScaled(contact, shot.was, subtract(contact, shot.at, shot.was), soonest);
    addScaled(contact, contact, subtract(local, first.at, first.was), 1 - soonest);
    if (shot.side === 'friend' && first.health.safe > 0 && first.health.safe <= MAX_WAIT_TICKS) {
      addScaled(shot.at, contact, subtract(local, first.at, contact), 0.25);
      shot.age--;
      return;
    }
    if (!resolveHit(fight, shot, first, contact)) return;
  }
}

export function advanceShots(fight: Fight): void {
  const { shots, enemies, ship } = fight.battle;
  fight.grid.fill(ship.at.z, enemies);
  for (const shot of shots) {
    if (shot.spent) continue;
    moveShot(fight, shot);
    collideWithBodies(fight, shot);
    if (shot.spent) continue;
    if (shot.age % TICKS_PER_WALL_TEST === 0 && nearProp(fight.flight, shot.at, WALL_MARGIN)) {
      fight.events.push({ type: 'glanced', at: copy(vec3(), shot.at) });
      detonate(fight, shot, shot.at);
    } else if (shot.at.z < ship.at.z - DESPAWN_BEHIND) shot.spent = true;
    else if (shot.age >= shot.life) detonate(fight, shot, shot.at);
  }
  removeWhere(shots, ({ spent }) => spent);
}
