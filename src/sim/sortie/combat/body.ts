// Hit boxes, hurt boxes and swept collision between them.
// A fight treats the corridor as straight: x is the offset, y the height and z the distance along it.

import { copy, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { fullHealth, type Health } from './health.ts';

export type Team = 'friend' | 'foe';

export interface Entity {
  readonly id: number;
  readonly at: Vec3;
  /** Where it was one tick ago. */
  readonly was: Vec3;
}

export interface HurtSphere {
  /** Metres to the right of the body's middle. */
  readonly across: number;
  readonly radius: number;
}

/** Where something can be hurt: a row of spheres. Only the other team's hit shapes collide with it. */
export interface HurtShape {
  readonly side: Team;
  readonly balls: readonly HurtSphere[];
  /** The radius of its bounding sphere. */
  readonly reach: number;
}

/** What deals damage on contact: a shot, or an enemy's own body. */
export interface HitShape {
  readonly side: Team;
  readonly radius: number;
}

export interface Combatant extends Entity {
  readonly hurt: HurtShape;
  readonly health: Health;
  /** The velocity of a knockback, which decays. */
  readonly push: Vec3;
  /** Ticks for which frost still slows it. */
  chilled: number;
}

export function hurtSphere(radius: number, across = 0): HurtSphere {
  return { radius, across };
}

export function hurtShape(side: Team, ...balls: HurtSphere[]): HurtShape {
  return { side, balls, reach: Math.max(...balls.map((each) => Math.abs(each.across) + each.radius)) };
}

/** Copy its fields by name. A spread gives each object its own hidden class, which slows every loop over them. */
export function createEntity(id: number, at: Readonly<Vec3>): Entity {
  return { id, at: copy(vec3(), at), was: copy(vec3(), at) };
}

export function createCombatant(id: number, place: Readonly<Vec3>, hurt: HurtShape, hull: number): Combatant {
  const { at, was } = createEntity(id, place);
  return { id, at, was, hurt, health: fullHealth(hull), push: vec3(), chilled: 0 };
}

export function isAlive({ health }: Combatant): boolean {
  return health.hull > 0;
}

/**
 * The share of this tick at which a hit shape first touches a body, or Infinity. Both are swept along their
 * whole motion, so nothing tunnels. This is the hottest loop, so it uses scalars instead of vectors.
 */
export function timeOfContact({ at, was }: Entity, hit: HitShape, body: Combatant): number {
  const { hurt } = body;
  const reach = hurt.reach + hit.radius;
  const z = was.z - body.was.z;
  const endZ = at.z - body.at.z;
  let first = Number.POSITIVE_INFINITY;
  if (hit.side === hurt.side || Math.min(z, endZ) > reach || Math.max(z, endZ) < -reach) return first;
  const x = was.x - body.was.x;
  const y = was.y - body.was.y;
  const dx = at.x - body.at.x - x;
  const dy = at.y - body.at.y - y;
  const dz = endZ - z;
  const speed = dx * dx + dy * dy + dz * dz;
  for (const each of hurt.balls) {
    const across = x - each.across;
    const radius = each.radius + hit.radius;
    const outside = across * across + y * y + z * z - radius * radius;
    if (outside <= 0) return 0;
    const closing = -(across * dx + y * dy + z * dz);
    const square = closing * closing - speed * outside;
    if (closing <= 0 || square < 0) continue;
    const time = (closing - Math.sqrt(square)) / speed;
    if (time <= 1) first = Math.min(first, time);
  }
  return first;
}
