import { lerp } from '#sim/core/scalar.ts';
import { add, copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS, ticksIn } from '#sim/flyer/clock.ts';
import { type Body, ball, createBody, hurtShape, isAlive } from './combat/body.ts';
import { drift } from './combat/drift.ts';
import { fullHealth, type HealthRules, repair, tickHealth } from './combat/health.ts';
import type { DroneId } from './items.ts';
import type { Loadout } from './loadout.ts';
import type { Fight, Wing } from './state.ts';
import { CHILLED_RATE, fireAtLock } from './weapons/guns.ts';
import { type Emitter, single } from './weapons/weapons.ts';

interface WingKind {
  readonly hull: number;
  /** Its place on the right of the plane. */
  readonly post: Readonly<Vec3>;
  /** Every so many seconds it fires at the enemy in the sights, or mends the plane by so much. */
  readonly every: number;
  readonly fires?: Emitter;
  readonly mends?: number;
}

const WINGS: Readonly<Record<DroneId, WingKind>> = {
  scout: { hull: 45, post: vec3(3.4, 0.7, -0.8), every: 0.5, fires: single('peck') },
  gunner: { hull: 55, post: vec3(3.4, 0.7, -0.8), every: 0.5, fires: single('slug') },
  medic: { hull: 25, post: vec3(3, 1.1, -1.6), every: 1, mends: 1.5 },
  decoy: { hull: 90, post: vec3(3.6, 1.2, 6), every: 1 },
};

/** A drone that is shot down comes back whole after this long. */
export const REBOOT_TICKS = ticksIn(12);
const WING_HEALTH: HealthRules = { overheal: 0, mending: 3, quietTime: 4, safeTime: 0.3 };
const WING_HURT = hurtShape('friend', ball(0.7));
const KEENNESS = 9;

export function createWings({ leftDrone, rightDrone }: Loadout, ship: Body): Wing[] {
  return [leftDrone, rightDrone].flatMap((id, index) => {
    if (!id) return [];
    const kind = id as DroneId;
    const flank = index * 2 - 1;
    const { post, hull } = WINGS[kind];
    const at = add(vec3(), ship.at, { ...post, x: post.x * flank });
    return { ...createBody(2 + index, at, WING_HURT, hull), kind, flank, wait: 0 };
  });
}

function follow({ at: leader }: Body, wing: Wing): void {
  const { post } = WINGS[wing.kind];
  copy(wing.was, wing.at);
  drift(wing);
  wing.at.x = lerp(wing.at.x, leader.x + post.x * wing.flank, KEENNESS * TICK_SECONDS);
  wing.at.y = lerp(wing.at.y, leader.y + post.y, KEENNESS * TICK_SECONDS);
  wing.at.z = leader.z + post.z;
}

function reboot(fight: Fight, wing: Wing): void {
  // The first tick after its last hit.
  if (wing.health.quiet === 1) {
    wing.wait = REBOOT_TICKS;
    fight.events.push({ type: 'wing', wing, news: 'down' });
  } else if (--wing.wait <= 0) {
    Object.assign(wing.health, fullHealth(wing.health.most));
    fight.events.push({ type: 'wing', wing, news: 'back' });
  }
}

function act(fight: Fight, wing: Wing): void {
  const { ship, lock } = fight.battle;
  const { every, fires, mends } = WINGS[wing.kind];
  wing.wait = Math.max(0, wing.wait - (wing.chilled > 0 ? CHILLED_RATE : 1));
  if (wing.wait > 0 || (fires && lock === 0)) return;
  wing.wait = ticksIn(every);
  if (fires) fireAtLock(fight, wing, fires);
  if (mends) repair(ship.health, mends, 0);
}

export function advanceWings(fight: Fight): void {
  for (const wing of fight.battle.wings) {
    tickHealth(wing.health, WING_HEALTH);
    wing.chilled = Math.max(0, wing.chilled - 1);
    follow(fight.battle.ship, wing);
    if (isAlive(wing)) act(fight, wing);
    else reboot(fight, wing);
  }
}
