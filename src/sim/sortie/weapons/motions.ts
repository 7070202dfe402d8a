import { unreachable } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { addScaled, copy, distance, dot, length, normalize, scale, subtract, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import { CEILING, LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import { isAlive } from '#sim/sortie/combat/body.ts';
import type { ActiveShot, Fight } from '#sim/sortie/state.ts';
import { nearestBody, opponents } from './nearest.ts';
import { SHOTS, type ShotMotion } from './shots.ts';

/** A rocket steers every other tick, and looks for a new target less often still. */
const TICKS_PER_TURN = 2;
const TICKS_PER_SEARCH = 8;
const BOUNCE_CEILING = CEILING + 8;
const wanted = vec3();
const heading = vec3();

function home(
  fight: Fight,
  shot: ActiveShot,
  { range, turnRate }: Extract<ShotMotion, { type: 'homing' }>,
): void {
  const bodies = opponents(fight, shot.side);
  let target = shot.target === 0 ? undefined : bodies.find(({ id }) => id === shot.target);
  if (!target || !isAlive(target) || distance(target.at, shot.at) > range)
    target = shot.age % TICKS_PER_SEARCH === 0 ? nearestBody(bodies, shot.at, range, shot.passed) : undefined;
  shot.target = target?.id ?? 0;
  if (!target) return;
  const speed = length(shot.velocity);
  const turn = turnRate * DEGREE * TICK_SECONDS * TICKS_PER_TURN;
  normalize(heading, shot.velocity);
  // The target has moved in this tick and the shot has not, so compare the two as they were.
  normalize(wanted, subtract(wanted, target.was, shot.at));
  const along = dot(wanted, heading);
  if (along < cos(turn)) {
    normalize(wanted, addScaled(wanted, wanted, heading, -along));
    addScaled(wanted, scale(wanted, wanted, sin(turn)), heading, cos(turn));
  }
  scale(shot.velocity, wanted, speed);
}

function reboundFromWalls(fight: Fight, shot: ActiveShot, bounces: number): void {
  const { at, velocity } = shot;
  const wall = Math.abs(at.x) > LINING_OFFSET && at.x * velocity.x > 0;
  const floor = (at.y < 0 && velocity.y < 0) || (at.y > BOUNCE_CEILING && velocity.y > 0);
  if ((!wall && !floor) || shot.bounces >= bounces) return;
  if (wall) velocity.x *= -1;
  if (floor) velocity.y *= -1;
  shot.bounces++;
  fight.events.push({ type: 'bounced', at: copy(vec3(), at) });
}

export function moveShot(fight: Fight, shot: ActiveShot): void {
  const { motion } = SHOTS[shot.kind];
  switch (motion.type) {
    case 'straight':
      break;
    case 'homing':
      if (shot.age % TICKS_PER_TURN === 0) home(fight, shot, motion);
      break;
    case 'bouncing':
      reboundFromWalls(fight, shot, motion.bounces);
      break;
    case 'falling':
      shot.velocity.y -= motion.gravity * TICK_SECONDS;
      break;
    default:
      unreachable(motion);
  }
  copy(shot.was, shot.at);
  addScaled(shot.at, shot.at, shot.velocity, TICK_SECONDS).z += shot.carry * TICK_SECONDS;
  shot.age++;
}
