import { addScaled, copy, dot, scale, type Vec3 } from '#sim/core/vec3.ts';
import { emit, isTired, type Play } from '#sim/golf/rules/play.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { STANDARD_MASS_GRAMS } from '#sim/golf/tuning.ts';
import { type Contact, SETTLED, type Surroundings, TOUCH } from './contacts.ts';
import { energyOf, matchSpin } from './rolling.ts';

/** A slower meeting does not bounce, which lets a ball that is pressed to a wall settle. */
const SLOWEST_BOUNCE = 0.04;
const QUIETEST_HIT = 0.12;
/** A wall that the ball would not reach in this many seconds cannot be what slowed it. */
const SOON = 1 / 480;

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

/** One bit for each of the walls against which Rapier slowed the ball. */
function wallsHit(ball: Ball, before: Before, around: Surroundings): number {
  let hit = 0;
  for (let i = 0; i < around.wallCount; i++) {
    const wall = around.walls[i]!;
    const met = wall.closing(before.velocity);
    const slowed = met > 0 && wall.closing(ball.velocity) < 0.9 * met;
    if (slowed && wall.gap < TOUCH + met * SOON && !around.isHidden(wall)) hit |= 1 << i;
  }
  return hit;
}

function areUpright(hit: number, { walls, wallCount }: Surroundings): boolean {
  for (let i = 0; i < wallCount; i++) if (hit & (1 << i) && Math.abs(walls[i]!.normal.y) > 1e-6) return false;
  return true;
}

/**
 * Completes any bounce that Rapier made in its last step. It gives no rebound from a wall that it has seen
 * the ball touch before, and leaves on the ball the topspin that would bend a bank shot.
 */
export function finishRebounds(play: Play, ball: Ball, before: Before, around: Surroundings): void {
  const hit = wallsHit(ball, before, around);
  if (hit === 0) return;
  const isLevel = around.level.gap < TOUCH && Math.abs(around.level.closing(before.velocity)) < SETTLED;
  // Rapier also feels the edges between a wall's triangles, and would send a plain bank a little astray.
  if (isLevel && areUpright(hit, around)) copy(ball.velocity, before.velocity);
  let passive = true;
  let hardest: Contact | undefined;
  let hardestSpeed = SLOWEST_BOUNCE;
  for (let i = 0; i < around.wallCount; i++) {
    if (!(hit & (1 << i))) continue;
    const wall = around.walls[i]!;
    const met = wall.closing(before.velocity);
    const kick = kickOf(play, ball, wall);
    const rebound = met > SLOWEST_BOUNCE ? met * play.tuning.bounce + kick : 0;
    addScaled(ball.velocity, ball.velocity, wall.normal, Math.max(0, rebound + wall.closing(ball.velocity)));
    passive &&= kick === 0 && dot(wall.velocity, wall.velocity) === 0;
    if (met > hardestSpeed) {
      hardest = wall;
      hardestSpeed = met;
    }
  }
  if (around.ground.gap < TOUCH) matchSpin(ball, around.ground);
  if (!hardest) return;
  announce(play, ball, hardest, hardestSpeed);
  // A skidding ball that leaves rolling must pay for its spin.
  const share = Math.sqrt(energyOf(before) / energyOf(ball));
  if (passive && share < 1) {
    scale(ball.velocity, ball.velocity, share);
    scale(ball.spin, ball.spin, share);
  }
}
