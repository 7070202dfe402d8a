// Loot in the air: it scatters from a wreck, drifts toward the plane, and is pulled in once it is near.
import { nextBetween, type Random, seededRandom } from '#sim/core/random.ts';
import { lerp } from '#sim/core/scalar.ts';
import { addScaled, copy, distance, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { outsideArenas } from '#sim/sortie/arena.ts';
import { createEntity } from '#sim/sortie/combat/body.ts';
import { repair } from '#sim/sortie/combat/health.ts';
import { scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import { removeWhere } from '#sim/sortie/combat/remove-where.ts';
import type { Enemy, Fight, LootDrop } from '#sim/sortie/state.ts';
import { type LootName, rollLoot, rollSeed } from './tables.ts';
import { openChest } from './upgrades.ts';

/** In m/s: how fast a drop is thrown out, drifts back to the plane, and flies to it once drawn. */
const SCATTER_SPEED = 9;
const DRIFT_SPEED = 11;
const MAGNET_SPEED = 30;
/** A chest waits for the boss's wreck to clear, and then comes from any distance. */
const CHEST_WAIT = ticksIn(1.6);
/** The rate at which a drop eases toward the flyable line, per second. */
const SINK_RATE = 1.1;
const PICKUP_RADIUS = 1.5;
const DESPAWN_BEHIND = 10;
const line = linePoint();
const way = vec3();

function addDrop(
  { battle }: Fight,
  prize: LootDrop['prize'],
  amount: number,
  from: Vec3,
  scatter: number,
  random: Random = battle.random,
  id = battle.nextId++,
): void {
  const velocity = vec3(nextBetween(random, -1, 1), nextBetween(random, -0.4, 1), 0);
  scale(velocity, velocity, scatter);
  const { at, was } = createEntity(id, from);
  battle.drops.push({ id, at, was, prize, amount, velocity, age: 0, drawn: false, taken: false });
}

export function dropLoot(fight: Fight, table: LootName, at: Vec3): void {
  for (const [prize, amount] of rollLoot(fight.battle.random, table))
    addDrop(fight, prize, amount, at, SCATTER_SPEED);
}

/** A seed has its own chance and the wreck's id, so that it changes neither the salvage nor the fight. */
export function dropSeed(fight: Fight, table: LootName, { id, at }: Enemy): void {
  const random = seededRandom(fight.flight.setup.seed, 'wreck', id);
  const seed = rollSeed(random, table);
  if (seed) addDrop(fight, seed, 1, at, SCATTER_SPEED, random, id);
}

export function dropChest(fight: Fight, at: Vec3): void {
  addDrop(fight, 'chest', 1, at, 0);
}

export function gainEnergy({ battle }: Fight, amount: number): void {
  battle.energy = Math.max(0, Math.min(battle.stats.energy, battle.energy + amount));
}

function collect(fight: Fight, drop: LootDrop): void {
  const { battle } = fight;
  const { prize, amount } = drop;
  drop.taken = true;
  if (prize === 'chest') openChest(fight);
  else if (prize === 'repair') repair(battle.ship.health, amount, fight.tuning.overheal);
  else if (prize === 'energy') gainEnergy(fight, amount);
  else battle.haul[prize] = (battle.haul[prize] ?? 0) + amount;
  fight.events.push({ type: 'collected', drop });
}

function advanceDrop(fight: Fight, drop: LootDrop): void {
  const { battle, plane, flight } = fight;
  const { at, velocity } = drop;
  const chest = drop.prize === 'chest';
  copy(drop.was, at);
  at.z += scrollSpeed(fight) * TICK_SECONDS;
  const gap = distance(at, battle.ship.at);
  const pull = battle.stats.pull + (plane.timers.magnet > 0 ? flight.tuning.magnetReach : 0);
  drop.age++;
  drop.drawn ||= chest ? drop.age > CHEST_WAIT : gap < pull;
  if (drop.drawn) {
    const step = Math.min(1, ((chest ? DRIFT_SPEED * 1.5 : MAGNET_SPEED) * TICK_SECONDS) / gap);
    addScaled(at, at, subtract(way, battle.ship.at, at), step);
    if (gap < PICKUP_RADIUS) collect(fight, drop);
  } else if (!chest) {
    // It sinks toward the line, so that flying well is the way to collect. An arena shows no line.
    if (outsideArenas({ distance: at.z })) flight.course.line.at(line, at.z);
    else Object.assign(line, plane.pose);
    addScaled(at, at, scale(velocity, velocity, 1 - 3 * TICK_SECONDS), TICK_SECONDS);
    at.x = lerp(at.x, line.offset, SINK_RATE * TICK_SECONDS);
    at.y = lerp(at.y, line.height, SINK_RATE * TICK_SECONDS);
    at.z -= DRIFT_SPEED * TICK_SECONDS;
  }
}

export function advanceDrops(fight: Fight): void {
  const { drops, ship } = fight.battle;
  for (const drop of drops) advanceDrop(fight, drop);
  removeWhere(
    drops,
    ({ taken, drawn, at, prize }) =>
      taken || (!drawn && prize !== 'chest' && at.z < ship.at.z - DESPAWN_BEHIND),
  );
}
