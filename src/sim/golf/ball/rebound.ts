import { addScaled, copy, dot, scale, type Vec3 } from '#sim/core/vec3.ts';
import { emitBallEvent, type HoleContext, isOverlong } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { STANDARD_MASS_GRAMS } from '#sim/golf/tuning.ts';
import { CONTACT_GAP, type Contact, type ContactSet, MAX_ROLLING_NORMAL_SPEED } from './contacts.ts';
import { matchSpin, twiceKineticEnergy } from './rolling.ts';

/** A slower impact does not bounce, which lets a ball that is pressed to a wall settle. */
export const MIN_BOUNCE_SPEED = 0.04;
export const MIN_HIT_SPEED = 0.12;
/** A wall that the ball would not reach in this many seconds cannot be what slowed it. */
export const HIT_WINDOW_SECONDS = 1 / 480;

export interface PreStepMotion {
  readonly velocity: Vec3;
  readonly spin: Vec3;
}

export function kickOf({ tuning }: HoleContext, ball: Ball, { solid }: Contact): number {
  return isOverlong(ball)
    ? 0
    : ((solid?.kick ?? 0) * tuning.kickStrength * STANDARD_MASS_GRAMS) / tuning.mass;
}

export function emitHit(context: HoleContext, ball: Ball, { solid, tile }: Contact, speed: number): void {
  if (solid?.kick) emitBallEvent(context, ball, { type: 'bumper', speed, tile });
  else if (speed > MIN_HIT_SPEED)
    emitBallEvent(context, ball, { type: 'hit', material: solid?.material ?? 'rail', speed, tile });
}

/** A ball that arrives skidding and leaves rolling takes the energy for its spin from its speed. */
export function limitRebound(ball: Ball, twiceEnergy: number): void {
  const share = Math.sqrt(twiceEnergy / twiceKineticEnergy(ball));
  if (!(share < 1)) return;
  scale(ball.velocity, ball.velocity, share);
  scale(ball.spin, ball.spin, share);
}

/** One bit for each of the walls against which Rapier slowed the ball. */
function wallsHit(ball: Ball, before: PreStepMotion, contacts: ContactSet): number {
  let hit = 0;
  for (let i = 0; i < contacts.wallCount; i++) {
    const wall = contacts.walls[i]!;
    const impactSpeed = wall.closingSpeed(before.velocity);
    const slowed = impactSpeed > 0 && wall.closingSpeed(ball.velocity) < 0.9 * impactSpeed;
    if (slowed && wall.gap < CONTACT_GAP + impactSpeed * HIT_WINDOW_SECONDS && !contacts.isInternalEdge(wall))
      hit |= 1 << i;
  }
  return hit;
}

function areUpright(hit: number, { walls, wallCount }: ContactSet): boolean {
  for (let i = 0; i < wallCount; i++) if (hit & (1 << i) && Math.abs(walls[i]!.normal.y) > 1e-6) return false;
  return true;
}

/**
 * Completes any bounce that Rapier made in its last step. Rapier gives no restitution from a wall that
 * the ball has touched before, and leaves on the ball a topspin that would bend a bank shot.
 */
export function finishRebounds(
  context: HoleContext,
  ball: Ball,
  before: PreStepMotion,
  contacts: ContactSet,
): void {
  const hit = wallsHit(ball, before, contacts);
  if (hit === 0) return;
  const isLevel =
    contacts.level.gap < CONTACT_GAP &&
    Math.abs(contacts.level.closingSpeed(before.velocity)) < MAX_ROLLING_NORMAL_SPEED;
  // Rapier also collides with a wall's internal edges, which would send a plain bank shot a little astray.
  if (isLevel && areUpright(hit, contacts)) copy(ball.velocity, before.velocity);
  let passive = true;
  let hardest: Contact | undefined;
  let hardestSpeed = MIN_BOUNCE_SPEED;
  for (let i = 0; i < contacts.wallCount; i++) {
    if (!(hit & (1 << i))) continue;
    const wall = contacts.walls[i]!;
    const impactSpeed = wall.closingSpeed(before.velocity);
    const kick = kickOf(context, ball, wall);
    const rebound = impactSpeed > MIN_BOUNCE_SPEED ? impactSpeed * context.tuning.bounce + kick : 0;
    addScaled(
      ball.velocity,
      ball.velocity,
      wall.normal,
      Math.max(0, rebound + wall.closingSpeed(ball.velocity)),
    );
    passive &&= kick === 0 && dot(wall.velocity, wall.velocity) === 0;
    if (impactSpeed > hardestSpeed) {
      hardest = wall;
      hardestSpeed = impactSpeed;
    }
  }
  if (contacts.ground.gap < CONTACT_GAP) matchSpin(ball, contacts.ground);
  if (!hardest) return;
  emitHit(context, ball, hardest, hardestSpeed);
  if (passive) limitRebound(ball, twiceKineticEnergy(before));
}
