import { addScaled, copy, normalize, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { award } from '#sim/flyer/rules/score.ts';
import { type EnemyName, kindOf } from '#sim/sortie/enemies/kinds.ts';
import { addBrood } from '#sim/sortie/enemies/spawn.ts';
import { dropChest, dropLoot } from '#sim/sortie/loot/drops.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { type Body, isAlive } from './body.ts';
import { wound } from './health.ts';

export interface Blow {
  readonly damage: number;
  /** Where it lands. A knockback is away from here. */
  readonly at: Readonly<Vec3>;
  readonly knock?: number;
  /** In seconds. */
  readonly stun?: number;
  /** The enemy to blame. */
  readonly by?: EnemyName | null;
}

/** A boss reels for this long between phases, and cannot be hurt. */
const PHASE_SECONDS = 1.2;
const away = vec3();

function isEnemy(body: Body): body is Enemy {
  return body.hurt.side === 'foe';
}

/** A roll slips past everything, and so does a plane that has just crashed. */
export function isDodging({ plane, battle }: Fight, body: Body): boolean {
  if (body !== battle.ship) return false;
  return plane.roll !== null || plane.timers.grace > 0;
}

/** A stun breaks off a wind-up or a ram. */
function stun(fight: Fight, enemy: Enemy, seconds: number): void {
  if (enemy.state.name === 'return') return;
  enemy.state = { name: 'stunned', ticks: 0, length: ticksIn(seconds) };
  enemy.charge = null;
  fight.events.push({ type: 'stunned', enemy });
}

function destroy(fight: Fight, enemy: Enemy): void {
  const { battle, plane, flight } = fight;
  const { splitsInto, loot, points, boss } = kindOf(enemy);
  enemy.state = { name: 'destroyed', ticks: 0 };
  enemy.charge = null;
  battle.tally.kills++;
  fight.events.push({ type: 'destroyed', enemy, points: award(plane, flight.tuning, points) });
  dropLoot(fight, loot, enemy.at);
  if (splitsInto) addBrood(fight, enemy, splitsInto, 2, enemy.hurt.reach * 2);
  if (!boss) return;
  battle.tally.bosses++;
  dropChest(fight, enemy.at);
  for (const shot of battle.shots) shot.spent ||= shot.side === 'foe';
}

function react(fight: Fight, enemy: Enemy, blow: Blow): void {
  const { phases, boss } = kindOf(enemy);
  const { health } = enemy;
  const phase = phases.findLastIndex(({ from }) => health.hull <= from * health.most);
  if (!isAlive(enemy)) destroy(fight, enemy);
  else if (phase > enemy.phase) {
    enemy.phase = phase;
    enemy.attacks = 0;
    health.safe = ticksIn(PHASE_SECONDS);
    stun(fight, enemy, PHASE_SECONDS);
    dropLoot(fight, 'phase', enemy.at);
    fight.events.push({ type: 'boss', enemy, news: 'enraged' });
  } else if (blow.stun && !boss) stun(fight, enemy, blow.stun);
}

/** The one way by which a shot or a collision hurts anything. Gives whether it landed. */
export function harm(fight: Fight, body: Body, blow: Blow): boolean {
  const { battle, plane, tuning } = fight;
  if (!isAlive(body) || body.health.safe > 0 || isDodging(fight, body)) return false;
  if (body === battle.ship && plane.shield) {
    plane.shield = false;
    body.health.safe = ticksIn(tuning.safeTime);
    fight.events.push({ type: 'shieldBroke' });
    return true;
  }
  const foe = isEnemy(body);
  const damage = wound(body.health, blow.damage * (foe ? tuning.firepower : tuning.enemyDamage));
  if (damage === 0) return true;
  normalize(away, subtract(away, body.at, blow.at));
  addScaled(body.push, body.push, away, (blow.knock ?? 0) / (foe ? kindOf(body).weight : 1));
  fight.events.push({ type: 'hurt', body, damage, at: copy(vec3(), blow.at) });
  if (foe) {
    battle.tally.damageDealt += damage;
    react(fight, body, blow);
  } else if (body === battle.ship) {
    battle.tally.damageTaken += damage;
    if (!isAlive(body)) battle.downedBy = blow.by ?? null;
  }
  return true;
}
