// A boss's beams. Each marks a part of the corridor's cross-section, and then hurts the plane if it is still there.
import { clamp } from '#sim/core/scalar.ts';
import { cos, DEGREE, sin } from '#sim/core/trig.ts';
import { addScaled, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import type { Enemy, Fight } from '#sim/sortie/state.ts';
import { nextAttack } from './kinds.ts';

/** A capsule in the cross-section: only x and y count. */
export interface Beam {
  readonly from: Vec3;
  readonly to: Vec3;
  readonly radius: number;
}

const BEAM_DAMAGE = 18;

/** The beams that an enemy is winding up. */
export function markedBeams(enemy: Enemy): Beam[] {
  const { state } = enemy;
  const mark = state.name === 'attack' && state.mark;
  const { act } = nextAttack(enemy);
  if (!mark || act.type !== 'beam') return [];
  return act.angles.map((angle) => {
    const along = vec3(cos(angle * DEGREE), sin(angle * DEGREE), 0);
    return {
      from: addScaled(vec3(), mark, along, -act.length / 2),
      to: addScaled(vec3(), mark, along, act.length / 2),
      radius: act.radius,
    };
  });
}

/** Whether a place is in a beam, or within `margin` metres of it. */
export function inBeam({ from, to, radius }: Beam, { x, y }: Readonly<Vec3>, margin = 0): boolean {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  const [across, up] = [x - from.x - dx * share, y - from.y - dy * share];
  return Math.sqrt(across * across + up * up) < radius + margin;
}

/** Beams that cross hurt once. They spare the drones, which cannot choose where they fly. */
export function fireBeams(fight: Fight, enemy: Enemy): void {
  const { ship } = fight.battle;
  const marked = markedBeams(enemy);
  for (const beam of marked) fight.events.push({ type: 'beam', beam });
  if (marked.some((beam) => inBeam(beam, ship.at)))
    applyHit(fight, ship, { damage: BEAM_DAMAGE * enemy.strength, at: ship.at, by: enemy.kind });
}
