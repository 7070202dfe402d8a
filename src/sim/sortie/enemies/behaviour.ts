// An enemy's state machine: patrol → chase ⇄ attack, and `return` when it gives up.
// A hit can force `stunned` or `destroyed`.

import { nextUnit } from '#sim/core/random.ts';
import { unreachable } from '#sim/core/scalar.ts';
import { scale, vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import { inArena } from '#sim/sortie/arena.ts';
import { type Combatant, isAlive } from '#sim/sortie/combat/body.ts';
import { scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import type { Enemy, EnemyState, Fight } from '#sim/sortie/state.ts';
import { aimAt, fireVolley } from '#sim/sortie/weapons/emit.ts';
import { SHOTS } from '#sim/sortie/weapons/shots.ts';
import { fireBeams } from './beams.ts';
import type { Attack } from './kind.ts';
import { enemyKindOf, enemyPhase, nextAttack } from './kinds.ts';
import { spawnOffspring } from './spawn.ts';
import { chooseTargets } from './targeting.ts';
import { presentBoss } from './waves.ts';

/** Nothing starts an attack from nearer, where it could not be dodged. */
const MIN_ATTACK_RANGE = 12;
/** A spawner waits while this many enemies are about. */
const MAX_ENEMIES = 10;
const OFFSPRING_SPREAD = 20;
const MAX_LEAD = 0.8;
const aim = vec3();

function strike(fight: Fight, enemy: Enemy, attack: Attack, targets: readonly Combatant[]): void {
  const { act } = attack;
  // Each volley leads its target by a random amount, so no one way of flying is always safe.
  const lead = nextUnit(fight.battle.random) * MAX_LEAD;
  fight.events.push({ type: 'struck', enemy, attack });
  for (const target of targets)
    switch (act.type) {
      case 'shoot':
        aimAt(aim, enemy.at, target, SHOTS[act.emitter.shot].speed, scrollSpeed(fight), lead);
        fireVolley(fight, enemy, act.emitter, aim, enemy.strength, target.id, enemy.kind);
        break;
      case 'ram':
        enemy.charge = scale(
          vec3(),
          aimAt(aim, enemy.at, target, act.speed, scrollSpeed(fight), lead),
          act.speed,
        );
        break;
      case 'spawn':
        if (fight.battle.enemies.length < MAX_ENEMIES)
          spawnOffspring(fight, enemy, act.kind, act.count, OFFSPRING_SPREAD / Math.max(1, act.count - 1));
        break;
      case 'chill':
        target.chilled = ticksIn(act.seconds);
        break;
      case 'beam':
        fireBeams(fight, enemy);
        break;
      default:
        unreachable(act);
    }
}

function chase(fight: Fight, enemy: Enemy): EnemyState {
  const { range } = enemyKindOf(enemy);
  // Half a rest comes before the first attack, and ids stagger those of a formation.
  const rest = ticksIn(enemyPhase(enemy).rest * (enemy.attacks === 0 ? 0.5 : 1)) + (enemy.id % 4) * 6;
  if (enemy.state.ticks < rest || enemy.at.z - fight.battle.ship.at.z < MIN_ATTACK_RANGE) return enemy.state;
  const attack = nextAttack(enemy);
  const targets = chooseTargets(attack.targeting, fight.friends, enemy.at, range).map(({ id }) => id);
  if (targets.length === 0) return enemy.state;
  fight.events.push({ type: 'windUp', enemy, attack });
  const state = {
    name: 'attack',
    ticks: 0,
    windUp: ticksIn(attack.windUp * fight.tuning.windUp),
    targets,
  } as const;
  const { x, y } = fight.battle.ship.at;
  return attack.act.type === 'beam' ? { ...state, mark: vec3(x, y, 0) } : state;
}

function attack(fight: Fight, enemy: Enemy, state: Extract<EnemyState, { name: 'attack' }>): EnemyState {
  const since = state.ticks - state.windUp;
  if (since < 0 || enemy.charge) return state;
  const made = nextAttack(enemy);
  const [volleys, gap] = made.act.type === 'shoot' ? [made.act.volleys, ticksIn(made.act.gap)] : [1, 0];
  const targets = fight.friends.filter((body) => isAlive(body) && state.targets.includes(body.id));
  if (since % Math.max(1, gap) === 0) strike(fight, enemy, made, targets);
  if (enemy.charge || since < (volleys - 1) * gap) return state;
  enemy.attacks++;
  return { name: 'chase', ticks: 0 };
}

function givesUp(fight: Fight, enemy: Enemy): boolean {
  const { boss, patience } = enemyKindOf(enemy);
  // Enemies that spawned before a boss leave when it arrives.
  if (!boss) return enemy.age > ticksIn(patience) || enemy.id < (presentBoss(fight)?.id ?? 0);
  if (inArena(fight.battle.ship.at.z)) return false;
  fight.events.push({ type: 'boss', enemy, news: 'escaped' });
  return true;
}

function nextState(fight: Fight, enemy: Enemy): EnemyState {
  const { state } = enemy;
  switch (state.name) {
    case 'patrol':
      return enemy.at.z - fight.battle.ship.at.z <= enemyKindOf(enemy).range
        ? { name: 'chase', ticks: 0 }
        : state;
    case 'chase':
      return givesUp(fight, enemy) ? { name: 'return', ticks: 0 } : chase(fight, enemy);
    case 'attack':
      return attack(fight, enemy, state);
    case 'stunned':
      return state.ticks < state.length ? state : { name: 'chase', ticks: 0 };
    case 'return':
    case 'destroyed':
      return state;
    default:
      return unreachable(state);
  }
}

export function updateBehaviour(fight: Fight, enemy: Enemy): void {
  enemy.age++;
  // Frost stops its clockwork on every other tick.
  if (enemy.chilled > 0) {
    enemy.chilled--;
    if (enemy.age % 2 === 0 && isAlive(enemy)) return;
  }
  enemy.state.ticks++;
  enemy.state = nextState(fight, enemy);
}
