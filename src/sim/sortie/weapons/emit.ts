import { cos, DEGREE, sin, TAU } from '#sim/core/trig.ts';
import { addScaled, cross, distance, normalize, scale, subtract, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { FLIGHT_TICKS_PER_SECOND, ticksIn } from '#sim/flyer/clock.ts';
import { type Combatant, createEntity, type Entity } from '#sim/sortie/combat/body.ts';
import { scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import type { EnemyName } from '#sim/sortie/enemies/kinds.ts';
import type { Fight } from '#sim/sortie/state.ts';
import { SHOTS } from './shots.ts';
import type { Emitter } from './weapons.ts';

const UP = vec3(0, 1, 0);
const motion = vec3();
const right = vec3();
const above = vec3();

/** Leads a moving target, by two rounds of iteration. `lead` is the share of its motion to allow for. */
export function aimAt(out: Vec3, from: Vec3, target: Entity, speed: number, carry: number, lead = 1): Vec3 {
  scale(motion, subtract(motion, target.at, target.was), FLIGHT_TICKS_PER_SECOND).z -= carry;
  addScaled(out, target.at, motion, (lead * distance(from, target.at)) / speed);
  addScaled(out, target.at, motion, (lead * distance(from, out)) / speed);
  return normalize(out, subtract(out, out, from));
}

/** Fires one volley from a body, around the unit direction `aim`. */
export function fireVolley(
  fight: Fight,
  from: Combatant,
  { shot: kind, count, shape, spread }: Emitter,
  aim: Readonly<Vec3>,
  power: number,
  target = 0,
  by: EnemyName | null = null,
): void {
  const { battle } = fight;
  const { speed, radius, seconds } = SHOTS[kind];
  normalize(right, cross(right, UP, aim));
  cross(above, aim, right);
  for (let index = 0; index < count; index++) {
    const round = shape === 'ring' ? (TAU * (index + 0.5)) / count : 0;
    const out = spread * DEGREE * (shape === 'ring' || count === 1 ? 1 : (2 * index) / (count - 1) - 1);
    const velocity = scale(vec3(), aim, speed * cos(out));
    addScaled(velocity, velocity, right, speed * sin(out) * cos(round));
    addScaled(velocity, velocity, above, speed * sin(out) * sin(round));
    const { id, at, was } = createEntity(battle.nextId++, from.at);
    const { side } = from.hurt;
    const carry = scrollSpeed(fight);
    // biome-ignore format: one line reads better than sixteen
    battle.shots.push({ id, at, was, side, radius, kind, by, velocity, carry, power, age: 0, life: ticksIn(seconds), spent: false, bounces: 0, target, passed: [] });
  }
  fight.events.push({ type: 'fired', shot: kind, by: from });
}
