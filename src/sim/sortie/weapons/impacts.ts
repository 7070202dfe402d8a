// What a shot does when it hits: blasts, splashes, chain lightning, piercing and ricochets.
import { copy, distance, length, scale, type Vec3, vec3 } from '#sim/core/vec3.ts';
import { ticksIn } from '#sim/flyer/clock.ts';
import type { Combatant } from '#sim/sortie/combat/body.ts';
import { applyHit } from '#sim/sortie/combat/harm.ts';
import type { ActiveShot, Fight } from '#sim/sortie/state.ts';
import { aimAt } from './emit.ts';
import { nearestBody, opponents } from './nearest.ts';
import { SHOTS, type ShotImpact } from './shots.ts';

const BLAST_KNOCK = 16;

function impactOf<Type extends ShotImpact['type']>(
  { shotKinds }: Fight,
  shot: ActiveShot,
  type: Type,
): Extract<ShotImpact, { type: Type }> | undefined {
  return shotKinds[shot.kind].impacts.find(
    (impact): impact is Extract<ShotImpact, { type: Type }> => impact.type === type,
  );
}

/** Ends a shot at a place, with its blast if it has one. */
export function detonate(fight: Fight, shot: ActiveShot, place: Readonly<Vec3>): void {
  shot.spent = true;
  const blast = impactOf(fight, shot, 'blast');
  if (!blast) return;
  const at = copy(vec3(), place);
  fight.events.push({ type: 'blast', at, radius: blast.radius });
  // A copy, so that the halves of a rock are not caught by the blast that split it.
  for (const body of [...opponents(fight, shot.side)]) {
    const share = Math.min(1, 1 - (distance(body.at, at) - body.hurt.reach) / blast.radius);
    if (share > 0)
      applyHit(fight, body, { damage: blast.damage * shot.power * share, at, knock: BLAST_KNOCK * share });
  }
  for (const other of fight.battle.shots)
    if (other.side !== shot.side && distance(other.at, at) < blast.radius) other.spent = true;
}

function chain(
  fight: Fight,
  shot: ActiveShot,
  first: Combatant,
  { jumps, reach, keep }: Extract<ShotImpact, { type: 'chain' }>,
): void {
  let damage = SHOTS[shot.kind].damage * shot.power;
  fight.events.push({ type: 'arc', from: fight.battle.ship.at, to: first.at });
  for (let from = first, jump = 0; jump < jumps; jump++) {
    const next = nearestBody(opponents(fight, shot.side), from.at, reach, shot.passed);
    if (!next) return;
    damage *= keep;
    shot.passed.push(next.id);
    fight.events.push({ type: 'arc', from: from.at, to: next.at });
    applyHit(fight, next, { damage, at: next.at, stun: impactOf(fight, shot, 'stun')?.seconds ?? 0 });
    from = next;
  }
}

function splash(
  fight: Fight,
  shot: ActiveShot,
  place: Vec3,
  { radius, share }: Extract<ShotImpact, { type: 'splash' }>,
): void {
  const at = copy(vec3(), place);
  const damage = SHOTS[shot.kind].damage * shot.power * share;
  fight.events.push({ type: 'splash', at, radius });
  for (const body of [...opponents(fight, shot.side)])
    if (distance(body.at, at) - body.hurt.reach < radius) applyHit(fight, body, { damage, at });
}

function nextTarget(fight: Fight, shot: ActiveShot, at: Vec3, reach: number): Combatant | undefined {
  return nearestBody(opponents(fight, shot.side), at, reach, shot.passed);
}

/** Sends a shot on from a target, toward the next if there is one, and else back off it. */
function ricochet(fight: Fight, shot: ActiveShot, at: Vec3, next: Combatant | undefined): void {
  const speed = length(shot.velocity);
  copy(shot.at, at);
  if (next) scale(shot.velocity, aimAt(shot.velocity, at, next, speed, shot.carry), speed);
  else
    Object.assign(shot.velocity, {
      x: shot.velocity.z * (shot.id % 2 ? 1 : -1),
      z: Math.abs(shot.velocity.x),
    });
  fight.events.push({ type: 'bounced', at: copy(vec3(), at) });
}

/** Applies a shot's hit on a body. Returns whether it flies on along the same line. */
export function resolveHit(fight: Fight, shot: ActiveShot, body: Combatant, at: Vec3): boolean {
  const { damage, motion } = SHOTS[shot.kind];
  const knock = impactOf(fight, shot, 'knock')?.speed ?? 0;
  const stun = impactOf(fight, shot, 'stun')?.seconds ?? 0;
  shot.passed.push(body.id);
  if (applyHit(fight, body, { damage: damage * shot.power, at, knock, stun, by: shot.by })) {
    const frost = impactOf(fight, shot, 'chill');
    if (frost) body.chilled = ticksIn(frost.seconds);
    const spray = impactOf(fight, shot, 'splash');
    if (spray) splash(fight, shot, at, spray);
  } else fight.events.push({ type: 'glanced', at: copy(vec3(), at) });
  const leaps = impactOf(fight, shot, 'chain');
  if (leaps) chain(fight, shot, body, leaps);
  const rebound = impactOf(fight, shot, 'ricochet');
  const next = rebound && shot.passed.length <= rebound.most && nextTarget(fight, shot, at, rebound.reach);
  if (next) {
    // Its flight starts afresh, or a short-lived shot would never arrive.
    shot.age = 1;
    ricochet(fight, shot, at, next);
    return false;
  }
  const pierce = impactOf(fight, shot, 'pierce');
  if (pierce && shot.passed.length <= pierce.most) {
    scale(shot.velocity, shot.velocity, pierce.keep);
    shot.power *= pierce.keep;
    return true;
  }
  if (motion.type === 'bouncing' && shot.bounces < motion.bounces) {
    shot.bounces++;
    ricochet(fight, shot, at, nextTarget(fight, shot, at, motion.reach));
  } else detonate(fight, shot, at);
  return false;
}
