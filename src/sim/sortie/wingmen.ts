// The player's drones, which fly in formation with the plane and respawn when shot down.
import { lerp } from '#sim/core/scalar.ts';
import { add, copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import { type Combatant, createCombatant, hurtShape, hurtSphere, isAlive } from './combat/body.ts';
import { fullHealth, type HealthRules, repair, tickHealth } from './combat/health.ts';
import { applyKnockback } from './combat/knockback.ts';
import type { DroneId } from './items.ts';
import type { Loadout } from './loadout.ts';
import type { Fight, Wingman } from './state.ts';
import { CHILLED_RATE, fireAtLock } from './weapons/guns.ts';
import { type Emitter, single } from './weapons/weapons.ts';

interface WingmanKind {
  readonly hull: number;
  /** Its offset from the plane on the right flank. The left flank mirrors it. */
  readonly post: Readonly<Vec3>;
  /** Seconds between its actions, each of which fires at the locked enemy or repairs the plane. */
  readonly every: number;
  readonly fires?: Emitter;
  readonly mends?: number;
}

const WINGMEN: Readonly<Record<DroneId, WingmanKind>> = {
  scout: { hull: 45, post: vec3(3.4, 0.7, -0.8), every: 0.5, fires: single('peck') },
  gunner: { hull: 55, post: vec3(3.4, 0.7, -0.8), every: 0.5, fires: single('slug') },
  medic: { hull: 25, post: vec3(3, 1.1, -1.6), every: 1, mends: 1.5 },
  decoy: { hull: 90, post: vec3(3.6, 1.2, 6), every: 1 },
};

/** A drone that is shot down comes back whole after this long. */
export const RESPAWN_TICKS = ticksIn(12);
const WINGMAN_HEALTH: HealthRules = { overheal: 0, mending: 3, quietTime: 4, safeTime: 0.3 };
const WINGMAN_HURT = hurtShape('friend', hurtSphere(0.7));
const FOLLOW_RATE = 9;

export function createWingmen({ leftDrone, rightDrone }: Loadout, ship: Combatant): Wingman[] {
  return [leftDrone, rightDrone].flatMap((id, index) => {
    if (!id) return [];
    const kind = id as DroneId;
    const flank = index * 2 - 1;
    const { post, hull } = WINGMEN[kind];
    const at = add(vec3(), ship.at, { ...post, x: post.x * flank });
    return { ...createCombatant(2 + index, at, WINGMAN_HURT, hull), kind, flank, wait: 0 };
  });
}

function follow({ at: leader }: Combatant, wing: Wingman): void {
  const { post } = WINGMEN[wing.kind];
  copy(wing.was, wing.at);
  applyKnockback(wing);
  wing.at.x = lerp(wing.at.x, leader.x + post.x * wing.flank, FOLLOW_RATE * TICK_SECONDS);
  wing.at.y = lerp(wing.at.y, leader.y + post.y, FOLLOW_RATE * TICK_SECONDS);
  wing.at.z = leader.z + post.z;
}

function respawn(fight: Fight, wing: Wingman): void {
  // The first tick after its last hit.
  if (wing.health.quiet === 1) {
    wing.wait = RESPAWN_TICKS;
    fight.events.push({ type: 'wing', wing, news: 'down' });
  } else if (--wing.wait <= 0) {
    Object.assign(wing.health, fullHealth(wing.health.most));
    fight.events.push({ type: 'wing', wing, news: 'back' });
  }
}

function act(fight: Fight, wing: Wingman): void {
  const { ship, lock } = fight.battle;
  const { every, fires, mends } = WINGMEN[wing.kind];
  wing.wait = Math.max(0, wing.wait - (wing.chilled > 0 ? CHILLED_RATE : 1));
  if (wing.wait > 0 || (fires && lock === 0)) return;
  wing.wait = ticksIn(every);
  if (fires) fireAtLock(fight, wing, fires);
  if (mends) repair(ship.health, mends, 0);
}

export function advanceWingmen(fight: Fight): void {
  for (const wing of fight.battle.wings) {
    tickHealth(wing.health, WINGMAN_HEALTH);
    wing.chilled = Math.max(0, wing.chilled - 1);
    follow(fight.battle.ship, wing);
    if (isAlive(wing)) act(fight, wing);
    else respawn(fight, wing);
  }
}
