// Connects the flight to the fight: rings give energy, crashes cost hull, and bosses and frost slow the plane.

import { clamp } from '#sim/core/scalar.ts';
import { copy, set } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import type { Obstacle } from '#sim/flyer/plane/state.ts';
import { cruiseSpeed } from '#sim/flyer/plane/steer.ts';
import { endRun } from '#sim/flyer/rules/context.ts';
import { BANDS } from '#sim/flyer/rules/rings.ts';
import { CEILING, HALF_WIDTH } from '#sim/flyer/world/corridor.ts';
import { stationDistance } from '#sim/flyer/world/progress.ts';
import { outsideArenas } from './arena.ts';
import { isAlive } from './combat/body.ts';
import { takeDamage, tickHealth } from './combat/health.ts';
import { applyKnockback } from './combat/knockback.ts';
import { presentBoss } from './enemies/waves.ts';
import { gainEnergy } from './loot/drops.ts';
import type { Fight } from './state.ts';

const CHILLED_SPEED = 0.7;
/** Slowed for a boss, the plane keeps most of its speed sideways and up, or it could not dodge. */
const MAX_AGILITY_BOOST = 1.7;

/** Sets the flight's speed, handling and next ring for the coming tick. */
export function prepareFlight(fight: Fight): void {
  const { flight, tuning, battle, plane } = fight;
  const own = Object.assign(flight.tuning, tuning);
  const boss = presentBoss(fight) ? Math.min(1, tuning.bossSpeed / cruiseSpeed(own, plane.pose.distance)) : 1;
  const pace = boss * (battle.ship.chilled > 0 ? CHILLED_SPEED : 1);
  const nimble = Math.min(MAX_AGILITY_BOOST, 1 / boss) * battle.stats.agility;
  own.startSpeed *= pace;
  own.speedGain *= pace;
  own.sideways *= nimble;
  own.vertical *= nimble;
  if (battle.energy < 1) plane.stick.boost = false;
  // An arena has no rings to miss, so a streak outlasts it.
  while (!outsideArenas({ distance: stationDistance(plane.nextStation) })) plane.nextStation++;
}

function crash(fight: Fight, obstacle: Obstacle): void {
  const { ship, tally } = fight.battle;
  ship.health.safe = 0;
  const damage = takeDamage(ship.health, fight.tuning.crashDamage);
  tally.damageTaken += damage;
  fight.events.push({ type: 'hurt', body: ship, damage, at: ship.at });
  if (!isAlive(ship)) endRun(fight.flight, fight.plane, { outcome: 'crashed', obstacle });
}

/** Call after the flight's step. `shielded` is whether the plane had a shield before it. */
export function advanceShip(fight: Fight, shielded: boolean): void {
  const { flight, plane, battle, tuning } = fight;
  const { ship, stats } = battle;
  const { pose } = plane;
  const { overheal, quietTime, safeTime } = tuning;
  tickHealth(ship.health, { overheal, quietTime, safeTime, mending: stats.mending });
  ship.chilled = Math.max(0, ship.chilled - 1);
  copy(ship.was, ship.at);
  set(ship.at, pose.offset, pose.height, pose.distance);
  // A knockback never throws the plane down at the ground.
  ship.push.y = Math.max(0, ship.push.y);
  applyKnockback(ship);
  pose.offset = clamp(ship.at.x, -HALF_WIDTH, HALF_WIDTH);
  pose.height = Math.min(ship.at.y, CEILING);
  set(ship.at, pose.offset, pose.height, pose.distance);
  gainEnergy(fight, (plane.boosting ? -tuning.boostDrain : stats.recharge) * TICK_SECONDS);
  for (const event of flight.events) {
    if (event.type === 'ring') gainEnergy(fight, BANDS[event.band].fuel * tuning.ringEnergy);
    else if (event.type === 'pickup' && event.pickup.kind === 'fuel') gainEnergy(fight, stats.energy);
    else if (event.type === 'shieldHit' && !shielded && !flight.finished) crash(fight, event.obstacle);
  }
}
