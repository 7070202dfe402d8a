// What a hit does: damage, knockback, stuns, a boss's phases, and the loot from a kill.
import { addScaled, copy, normalize, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { award } from '#sim/flyer/rules/score.ts';
import { type EnemyName, enemyKindOf } from '#sim/sortie/enemies/kinds.ts';
import { spawnOffspring } from '#sim/sortie/enemies/spawn.ts';
import { breakWeakPoint, isArmoured, WEAK_POINT_DAMAGE } from '#sim/sortie/enemies/weak-points.ts';
import { dropChest, dropLoot, dropSeed } from '#sim/sortie/loot/drops.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { type Combatant, isAlive } from './body.ts';
import { takeDamage } from './health.ts';

export interface Hit {
  readonly damage: number;
  /** Where it lands. A knockback is away from here. */
  readonly at: Readonly<Vec3>;
  readonly knock?: number;
  /** In seconds. */
  readonly stun?: number;
  /** The enemy that dealt it. */
  readonly by?: EnemyName | null;
}

/** A boss is stunned and invulnerable for this long between phases. */
const PHASE_SECONDS = 1.2;
const away = vec3();

function isEnemy(body: Combatant): body is Enemy {
  return body.hurt.side === 'foe';
}

/** The plane is invulnerable during a roll, and just after a crash. */
export function isDodging({ plane, battle }: Fight, body: Combatant): boolean {
  if (body !== battle.ship) return false;
  return plane.roll !== null || plane.timers.grace > 0;
}

/** A stun interrupts a wind-up or a ram. */
function stun(fight: Fight, enemy: Enemy, seconds: number): void {
  if (enemy.state.name === 'return') return;
  enemy.state = { name: 'stunned', ticks: 0, length: ticksIn(seconds) };
  enemy.charge = null;
  fight.events.push({ type: 'stunned', enemy });
}

function destroy(fight: Fight, enemy: Enemy): void {
  const { battle, plane, flight } = fight;
  const { splitsInto, loot, points, boss } = enemyKindOf(enemy);
  enemy.state = { name: 'destroyed', ticks: 0 };
  enemy.charge = null;
  battle.tally.kills++;
  fight.events.push({ type: 'destroyed', enemy, points: award(plane, flight.tuning, points) });
  dropLoot(fight, loot, enemy.at);
  if (fight.rules.wrecksDropSeeds) dropSeed(fight, loot, enemy);
  if (splitsInto) spawnOffspring(fight, enemy, splitsInto, 2, enemy.hurt.reach * 2);
  if (!boss) return;
  battle.tally.bosses++;
  dropChest(fight, enemy.at);
  for (const shot of battle.shots) shot.spent ||= shot.side === 'foe';
}

function react(fight: Fight, enemy: Enemy, hit: Hit): void {
  const { phases, boss } = enemyKindOf(enemy);
  const { health } = enemy;
  const phase = phases.findLastIndex(({ from }) => health.hull <= from * health.most);
  const cracked = breakWeakPoint(fight, enemy);
  if (!isAlive(enemy)) destroy(fight, enemy);
  else if (phase > enemy.phase) {
    enemy.phase = phase;
    enemy.attacks = 0;
    health.safe = ticksIn(PHASE_SECONDS);
    stun(fight, enemy, PHASE_SECONDS);
    dropLoot(fight, 'phase', enemy.at);
    fight.events.push({ type: 'boss', enemy, news: 'enraged' });
  } else if (cracked) fight.events.push({ type: 'boss', enemy, news: 'cracked' });
  else if (hit.stun && !boss) stun(fight, enemy, hit.stun);
}

/** All damage from shots and collisions goes through here. Returns whether the hit landed. */
export function applyHit(fight: Fight, body: Combatant, hit: Hit): boolean {
  const { battle, plane, tuning } = fight;
  if (!isAlive(body) || body.health.safe > 0 || isDodging(fight, body)) return false;
  if (body === battle.ship && plane.shield) {
    plane.shield = false;
    body.health.safe = ticksIn(tuning.safeTime);
    fight.events.push({ type: 'shieldBroke' });
    return true;
  }
  const foe = isEnemy(body);
  if (foe && isArmoured(body)) return false;
  const factor = foe ? tuning.firepower * (body.weakPoint ? WEAK_POINT_DAMAGE : 1) : tuning.enemyDamage;
  const damage = takeDamage(body.health, hit.damage * factor);
  if (damage === 0) return true;
  normalize(away, subtract(away, body.at, hit.at));
  addScaled(body.push, body.push, away, (hit.knock ?? 0) / (foe ? enemyKindOf(body).weight : 1));
  fight.events.push({ type: 'hurt', body, damage, at: copy(vec3(), hit.at) });
  if (foe) {
    battle.tally.damageDealt += damage;
    react(fight, body, hit);
  } else if (body === battle.ship) {
    battle.tally.damageTaken += damage;
    if (!isAlive(body)) battle.downedBy = hit.by ?? null;
  }
  return true;
}
