import { addScaled, dot, scale, type Vec3 } from '../../core/vec3.ts';
import { emit, isTired, type Play } from '../rules/play.ts';
import type { Ball } from '../rules/state.ts';
import { STANDARD_MASS_GRAMS } from '../tuning.ts';
import { type Contact, type Surroundings, TOUCH } from './contacts.ts';
import { energyOf, matchSpin } from './rolling.ts';

/** A slower meeting does not bounce, which lets a ball that is pressed to a wall settle. */
const SLOWEST_BOUNCE = 0.04;
const QUIETEST_HIT = 0.12;

export interface Before {
  readonly velocity: Vec3;
  readonly spin: Vec3;
}

function kickOf({ tuning }: Play, ball: Ball, { solid }: Contact): number {
  return isTired(ball) ? 0 : ((solid?.kick ?? 0) * tuning.kickStrength * STANDARD_MASS_GRAMS) / tuning.mass;
}

function announce(play: Play, ball: Ball, { solid, tile }: Contact, speed: number): void {
  if (solid?.kick) emit(play, ball, { type: 'bumper', speed, tile });
  else if (speed > QUIETEST_HIT)
    emit(play, ball, { type: 'hit', material: solid?.material ?? 'rail', speed, tile });
}

/**
 * Completes any bounce that Rapier made in its last step. It gives no rebound from a wall that it has seen
 * the ball touch before, and leaves on the ball the topspin that would bend a bank shot.
 */
export function finishRebounds(play: Play, ball: Ball, before: Before, around: Surroundings): void {
  let touched = false;
  let passive = true;
  let hardest: Contact | undefined;
  let hardestSpeed = SLOWEST_BOUNCE;
  for (let i = 0; i < around.wallCount; i++) {
    const wall = around.walls[i]!;
    const met = wall.closing(before.velocity);
    const still = wall.closing(ball.velocity);
    if (met <= 0 || still > 0.9 * met || wall.gap > TOUCH + met / 480 || around.isHidden(wall)) continue;
    touched = true;
    if (met <= SLOWEST_BOUNCE) continue;
    const kick = kickOf(play, ball, wall);
    addScaled(
      ball.velocity,
      ball.velocity,
      wall.normal,
      Math.max(0, met * play.tuning.bounce + kick + still),
    );
    passive &&= kick === 0 && dot(wall.velocity, wall.velocity) === 0;
    if (met > hardestSpeed) {
      hardest = wall;
      hardestSpeed = met;
    }
  }
  if (touched && around.ground.gap < TOUCH) matchSpin(ball, around.ground);
  if (!hardest) return;
  announce(play, ball, hardest, hardestSpeed);
  // A skidding ball that leaves rolling must pay for its spin.
  const share = Math.sqrt(energyOf(before) / energyOf(ball));
  if (passive && share < 1) {
    scale(ball.velocity, ball.velocity, share);
    scale(ball.spin, ball.spin, share);
  }
}
