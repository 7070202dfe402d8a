import { clamp, lerp } from '../../core/scalar.ts';
import { sin } from '../../core/trig.ts';
import { addScaled, copy, scale } from '../../core/vec3.ts';
import { TICK_SECONDS } from '../../flyer/clock.ts';
import { linePoint } from '../../flyer/world/line.ts';
import { roomAt } from '../../flyer/world/progress.ts';
import type { Body } from '../combat/body.ts';
import type { Enemy, Fight } from '../state.ts';
import { kindOf } from './kinds.ts';

/** The share of the way to its post, and of a knockback, that goes in a second. */
const KEENNESS = 3.5;
const PUSH_DRAG = 5;
const RETURN_SPEED = 30;
const RETURN_HEIGHT = 34;
/** Metres ahead in which a prop makes a formation close ranks. */
const FORESIGHT = 40;
/** A boss keeps nearer the middle of the corridor than the line does. */
const BOSS_HOME = { share: 0.35, height: 13 };
const line = linePoint();

/** The speed along the corridor that carries the whole fight. A plane knocked backwards drags nothing with it. */
export function towSpeed({ plane }: Fight): number {
  return Math.max(0, plane.speed);
}

export function drift(body: Body): void {
  addScaled(body.at, body.at, body.push, TICK_SECONDS);
  scale(body.push, body.push, 1 - PUSH_DRAG * TICK_SECONDS);
}

export function propsAhead({ flight }: Pick<Fight, 'flight'>, from: number, length: number): boolean {
  for (const { props } of flight.chunksAround(from))
    for (const { distance, reach } of props)
      if (distance + reach > from && distance - reach < from + length) return true;
  return false;
}

/** Enemies ride the flyable line, the one place that is sure to be clear, and crowd onto it near anything solid. */
function seekPost(fight: Fight, enemy: Enemy): void {
  const { at, post, hurt } = enemy;
  const { weave, boss } = kindOf(enemy);
  fight.flight.course.line.at(line, at.z + towSpeed(fight) / KEENNESS);
  const beat = enemy.age * TICK_SECONDS * (boss ? 0.7 : 1.6) + enemy.id;
  let across = post.x + weave * sin(beat);
  let up = post.y + weave * 0.35 * sin(beat * 1.7);
  if (boss) {
    line.offset *= BOSS_HOME.share;
    line.height = lerp(BOSS_HOME.height, line.height, BOSS_HOME.share);
  } else if (propsAhead(fight, at.z - hurt.reach, FORESIGHT)) {
    const room = Math.max(1, roomAt(at.z) - hurt.reach - 1);
    const squeeze = Math.min(1, room / (Math.sqrt(across * across + up * up) || 1));
    across *= squeeze;
    up *= squeeze;
  }
  const height = enemy.state.name === 'return' ? RETURN_HEIGHT : Math.max(hurt.reach / 2, line.height + up);
  const keenness = (enemy.state.name === 'return' ? 0.8 : KEENNESS) * TICK_SECONDS;
  at.x = lerp(at.x, line.offset + across, keenness);
  at.y = lerp(at.y, height, keenness);
}

function speedAhead({ battle }: Fight, enemy: Enemy): number {
  const { closing, standOff } = kindOf(enemy);
  if (enemy.state.name === 'return') return Math.min(RETURN_SPEED, enemy.state.ticks);
  if (standOff === 0) return -closing;
  return clamp((enemy.post.z - (enemy.at.z - battle.ship.at.z)) * 1.5, -closing, closing);
}

export function moveEnemy(fight: Fight, enemy: Enemy): void {
  const { at, state, charge } = enemy;
  copy(enemy.was, at);
  at.z += towSpeed(fight) * TICK_SECONDS;
  drift(enemy);
  if (charge) addScaled(at, at, charge, TICK_SECONDS);
  else if (state.name === 'destroyed') at.y -= state.ticks * 0.1 * TICK_SECONDS;
  else {
    if (state.name !== 'stunned') at.z += speedAhead(fight, enemy) * TICK_SECONDS;
    seekPost(fight, enemy);
  }
}
