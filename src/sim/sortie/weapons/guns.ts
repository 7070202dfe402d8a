// The plane's weapons: aim assist, cooldowns and energy.
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { add, normalize, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { FLIGHT_TICKS_PER_SECOND, ticksIn } from '#sim/flyer/clock.ts';
import type { Plane } from '#sim/flyer/plane/state.ts';
import { type Combatant, createEntity, type Entity, isAlive } from '#sim/sortie/combat/body.ts';
import { scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import { isArmoured, weakPointOffset } from '#sim/sortie/enemies/weak-points.ts';
import type { Battle, Enemy, Fight, Gun } from '#sim/sortie/state.ts';
import { aimAt, fireVolley } from './emit.ts';
import { WEAPON_MODS } from './mods.ts';
import { nearestBody } from './nearest.ts';
import { SHOTS } from './shots.ts';
import { type Emitter, LOCK_RANGE, RHYTHM_SECONDS, WEAPONS } from './weapons.ts';

/** Scales the cost of the enemy that is already locked, so that the lock does not flicker between two. */
const LOCK_HYSTERESIS = 0.7;
/** How far the guns swing with a full turn or climb, in metres for each metre ahead. */
const SWING = 0.16;
/** Frost leaves a gun this share of its rate. */
export const CHILLED_RATE = 0.5;
const aim = vec3();
const offset = vec3();
const weakSpot = createEntity(0, offset);

function boresight(out: Vec3, { turn, climb }: Plane): Vec3 {
  return set(out, turn * SWING, climb * SWING, 1);
}

export function lockedEnemy({ enemies, lock }: Battle): Enemy | undefined {
  return enemies.find(({ id }) => id === lock);
}

/** Locks on the enemy nearest the middle of a cone around the nose, and never on armour. */
export function updateLock({ battle, plane, tuning }: Fight): void {
  const range = Math.max(LOCK_RANGE, ...battle.guns.map(({ weapon }) => WEAPONS[weapon].lockRange ?? 0));
  const { at } = battle.ship;
  const slope = sin(tuning.aimAssist * DEGREE) / cos(tuning.aimAssist * DEGREE);
  boresight(aim, plane);
  let best = 0;
  let least = Number.POSITIVE_INFINITY;
  for (const enemy of battle.enemies) {
    const ahead = enemy.at.z - at.z;
    if (ahead < 2 || ahead > range || !isAlive(enemy) || isArmoured(enemy)) continue;
    const across = enemy.at.x - at.x - aim.x * ahead;
    const up = enemy.at.y - at.y - aim.y * ahead;
    const miss = Math.sqrt(across * across + up * up) / (enemy.hurt.reach + slope * ahead);
    const cost = (miss + (2 * ahead) / LOCK_RANGE) * (enemy.id === battle.lock ? LOCK_HYSTERESIS : 1);
    if (miss > 1 || cost >= least) continue;
    best = enemy.id;
    least = cost;
  }
  battle.lock = best;
}

/** What to aim at: an enemy's weak point if it has one, and else its middle. */
function aimingPoint(enemy: Enemy): Entity {
  if (!enemy.weakPoint) return enemy;
  weakPointOffset(offset, enemy, enemy.weakPoint);
  add(weakSpot.at, enemy.at, offset);
  add(weakSpot.was, enemy.was, offset);
  return weakSpot;
}

/** Fires from the plane or a drone at the locked enemy, or straight ahead. */
export function fireAtLock(fight: Fight, from: Combatant, emitter: Emitter): void {
  const { battle } = fight;
  const target = lockedEnemy(battle);
  if (target) aimAt(aim, from.at, aimingPoint(target), SHOTS[emitter.shot].speed, scrollSpeed(fight));
  else normalize(aim, boresight(aim, fight.plane));
  fireVolley(fight, from, emitter, aim, battle.stats.power, battle.lock);
}

/** Fires at the nearest enemy ahead that the guns are not locked on. */
function fireFork(fight: Fight, emitter: Emitter): void {
  const { ship, enemies, lock, stats } = fight.battle;
  const ahead = enemies.filter((enemy) => enemy.at.z > ship.at.z && !isArmoured(enemy));
  const target = nearestBody(ahead, ship.at, LOCK_RANGE, [lock]);
  if (!target) return;
  aimAt(aim, ship.at, target, SHOTS[emitter.shot].speed, scrollSpeed(fight));
  fireVolley(fight, ship, emitter, aim, stats.power * WEAPON_MODS.fork.fork, target.id);
}

function advanceGun(fight: Fight, gun: Gun, dashed: boolean): void {
  const { battle } = fight;
  const { trigger, beats } = WEAPONS[gun.weapon];
  const idle = -ticksIn(RHYTHM_SECONDS);
  gun.wait = Math.max(idle, gun.wait - battle.stats.rate * (battle.ship.chilled > 0 ? CHILLED_RATE : 1));
  if (gun.wait <= idle) gun.beat = 0;
  if (gun.wait > 0 || !(trigger === 'fire' ? battle.firing : dashed)) return;
  const { emitter, wait, energy } = beats[gun.beat]!;
  if (battle.energy < energy) {
    gun.wait = wait * FLIGHT_TICKS_PER_SECOND;
    fight.events.push({ type: 'drained' });
    return;
  }
  battle.energy -= energy;
  // The part of a tick by which the shot is late comes off the next wait, so that every rate is exact.
  gun.wait = wait * FLIGHT_TICKS_PER_SECOND + Math.max(gun.wait, -1);
  gun.beat = (gun.beat + 1) % beats.length;
  fireAtLock(fight, battle.ship, emitter);
  if (gun.weapon === fight.loadout.gun && battle.upgrades.includes('fork')) fireFork(fight, emitter);
}

export function advanceGuns(fight: Fight): void {
  const dashed = fight.flight.events.some(({ type }) => type === 'roll');
  for (const gun of fight.battle.guns) advanceGun(fight, gun, dashed);
  if (dashed && fight.battle.upgrades.includes('wheel'))
    fireAtLock(fight, fight.battle.ship, WEAPON_MODS.wheel.onRoll);
}
