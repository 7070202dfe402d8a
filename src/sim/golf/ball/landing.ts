import { length, scale } from '#sim/core/vec3.ts';
import { emit, type Play } from '#sim/golf/rules/play.ts';
import type { Ball } from '#sim/golf/rules/state.ts';
import { type Surroundings, TOUCH } from './contacts.ts';
import type { Before } from './rebound.ts';

const QUIETEST_LANDING = 0.25;
/** A knock of less than this share of the ball's speed is a facet of a curve, not a landing. */
const GLANCING = 0.2;
const TIPPED = 0.995;
/** A cup's lip is soft. It takes up to this share of the ball's speed, which is fitted to the capture curve. */
const LIP_LOSS = 0.25;
const HARDEST_LIP_KNOCK = 1.5;
/** Nor does it throw a ball up faster than this: a hop of 4 cm, which clears no rail. */
const LIP_HOP = 0.9;

/** A ball that has tipped over a rim is off the nap that slowed it. */
export function hasTipped({ linerGap, ground }: Surroundings): boolean {
  return linerGap < TOUCH && !ground.square && ground.normal.y < TIPPED;
}

/** Announces any landing that Rapier made in its last step, and softens one on the lip of a cup. */
export function finishLanding(
  play: Play,
  ball: Ball,
  before: Before,
  { ground, linerGap, reach }: Surroundings,
): void {
  const { velocity, spin } = ball;
  const speed = ground.closing(before.velocity);
  const landed = ground.gap < reach && speed > QUIETEST_LANDING && ground.closing(velocity) < speed / 2;
  const atLip = linerGap < ground.gap + TOUCH && linerGap < reach;
  if (atLip) velocity.y = Math.min(velocity.y, Math.max(LIP_HOP, before.velocity.y));
  if (landed && atLip) {
    // A ball that skims the lip hardly dents it.
    const dent = Math.min(1, speed / HARDEST_LIP_KNOCK, speed / length(before.velocity));
    scale(velocity, velocity, 1 - LIP_LOSS * dent);
    scale(spin, spin, 1 - LIP_LOSS * dent);
    emit(play, ball, { type: 'rattle', speed });
  } else if (landed && speed > GLANCING * length(before.velocity)) {
    emit(play, ball, { type: 'land', surface: ground.surface, speed });
  }
}
