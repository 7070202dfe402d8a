import { clamp } from '#sim/core/scalar.ts';
import { addScaled, copy, distance, dot, normalize, scale, set, type Vec3, vec3 } from '#sim/core/vec3.ts';
import type { HoleContext } from '#sim/golf/rules/context.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { CONTACT_GAP, type Contact, type ContactSet } from './contacts.ts';
import type { FieldForces } from './forces.ts';
import { rollBy } from './rolling.ts';

/** The ball rebounds freely until it has been turned back this often, within this distance of the last time. */
const FREE_TURNS = 2;
const SAME_PLACE = 1.5;
/** A wall this near takes the push. */
const PRESSED_GAP = 0.0015;
/** A ball that a belt has held this near a wall for this many ticks is not rebounding from it, but chattering. */
const CHATTER_GAP = 0.004;
const CHATTER_TICKS = 3;

const normal = vec3();
const change = vec3();

/**
 * Brings to rest a ball that a belt, fan or magnet keeps driving into a wall, or into another force. A belt would
 * otherwise give back all that each rebound loses.
 */
export class Settling {
  /** Whether the ball chatters or has used up its free rebounds, and a force still acts on it. */
  active = false;
  #turns = 0;
  #against = false;
  #chatter = 0;
  readonly #turnedAt = vec3();
  readonly #push = vec3();

  reset(): void {
    this.active = false;
    this.#turns = 0;
    this.#against = false;
    this.#chatter = 0;
  }

  /** Changes this tick's forces and the ball's velocity. `contacts` are those of the ball's last step. */
  update(context: HoleContext, ball: Ball, forces: FieldForces, contacts: ContactSet): void {
    const push = copy(this.#push, forces.acceleration);
    if (forces.onBelt) addScaled(push, push, normalize(change, forces.beltVelocity), forces.beltDrag);
    const isPushed = forces.booster < 0 && dot(push, push) > 0;
    this.#countTurns(ball, isPushed);
    const isHeld = forces.onBelt && isPressed(context, contacts, forces.beltVelocity);
    this.#chatter = clamp(this.#chatter + (isHeld ? 1 : -0.5), 0, 2 * CHATTER_TICKS);
    const isSpent = this.#turns >= FREE_TURNS;
    this.active = isPushed && (isSpent || this.#chatter >= CHATTER_TICKS);
    if (!this.active) return;
    // A ball may swing through a magnet, follow a wall, run down a slope or be carried by a mover, whatever pushes it.
    const isFree =
      contacts.wallCount === 0 &&
      contacts.level.gap < CONTACT_GAP &&
      context.scene.cellAt(ball.position).movers.length === 0;
    if (isSpent && isFree && forces.driver >= 0)
      stopAlong(ball, scale(normal, normalize(normal, push), -1), contacts);
    for (let i = 0; i < contacts.wallCount; i++) {
      if (!holdsBack(context, contacts, contacts.walls[i]!)) continue;
      if (dot(isSpent ? push : forces.beltVelocity, normal) < 0) stopAlong(ball, normal, contacts);
    }
    slideAlongWalls(context, contacts, forces.acceleration);
    slideAlongWalls(context, contacts, forces.beltVelocity);
  }

  #countTurns({ position, velocity }: Ball, isPushed: boolean): void {
    if (this.#turns > 0 && distance(position, this.#turnedAt) > SAME_PLACE) this.#turns = 0;
    const against = isPushed && dot(velocity, this.#push) < 0;
    if (isPushed && this.#against && !against) {
      this.#turns++;
      copy(this.#turnedAt, position);
    }
    this.#against = against;
  }
}

/** Whether a wall stands still and upright in the ball's way. If so, `normal` is its direction, seen from above. */
function holdsBack({ state }: HoleContext, contacts: ContactSet, wall: Contact): boolean {
  if (Math.abs(wall.normal.y) > Math.SQRT1_2 || contacts.isInternalEdge(wall)) return false;
  normalize(normal, set(normal, wall.normal.x, 0, wall.normal.z));
  return wall.mover < 0 || state.movers[wall.mover]!.rate === 0;
}

function isPressed(context: HoleContext, contacts: ContactSet, push: Readonly<Vec3>): boolean {
  for (let i = 0; i < contacts.wallCount; i++) {
    const wall = contacts.walls[i]!;
    if (wall.gap < CHATTER_GAP && holdsBack(context, contacts, wall) && dot(push, normal) < -1e-6)
      return true;
  }
  return false;
}

/** Takes away any of the ball's motion in a direction. */
function stopAlong(ball: Ball, direction: Readonly<Vec3>, { ground }: ContactSet): void {
  const speed = dot(ball.velocity, direction);
  if (speed > 0 && ball.grounded) rollBy(ball, ground, scale(change, direction, -speed));
}

/** Leaves the part of a push that runs along the walls that the ball is pressed to. In a corner that is none. */
function slideAlongWalls(context: HoleContext, contacts: ContactSet, push: Vec3): void {
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < contacts.wallCount; i++) {
      const wall = contacts.walls[i]!;
      if (wall.gap > PRESSED_GAP || !holdsBack(context, contacts, wall) || dot(push, normal) > -1e-6)
        continue;
      if (pass === 0) addScaled(push, push, normal, -dot(push, normal));
      else set(push, 0, 0, 0);
    }
  }
}
