// How an enemy steers to its post, the place that it holds relative to the plane and the flyable line.
import { clamp, lerp } from '#sim/core/scalar.ts';
import { sin } from '#sim/core/trig.ts';
import { addScaled, copy, set, vec3 } from '#sim/core/vec3.ts';
import { TICK_SECONDS } from '#sim/flyer/clock.ts';
import { LINING_OFFSET } from '#sim/flyer/world/corridor.ts';
import { linePoint } from '#sim/flyer/world/line.ts';
import { roomAt } from '#sim/flyer/world/progress.ts';
import { applyKnockback, scrollSpeed } from '#sim/sortie/combat/knockback.ts';
import { nearProp } from '#sim/sortie/combat/props.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { enemyKindOf } from './kinds.ts';
import { ARMOURED_POST } from './weak-points.ts';

/** The rate at which an enemy eases toward its post, per second. */
const FOLLOW_RATE = 3.5;
const RETURN_SPEED = 30;
const RETURN_HEIGHT = 44;
/** Metres ahead at which an enemy looks for props, and how often. */
const LOOK_AHEAD = [0, 8, 16, 24];
const TICKS_PER_LOOK = 6;
/** A boss ignores the flyable line. Without armour it stays above the plane, so that the plane never hides it. */
const BOSS_POST = { follows: 0.35, above: 6, followRate: 1.8 };
const goal = vec3();
const line = linePoint();

/** Looks along the way that an enemy's post will take. */
function postIsBlocked({ flight }: Fight, { at, post, hurt }: Enemy): boolean {
  return LOOK_AHEAD.some((ahead) => {
    flight.course.line.at(line, at.z + ahead);
    return nearProp(
      flight,
      set(goal, line.offset + post.x, line.height + post.y, line.distance),
      hurt.reach + 1,
    );
  });
}

/** Enemies follow the flyable line, which is always clear, and close in on it to pass a prop. */
function findPost(fight: Fight, enemy: Enemy, across: number, up: number): void {
  const { at, hurt } = enemy;
  enemy.huddle = Math.max(0, enemy.huddle - 1);
  if (enemy.age % TICKS_PER_LOOK === 0 && postIsBlocked(fight, enemy)) enemy.huddle = 3 * TICKS_PER_LOOK;
  const room = enemy.huddle > 0 ? Math.max(1, roomAt(at.z) - hurt.reach) : Number.POSITIVE_INFINITY;
  const squeeze = Math.min(1, room / (Math.sqrt(across * across + up * up) || 1));
  fight.flight.course.line.at(line, at.z + scrollSpeed(fight) / FOLLOW_RATE);
  goal.x = clamp(line.offset + across * squeeze, hurt.reach - LINING_OFFSET, LINING_OFFSET - hurt.reach);
  goal.y = line.height + up * squeeze;
}

function seekPost(fight: Fight, enemy: Enemy): void {
  const { at, post, state } = enemy;
  const { weave, boss } = enemyKindOf(enemy);
  const plane = fight.battle.ship.at;
  const wavePhase = enemy.age * TICK_SECONDS * (boss ? 0.7 : 1.6) + enemy.id;
  const across = post.x + weave * sin(wavePhase);
  const up = post.y + weave * 0.3 * sin(wavePhase * 1.7);
  if (enemy.weakPoint) set(goal, ARMOURED_POST.weave * sin(wavePhase), ARMOURED_POST.height, 0);
  else if (boss) set(goal, plane.x * BOSS_POST.follows + across, plane.y + BOSS_POST.above + up, 0);
  else findPost(fight, enemy, across, up);
  const leaving = state.name === 'return';
  const followRate = (leaving ? 0.8 : boss ? BOSS_POST.followRate : FOLLOW_RATE) * TICK_SECONDS;
  at.x = lerp(at.x, goal.x, followRate);
  at.y = lerp(at.y, leaving ? RETURN_HEIGHT : goal.y, followRate);
}

function speedAhead({ battle }: Fight, enemy: Enemy): number {
  const { closing, standOff } = enemyKindOf(enemy);
  if (enemy.state.name === 'return') return Math.min(RETURN_SPEED, enemy.state.ticks);
  if (standOff === 0) return -closing;
  return clamp((enemy.post.z - (enemy.at.z - battle.ship.at.z)) * 1.5, -closing, closing);
}

export function moveEnemy(fight: Fight, enemy: Enemy): void {
  const { at, state, charge } = enemy;
  copy(enemy.was, at);
  at.z += scrollSpeed(fight) * TICK_SECONDS;
  applyKnockback(enemy);
  if (charge) addScaled(at, at, charge, TICK_SECONDS);
  else if (state.name === 'destroyed') at.y -= state.ticks * 0.1 * TICK_SECONDS;
  else {
    if (state.name !== 'stunned') at.z += speedAhead(fight, enemy) * TICK_SECONDS;
    seekPost(fight, enemy);
  }
}
