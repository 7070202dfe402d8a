// An armoured boss is hurt only while the plane is in line with its open weak point. When that breaks, another
// opens somewhere else, so the plane must keep moving.
import { copy, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import type { Enemy, Fight, WeakPoint } from '#sim/sortie/state.ts';
import { enemyKindOf } from './kinds.ts';

/** It holds this height and weaves this far, whatever the plane does, so that the plane can get round it. */
export const ARMOURED_POST = { height: 15, weave: 3 };
/** The plane is in line within this many metres of the firing spot. */
export const FIRING_SPOT_RADIUS = 3.4;
/** Multiplies the damage of a hit. */
export const WEAK_POINT_DAMAGE = 2;
/** The shares of its hull at which a weak point breaks. Every second one also begins a phase. */
export const WEAK_POINT_BREAKS = [0.83, 0.66, 0.5, 0.33, 0.17];
/** The firing spot is this far below the weak point, so that the plane does not hide it. */
const SPOT_BELOW = 5;
/** Shots that are in the air as the plane leaves the line still land. */
const EXPOSED_TICKS = ticksIn(0.4);
const centred = vec3();

export function isArmoured({ weakPoint }: Enemy): boolean {
  return weakPoint?.exposed === 0;
}

/** Where the open weak point is, from the boss's middle. */
export function weakPointOffset(out: Vec3, enemy: Enemy, { index }: WeakPoint): Vec3 {
  const [across, up] = enemyKindOf(enemy).armour!.weakPoints[index]!;
  return set(out, across, up, 0);
}

function placeFiringSpot(enemy: Enemy, weakPoint: WeakPoint): Vec3 {
  const { x, y } = weakPointOffset(weakPoint.spot, enemy, weakPoint);
  return set(weakPoint.spot, enemy.at.x + x, ARMOURED_POST.height + y - SPOT_BELOW, 0);
}

function planeIsWithin({ battle: { ship } }: Fight, { x, y }: Vec3, radius: number): boolean {
  const [across, up] = [ship.at.x - x, ship.at.y - y];
  return across * across + up * up < radius * radius;
}

/** Opens the next weak point that the boss's own weaving cannot bring into line with the plane. */
function openNext(fight: Fight, enemy: Enemy, weakPoint: WeakPoint): void {
  const count = enemyKindOf(enemy).armour!.weakPoints.length;
  weakPoint.exposed = 0;
  for (let tries = 0; tries < count; tries++) {
    weakPoint.index = (weakPoint.index + 1) % count;
    copy(centred, placeFiringSpot(enemy, weakPoint)).x -= enemy.at.x;
    if (!planeIsWithin(fight, centred, FIRING_SPOT_RADIUS + ARMOURED_POST.weave)) return;
  }
}

export function addArmour(fight: Fight, enemy: Enemy): void {
  enemy.weakPoint = { index: -1, spot: vec3(), broken: 0, exposed: 0 };
  openNext(fight, enemy, enemy.weakPoint);
}

/** Call once a tick, before anything can hit. */
export function updateExposure(fight: Fight, enemy: Enemy, weakPoint: WeakPoint): void {
  const fighting = enemy.state.name === 'chase' || enemy.state.name === 'attack';
  const inLine = planeIsWithin(fight, placeFiringSpot(enemy, weakPoint), FIRING_SPOT_RADIUS);
  weakPoint.exposed = fighting && inLine ? EXPOSED_TICKS : Math.max(0, weakPoint.exposed - 1);
}

/** Call after a hit. Returns whether it broke the weak point. */
export function breakWeakPoint(fight: Fight, enemy: Enemy): boolean {
  const { weakPoint, health } = enemy;
  if (!weakPoint) return false;
  const broken = WEAK_POINT_BREAKS.filter((share) => health.hull <= share * health.most).length;
  if (broken <= weakPoint.broken) return false;
  weakPoint.broken = broken;
  openNext(fight, enemy, weakPoint);
  return true;
}
