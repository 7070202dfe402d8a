import { ticksIn } from '#sim/flyer/clock.ts';
import { isAlive, timeOfContact } from '#sim/sortie/combat/body.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import { type HealthRules, tickHealth } from '#sim/sortie/combat/health.ts';
import { removeWhere } from '#sim/sortie/combat/remove-where.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { updateBehaviour } from './behaviour.ts';
import { enemyKindOf } from './kinds.ts';
import { moveEnemy } from './move.ts';
import { updateExposure } from './weak-points.ts';

const ENEMY_HEALTH: HealthRules = { overheal: 0, mending: 4, quietTime: 4, safeTime: 0.035 };
/** An armoured boss does not mend, or leaving a beam would undo the pilot's work. */
const ARMOURED_HEALTH: HealthRules = { ...ENEMY_HEALTH, mending: 0 };
/** How long a wreck tumbles. */
export const WRECK_TICKS = ticksIn(0.4);
export const BOSS_WRECK_TICKS = ticksIn(1.6);
export const RETURN_TICKS = ticksIn(3);
const DESPAWN_BEHIND = 14;
const BUMP_KNOCK = 12;

/** A collision damages both bodies, and destroys a rammer. */
function bump(fight: Fight, enemy: Enemy): void {
  const kind = enemyKindOf(enemy);
  for (const friend of fight.friends) {
    // Only one collision counts per tick. Otherwise a rock's fragments would all hit along with it.
    if (!isAlive(enemy) || friend.health.quiet === 0 || timeOfContact(enemy, kind.hit, friend) > 1) continue;
    const hit = { damage: kind.bump * enemy.strength, at: enemy.at, knock: BUMP_KNOCK, by: enemy.kind };
    if (applyHit(fight, friend, hit))
      applyHit(fight, enemy, { damage: kind.bump * 3, at: friend.at, knock: BUMP_KNOCK });
  }
}

function isGone({ battle }: Fight, enemy: Enemy): boolean {
  const { name, ticks } = enemy.state;
  if (name === 'destroyed') return ticks >= (enemyKindOf(enemy).boss ? BOSS_WRECK_TICKS : WRECK_TICKS);
  if (name === 'return') return ticks >= RETURN_TICKS;
  return !enemyKindOf(enemy).boss && enemy.at.z < battle.ship.at.z - DESPAWN_BEHIND;
}

export function advanceEnemies(fight: Fight): void {
  const { enemies } = fight.battle;
  for (const enemy of enemies) {
    const { weakPoint } = enemy;
    tickHealth(enemy.health, weakPoint ? ARMOURED_HEALTH : ENEMY_HEALTH);
    moveEnemy(fight, enemy);
    updateBehaviour(fight, enemy);
    if (weakPoint) updateExposure(fight, enemy, weakPoint);
    bump(fight, enemy);
  }
  removeWhere(enemies, (enemy) => isGone(fight, enemy));
}
