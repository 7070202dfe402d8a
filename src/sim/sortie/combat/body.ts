// A fight takes the corridor as straight: x is the offset, y the height and z the distance along it.

import { addScaled, copy, dot, subtract, type Vec3, vec3 } from '../../core/vec3.ts';
import { fullHealth, type Health } from './health.ts';

export type Side = 'friend' | 'foe';

export interface Mover {
  readonly id: number;
  readonly at: Vec3;
  /** Where it was one tick ago. */
  readonly was: Vec3;
}

export interface Ball extends Readonly<Vec3> {
  readonly radius: number;
}

/** Where something can be hurt: balls about its middle. Only the other side's hit shapes meet it. */
export interface HurtShape {
  readonly side: Side;
  readonly balls: readonly Ball[];
  /** No part is further from the middle. */
  readonly reach: number;
}

/** What does the hurting: a shot, or an enemy's own bulk. */
export interface HitShape {
  readonly side: Side;
  readonly radius: number;
}

export interface Body extends Mover {
  readonly hurt: HurtShape;
  readonly health: Health;
  /** The velocity of a knockback, which dies away. */
  readonly push: Vec3;
  /** Ticks for which a frost turret still slows it. */
  chilled: number;
}

export function ball(radius: number, x = 0, y = 0, z = 0): Ball {
  return { radius, x, y, z };
}

export function hurtShape(side: Side, ...balls: Ball[]): HurtShape {
  return { side, balls, reach: Math.max(...balls.map((each) => Math.sqrt(dot(each, each)) + each.radius)) };
}

export function createMover(id: number, at: Readonly<Vec3>): Mover {
  return { id, at: copy(vec3(), at), was: copy(vec3(), at) };
}

export function createBody(id: number, at: Readonly<Vec3>, hurt: HurtShape, hull: number): Body {
  return { ...createMover(id, at), hurt, health: fullHealth(hull), push: vec3(), chilled: 0 };
}

export function isAlive({ health }: Body): boolean {
  return health.hull > 0;
}

const start = vec3();
const travel = vec3();
const gap = vec3();

/**
 * The share of this tick at which a hit shape first touches a body, or Infinity. Both are swept along their
 * whole motion, so no speed carries one through the other.
 */
export function timeOfContact(mover: Mover, hit: HitShape, body: Body): number {
  let first = Number.POSITIVE_INFINITY;
  if (hit.side === body.hurt.side) return first;
  subtract(start, mover.was, body.was);
  addScaled(travel, subtract(travel, mover.at, body.at), start, -1);
  const speed = dot(travel, travel);
  for (const each of body.hurt.balls) {
    subtract(gap, start, each);
    const radius = each.radius + hit.radius;
    const outside = dot(gap, gap) - radius * radius;
    if (outside <= 0) return 0;
    const closing = -dot(gap, travel);
    const square = closing * closing - speed * outside;
    if (closing <= 0 || square < 0) continue;
    const time = (closing - Math.sqrt(square)) / speed;
    if (time <= 1) first = Math.min(first, time);
  }
  return first;
}
